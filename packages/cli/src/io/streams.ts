import type { Readable, Writable } from 'node:stream';

/** The standard streams. The launcher passes `process`, and a test passes streams of its own. */
export interface Streams {
  readonly stdin: Readable & { isTTY?: boolean };
  readonly stdout: Writable & { isTTY?: boolean; fd?: number };
  readonly stderr: Writable & { isTTY?: boolean; columns?: number };
}

/** Writes to standard error. If that fails there is nobody left to tell, so the run goes on and keeps its exit code. */
export function tell({ stderr }: Streams, text: string): void {
  stderr.write(text, (error) => {
    // The stream emits the error next, which would end the process if nothing listened.
    if (error && stderr.listenerCount('error') === 0) stderr.on('error', () => undefined);
  });
}
