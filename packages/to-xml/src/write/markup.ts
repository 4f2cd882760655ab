/** A piece of markup that is written many times, such as an end tag. */
export class Markup {
  readonly text: string;
  /** Its UTF-8 in groups of eight bytes, and how many bytes that is. The sink for bytes fills both in on first use. */
  groups: number[] | undefined = undefined;
  byteLength = 0;

  constructor(...parts: string[]) {
    // `join` gives a flat string, which is quicker to copy than the linked pieces that `+` makes.
    this.text = parts.join('');
  }
}
