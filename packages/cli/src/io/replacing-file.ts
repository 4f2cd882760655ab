import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fsync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import type { Output } from './output';

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Writes beside a file and then renames, so the file is either as it was or complete. That also lets it be the input. */
export class ReplacingFile implements Output {
  private descriptor: number | undefined;
  private temporary: string | undefined;

  constructor(
    private target: string,
    private readonly beforeExit: () => void,
  ) {}

  async write(data: string | Uint8Array): Promise<void> {
    writeFileSync(this.open(), data);
  }

  async commit(): Promise<void> {
    const descriptor = this.open();
    if (this.temporary === undefined) return;
    // A full disk may show only now. The wait also lets a Ctrl-C that is pending be heard.
    await promisify(fsync)(descriptor);
    this.close();
    renameSync(this.temporary, this.target);
    this.temporary = undefined;
  }

  discard(): void {
    this.close();
    if (this.temporary !== undefined) rmSync(this.temporary, { force: true });
    for (const signal of ENDING_SIGNALS) process.off(signal, this.endOnSignal);
  }

  private readonly endOnSignal = (signal: NodeJS.Signals): void => {
    this.discard();
    this.beforeExit();
    process.kill(process.pid, signal);
  };

  private open(): number {
    if (this.descriptor !== undefined) return this.descriptor;
    const existing = statSync(this.target, { throwIfNoEntry: false });
    // A device or a pipe must not be replaced by a file.
    if (existing !== undefined && !existing.isFile()) return (this.descriptor = openSync(this.target, 'w'));
    if (existing !== undefined) {
      this.target = realpathSync(this.target);
      accessSync(this.target, constants.W_OK);
    }
    for (const signal of ENDING_SIGNALS) process.on(signal, this.endOnSignal);
    const temporary = join(dirname(this.target), `.bixml-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    this.descriptor = openSync(temporary, 'wx', existing?.mode);
    this.temporary = temporary;
    if (existing !== undefined) fchmodSync(this.descriptor, existing.mode);
    return this.descriptor;
  }

  private close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
