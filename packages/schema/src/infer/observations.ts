import { readDate, readNumber, writeDate, writeNumber } from '../lexical';

export type TextType = 'number' | 'boolean' | 'date' | 'string';

/** A type fits only if the value would be written back exactly as it stood, so `007` and `1.10` are strings. */
function typeOfText(text: string): TextType {
  if (text === 'true' || text === 'false') return 'boolean';
  const number = readNumber(text);
  if (number !== undefined)
    return Number.isFinite(number) && String(writeNumber(number)) === text ? 'number' : 'string';
  const date = readDate(text);
  return date !== undefined && writeDate(date) === text ? 'date' : 'string';
}

/** What has been seen of one attribute, or of the text of one element. */
export class SeenText {
  count = 0;
  type: TextType | undefined;

  add(text: string): void {
    this.count++;
    if (this.type === 'string') return;
    const type = typeOfText(text);
    this.type = this.type === undefined || this.type === type ? type : 'string';
  }
}

/** What has been seen of the elements at one path. */
export class SeenElement {
  /** Leaves out those that are nothing but nil. */
  count = 0;
  nilCount = 0;
  /** Whether one was nil and had more to it, which `null` would lose. */
  hasNilWithContent = false;
  /** In how many of its parents it stood. */
  parentCount = 0;
  repeats = false;
  readonly text = new SeenText();
  readonly attributes = new Map<string, SeenText>();
  private readonly childrenByName = new Map<string, SeenElement>();
  private firstChild: SeenElement | undefined;
  private nextSibling: SeenElement | undefined;
  /** The child that came last in the open element, and which of its parent's occurrences this one last stood in. */
  private latestChild: SeenElement | undefined;
  private occurrence = 0;
  private lastParentOccurrence = -1;

  constructor(readonly name: string) {}

  /** In an order that agrees with the samples, since a codec writes in the schema's order. */
  get children(): SeenElement[] {
    const children: SeenElement[] = [];
    for (let child = this.firstChild; child !== undefined; child = child.nextSibling) children.push(child);
    return children;
  }

  get hasChildrenNow(): boolean {
    return this.latestChild !== undefined;
  }

  /** Starts another occurrence. */
  begin(): void {
    this.occurrence++;
    this.latestChild = undefined;
  }

  beginChild(name: string): SeenElement {
    const child = this.childrenByName.get(name) ?? this.insertChild(name);
    if (child.lastParentOccurrence === this.occurrence) child.repeats = true;
    else child.parentCount++;
    child.lastParentOccurrence = this.occurrence;
    child.begin();
    return (this.latestChild = child);
  }

  private insertChild(name: string): SeenElement {
    const child = new SeenElement(name);
    const previous = this.latestChild;
    child.nextSibling = previous === undefined ? this.firstChild : previous.nextSibling;
    if (previous === undefined) this.firstChild = child;
    else previous.nextSibling = child;
    this.childrenByName.set(name, child);
    return child;
  }
}
