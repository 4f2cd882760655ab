/** Inside markup, each of these opens a stretch in which nothing counts but its closer. */
const CLOSERS: Readonly<Record<string, string>> = { '"': '"', "'": "'", '<!--': '-->', '<?': '?>', '<![CDATA[': ']]>' };
/** The last alternative is the end of a piece, with an opening that the next piece may complete. */
const LANDMARKS = /<!\[CDATA\[|<!--|<\?|["'[\]>]|((?:<(?:!(?:-|\[[A-Z]{0,5})?)?)?$)/g;

/**
 * Searches for the end of one token: a run of text, a tag, a comment, an instruction, a CDATA section or a DOCTYPE. It
 * checks nothing. The token may come in pieces, and no piece is searched twice.
 */
export class TokenEndSearch {
  private closer: string | undefined;
  /** Whether the closer ends the token itself, and not only a part of it such as an attribute's value. */
  private isCloserFinal = false;
  private isAtStart = true;
  private isInBrackets = false;
  /** The end of the last piece, where it may be the first part of an opening or a closer. */
  private carried = '';

  /** The index after the token in this piece, or -1 if the token goes on. Text ends with the `<` that follows it. */
  findIn(piece: string): number {
    const text = this.carried + piece;
    if (this.isAtStart && /^[^<]/.test(text)) this.awaitCloser('<', true);
    const end = this.search(text);
    return end === -1 ? -1 : end - (text.length - piece.length);
  }

  private search(text: string): number {
    for (let index = 0; ;) {
      if (this.closer !== undefined) {
        const found = text.indexOf(this.closer, index);
        if (found === -1) return this.carry(text.slice(Math.max(index, text.length - this.closer.length + 1)));
        index = found + this.closer.length;
        if (this.isCloserFinal) return index;
        this.closer = undefined;
      }
      LANDMARKS.lastIndex = index;
      const { 0: landmark, 1: endOfPiece, index: start } = LANDMARKS.exec(text)!;
      this.isAtStart &&= start === 0;
      if (endOfPiece !== undefined) return this.carry(endOfPiece);
      index = start + landmark.length;
      if (landmark in CLOSERS) this.awaitCloser(CLOSERS[landmark]!, this.isAtStart);
      else if (landmark !== '>') this.isInBrackets = landmark === '[';
      else if (!this.isInBrackets) return index;
    }
  }

  private awaitCloser(closer: string, isFinal: boolean): void {
    this.closer = closer;
    this.isCloserFinal = isFinal;
    this.isAtStart = false;
  }

  private carry(text: string): -1 {
    this.carried = text;
    return -1;
  }
}

/** The index after the token that begins at `start`, or -1 if the text ends first. */
export function findTokenEnd(text: string, start: number): number {
  const length = new TokenEndSearch().findIn(text.slice(start));
  return length === -1 ? -1 : start + length;
}
