import { formatPath } from '@bixml/core';
import type { Named } from './io/input';
import type { Job } from './job';

/** The note that a conversion has lost order. It waits until there is a result, so that it never comes before an error alone. */
export class OrderNote {
  /** For the decoder. Under --quiet there is none, and the decoder does not watch the order at all. */
  readonly onLostOrder: ((path: readonly string[], hasText: boolean) => void) | undefined;
  private lost: { path: readonly string[]; hasText: boolean } | undefined;
  private isPrinted = false;

  constructor(
    private readonly job: Job,
    private readonly input: Named,
  ) {
    this.onLostOrder = job.isQuiet ? undefined : (path, hasText) => (this.lost ??= { path, hasText });
  }

  print(): void {
    if (this.lost === undefined || this.isPrinted) return;
    const { path, hasText } = this.lost;
    const name = path.at(-1)!;
    // The children of an element with no text of its own are fields, which must not be joined.
    const forText = hasText ? `, and --text-only ${name} or --raw ${name} keeps its text in one piece` : '';
    const advice = `--ordered true keeps it${forText}`;
    this.job.note(`${this.input.name}: The order of the content of ${formatPath(path)} is lost; ${advice}`);
    this.isPrinted = true;
  }
}
