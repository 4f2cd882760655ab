import type { PeerObject } from '../../common/keys';

/** What is known of an open element or other node. There is one for each depth, which the nodes there use in turn. */
export class OpenNode {
  /** The document itself has the name that callbacks get for it in fast-xml-parser. */
  key = '!xml';
  /** The keys from the root down, joined by dots. It is kept only if some callback needs it. */
  path = '';
  readonly depth: number;
  /** Whether nothing has been added to it. */
  isEmpty = true;
  /** Only the first `attributeCount` entries count. They wait here, since they come after the children among the keys. */
  readonly attributeKeys: string[] = [];
  readonly attributeValues: unknown[] = [];
  attributeCount = 0;
  text: unknown = undefined;
  children: PeerObject | undefined = undefined;
  /** Under `preserveOrder`, this takes the place of `text` and `children`. */
  list: PeerObject[] | undefined = undefined;
  private inner: OpenNode | undefined = undefined;

  constructor(readonly outer: OpenNode | undefined) {
    this.depth = outer === undefined ? 0 : outer.depth + 1;
  }

  enter(key: string, needsPath: boolean): OpenNode {
    const inner = (this.inner ??= new OpenNode(this));
    inner.key = key;
    if (needsPath) inner.path = this.pathOf(key);
    inner.isEmpty = true;
    inner.attributeCount = 0;
    inner.text = inner.children = inner.list = undefined;
    return inner;
  }

  pathOf(key: string): string {
    return this.outer === undefined ? key : `${this.path}.${key}`;
  }

  addAttribute(key: string, value: unknown): void {
    this.attributeKeys[this.attributeCount] = key;
    this.attributeValues[this.attributeCount++] = value;
  }
}
