import type { Flags } from './flags';

/** What a job is to do. It is plain data, so that it can be handed to another process. */
export interface Assignment {
  /** The subcommand. */
  name: string;
  files: readonly string[];
  flags: Flags;
  /** Set for a process that converts one large input on behalf of another. */
  errand?: Errand;
}

/** One input that has been read, the files that flags name, and what `Job.prepare` has given. */
interface Errand {
  name: string;
  bytes: Uint8Array;
  namedFiles: Map<string, Uint8Array>;
  prepared: unknown;
}
