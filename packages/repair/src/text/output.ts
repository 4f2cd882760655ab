const FEW_PARTS = 16;

/** The mended text that has not been taken yet. */
export class MendedOutput {
  /** How much has been written, including what was taken. */
  length = 0;
  /** The last two characters written. */
  tail = '';
  /** While this is set, new text is kept from `take`, since it may still be withdrawn. */
  private isProvisional = false;
  private parts: string[] = [];
  private settled = '';

  write(text: string): void {
    if (text === '') return;
    this.parts.push(text);
    this.length += text.length;
    this.tail = (text.length < 2 ? this.tail + text : text).slice(-2);
  }

  /** Joins the many small parts that edits leave, so that they need not all stay in memory. */
  settle(): void {
    if (this.isProvisional) return;
    // `join` copies the text, while `+` only links it. A good document leaves a few long parts, which are best not copied.
    const { parts } = this;
    this.settled += parts.length > FEW_PARTS ? parts.join('') : parts.reduce((text, part) => text + part, '');
    this.parts = [];
  }

  take(): string {
    this.settle();
    const { settled } = this;
    this.settled = '';
    return settled;
  }

  beginProvisional(): void {
    this.settle();
    this.isProvisional = true;
  }

  endProvisional(isKept: boolean): void {
    if (!isKept) this.parts = [];
    this.isProvisional = false;
  }
}
