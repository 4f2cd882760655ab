import type { PeerObject } from '../common/keys';

/** What is known of an open element. There is one for each depth, which the elements at that depth use in turn. */
export class OpenResult {
  name = '';
  text = '';
  /** Whether the text is more than white space, or has a CDATA section. */
  hasText = false;
  /** They wait here until it is known whether text comes before them among the keys. */
  attributes: PeerObject | undefined = undefined;
  /** All keys but that of the text. */
  object: PeerObject | undefined = undefined;
  /** The mark of the namespace declarations from before its own. */
  mark = Infinity;
  private inner: OpenResult | undefined = undefined;

  constructor(readonly outer: OpenResult | undefined) {}

  /** The names from the root down to this element, each after a slash. */
  get path(): string {
    return this.outer === undefined ? '' : `${this.outer.path}/${this.name}`;
  }

  enter(): OpenResult {
    const inner = (this.inner ??= new OpenResult(this));
    inner.text = '';
    inner.hasText = false;
    inner.attributes = inner.object = undefined;
    return inner;
  }
}
