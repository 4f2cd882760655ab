/** A piece of markup that is written many times, such as an end tag. */
export class Markup {
  readonly text: string;
  /** How many bytes its UTF-8 has. This and the groups are filled in when it is first written as bytes. */
  byteLength = -1;
  /** Its UTF-8 in groups of eight bytes, each read as a number. Most markup needs only the first two. */
  firstGroup = NaN;
  secondGroup = NaN;
  furtherGroups: number[] | undefined = undefined;

  constructor(...parts: string[]) {
    // `join` gives a flat string, which is quicker to copy than the linked pieces that `+` makes.
    this.text = parts.join('');
  }
}
