import { formatPath } from '@bixml/core';
import type { Input } from './io/input';
import type { Job } from './job';

/** The note that a conversion has lost order. It waits until there is a result, so that it never comes before an error alone. */
export class OrderNote {
  /** For the decoder. Under --quiet there is none, and the decoder does not watch the order at all. */
  readonly onLostOrder: ((path: readonly string[]) => void) | undefined;
  private path: readonly string[] | undefined;

  constructor(
    private readonly job: Job,
    private readonly input: Input,
  ) {
    this.onLostOrder = job.isQuiet ? undefined : (path) => (this.path = path);
  }

  print(): void {
    if (this.path === undefined) return;
    const name = this.path.at(-1)!;
    const advice = `--ordered true keeps it, and --text-only ${name} or --raw ${name} keeps its text in one piece`;
    this.job.note(`${this.input.name}: The order of the content of ${formatPath(this.path)} is lost; ${advice}`);
    this.path = undefined;
  }
}
