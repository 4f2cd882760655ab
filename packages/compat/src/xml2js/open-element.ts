import type { Keyed } from '../common/keys';

/** What is known of an open element. There is one for each depth, which the elements at that depth use in turn. */
export class OpenElement {
  name = '';
  text = '';
  /** Whether the text is more than white space, or has a CDATA section. */
  hasText = false;
  /** They wait here until it is known whether text comes before them among the keys. */
  attributes: Keyed | undefined = undefined;
  /** All keys but that of the text. */
  object: Keyed | undefined = undefined;
  /** The mark of the namespace declarations from before its own. */
  mark = Infinity;
  private inner: OpenElement | undefined = undefined;

  constructor(readonly outer: OpenElement | undefined) {}

  /** The names from the root down to this element, each after a slash. */
  get path(): string {
    return this.outer === undefined ? '' : `${this.outer.path}/${this.name}`;
  }

  enter(): OpenElement {
    const inner = (this.inner ??= new OpenElement(this));
    inner.text = '';
    inner.hasText = false;
    inner.attributes = inner.object = undefined;
    return inner;
  }
}
