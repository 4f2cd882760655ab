import { printable } from '@bixml/core';
import { type Streams, tell } from './streams';

/** Work that ends sooner shows nothing. */
const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;
const BAR_WIDTH = 20;
const CLEAR_LINE = '\r\x1b[K';

/** One line on standard error, if that is a terminal, that shows how much of the input has been read. */
export class Progress {
  private readonly startedAt = Date.now();
  private drawnAt = this.startedAt + QUIET_MILLISECONDS;
  private isShown = false;

  constructor(private readonly streams: Streams) {}

  update(name: string, bytesRead: number, size: number | undefined): void {
    const now = Date.now();
    if (now < this.drawnAt + REDRAW_MILLISECONDS) return;
    this.drawnAt = now;
    const { stderr } = this.streams;
    if (!stderr.isTTY) return;
    const amount = size
      ? `${bar(Math.min(1, bytesRead / size))}  ${megabytes(bytesRead)} of ${megabytes(size)} MB`
      : `${megabytes(bytesRead)} MB`;
    const line = `${amount}  ${Math.round((now - this.startedAt) / 1000)} s  ${printable(name)}`;
    // A line that wraps could not be cleared.
    tell(this.streams, CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) tell(this.streams, CLEAR_LINE);
    this.isShown = false;
  }
}

function bar(share: number): string {
  return `[${'#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-')}] ${String(Math.floor(share * 100)).padStart(3)}%`;
}

function megabytes(bytes: number): string {
  return (bytes / 1e6).toFixed(0);
}
