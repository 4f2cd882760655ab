/** Where a run's result goes. */
export interface Output {
  /** Resolves once all of the data has been taken, so a slow reader slows the writer down, and its memory may be used again. */
  write(data: string | Uint8Array): Promise<void>;
  /** Says that the result is complete. */
  commit(): Promise<void>;
  /** Ends every run, and undoes what has not been committed, where that can be done. */
  close(): void;
}

/** A failed write, which unlike a failed read ends the whole run. */
export class OutputError extends Error {
  readonly isClosedPipe: boolean;

  constructor(
    readonly target: string,
    cause: unknown,
  ) {
    super(`Cannot write to ${target}`, { cause });
    this.isClosedPipe = (cause as NodeJS.ErrnoException).code === 'EPIPE';
  }
}
