import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsync,
  openSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { writeAll } from './direct';
import type { Output } from './output';
import { overwrite } from './overwrite';

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
export const OWNER_ONLY = 0o600;
const NOT_ALLOWED = ['EACCES', 'EPERM', 'EROFS'];

/** The temporary file that holds the result until it is complete. */
interface TemporaryFile {
  path: string;
  descriptor: number;
  /** Whether it can be renamed to the target with nothing lost. If not, its content is copied into the target. */
  canReplace: boolean;
}

/** Touches a file only once the whole result is there, so a failure leaves it as it was. That also lets it be the input. */
export class ReplacingFile implements Output {
  private draft: TemporaryFile | undefined;

  constructor(
    private readonly target: string,
    private readonly beforeExit: () => void,
  ) {}

  async write(data: string | Uint8Array): Promise<void> {
    const { descriptor } = this.draft ?? (await this.startDraft());
    await writeAll(descriptor, data);
  }

  async commit(): Promise<void> {
    const { path, descriptor, canReplace } = this.draft ?? (await this.startDraft());
    // Some file systems report a full disk only at this point. Waiting here also lets a pending Ctrl-C be handled
    // before the file is replaced.
    await promisify(fsync)(descriptor);
    if (!canReplace) return overwrite(this.target, descriptor);
    try {
      renameSync(path, this.target);
    } catch (error) {
      // A file that is mounted on its own, as into a container, cannot be replaced.
      if ((error as NodeJS.ErrnoException).code !== 'EBUSY') throw error;
      overwrite(this.target, descriptor);
    }
  }

  close(): void {
    for (const signal of ENDING_SIGNALS) process.off(signal, this.endOnSignal);
    if (this.draft === undefined) return;
    rmSync(this.draft.path, { force: true });
    closeSync(this.draft.descriptor);
  }

  private readonly endOnSignal = (signal: NodeJS.Signals): void => {
    this.close();
    this.beforeExit();
    process.kill(process.pid, signal);
  };

  private async startDraft(): Promise<TemporaryFile> {
    const existing = statSync(this.target, { throwIfNoEntry: false });
    if (existing !== undefined) accessSync(this.target, constants.W_OK);
    for (const signal of ENDING_SIGNALS) process.on(signal, this.endOnSignal);
    if (existing === undefined) return this.createDraft(dirname(this.target), undefined);
    try {
      const draft = this.createDraft(dirname(this.target), OWNER_ONLY);
      // A rename would leave the file's other names, its hard links, with the old content.
      draft.canReplace = existing.nlink === 1 && copyOwnerAndMode(existing, draft.descriptor);
      return draft;
    } catch (error) {
      // A file may be writable in a folder that is not.
      if (!NOT_ALLOWED.includes((error as NodeJS.ErrnoException).code!)) throw error;
      return Object.assign(this.createDraft((await import('node:os')).tmpdir(), OWNER_ONLY), { canReplace: false });
    }
  }

  private createDraft(folder: string, mode: number | undefined): TemporaryFile {
    const path = temporaryPathIn(folder);
    return (this.draft = { path, descriptor: openSync(path, 'wx+', mode), canReplace: true });
  }
}

export function temporaryPathIn(folder: string): string {
  return join(folder, `.bixml-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

/** Returns whether that was allowed: only the administrator may give a file to another user. */
function copyOwnerAndMode({ uid, gid, mode }: Stats, descriptor: number): boolean {
  try {
    const draft = fstatSync(descriptor);
    if (draft.uid !== uid || draft.gid !== gid) fchownSync(descriptor, uid, gid);
    fchmodSync(descriptor, mode);
    return true;
  } catch {
    return false;
  }
}
