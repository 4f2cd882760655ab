/** Pieces that are joined at a time. */
const SEGMENT_SIZE = 16_384;

/**
 * A growing string. `+` only links its pieces, and links that outlive a garbage collection are slow to move and to join,
 * so they are joined in segments while they are young.
 */
export class Output {
  /** Append to this, and call `settle` now and then. */
  tail = '';
  private settled = '';

  settle(): void {
    if (this.tail.length < SEGMENT_SIZE) return;
    // Reading a character makes V8 join the pieces.
    this.tail.charCodeAt(0);
    this.settled += this.tail;
    this.tail = '';
  }

  take(): string {
    const text = this.settled + this.tail;
    this.settled = this.tail = '';
    return text;
  }
}
