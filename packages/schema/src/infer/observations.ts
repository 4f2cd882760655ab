import { type SeenType, typeOfText } from './text-types';

/** What has been seen of one attribute, or of the text of one element. */
export class SeenText {
  count = 0;
  /** The type that fits all texts that are not empty. */
  type: SeenType | undefined;
  hasEmpty = false;

  add(text: string): void {
    this.count++;
    if (text === '') this.hasEmpty = true;
    else if (this.type !== 'string') this.widen(typeOfText(text));
  }

  absorb({ count, type, hasEmpty }: SeenText): void {
    this.count += count;
    this.hasEmpty ||= hasEmpty;
    if (type !== undefined) this.widen(type);
  }

  private widen(type: SeenType): void {
    const earlier = this.type ?? type;
    const areNumbers = (earlier === 'number' || earlier === 'decimal') && (type === 'number' || type === 'decimal');
    this.type = earlier === type ? type : areNumbers ? 'decimal' : 'string';
  }
}

/** What has been seen of the children of one name. */
export class SeenChild {
  /** In how many of its parents it stood. */
  parentCount = 0;
  repeats = false;
  /** Whether it came back after another name, within one parent. */
  returns = false;
  /** The other names that came directly after it. */
  readonly followers = new Set<string>();
  /** Which of its parent's occurrences it last stood in. */
  lastOccurrence = -1;

  constructor(readonly element: SeenElement) {}

  absorb(other: SeenChild): void {
    this.parentCount += other.parentCount;
    this.repeats ||= other.repeats;
    this.returns ||= other.returns;
    for (const follower of other.followers) this.followers.add(follower);
  }
}

/** What has been seen of the elements at one path. */
export class SeenElement {
  /** How many there were, without those that have `xsi:nil` and nothing else, which `nilCount` has. */
  count = 0;
  nilCount = 0;
  /** Whether one was nil and had more to it, which `null` would lose. */
  hasNilWithContent = false;
  /** Whether one had text beside children. */
  isMixed = false;
  readonly text = new SeenText();
  readonly attributes = new Map<string, SeenText>();
  readonly children = new Map<string, SeenChild>();
  /** The child that came last in the open element. */
  private latestChild: SeenChild | undefined;
  private occurrence = 0;

  constructor(readonly name: string) {}

  get hasChildrenNow(): boolean {
    return this.latestChild !== undefined;
  }

  /** Starts another occurrence. */
  begin(): this {
    this.occurrence++;
    this.latestChild = undefined;
    return this;
  }

  beginChild(name: string): SeenElement {
    let child = this.children.get(name);
    if (child === undefined) this.children.set(name, (child = new SeenChild(new SeenElement(name))));
    const isRepeat = child.lastOccurrence === this.occurrence;
    if (isRepeat) child.repeats = true;
    else child.parentCount++;
    if (child !== this.latestChild) {
      child.returns ||= isRepeat;
      this.latestChild?.followers.add(name);
    }
    child.lastOccurrence = this.occurrence;
    this.latestChild = child;
    return child.element.begin();
  }

  /** For a child that an option puts in a list even when it is alone. */
  listLatestChild(): void {
    this.latestChild!.repeats = true;
  }

  attribute(name: string): SeenText {
    if (!this.attributes.has(name)) this.attributes.set(name, new SeenText());
    return this.attributes.get(name)!;
  }

  /** Adds what has been seen of other elements, apart from their children. */
  absorb(other: SeenElement): void {
    this.count += other.count;
    this.nilCount += other.nilCount;
    this.hasNilWithContent ||= other.hasNilWithContent;
    this.isMixed ||= other.isMixed;
    this.text.absorb(other.text);
    for (const [name, seen] of other.attributes) this.attribute(name).absorb(seen);
  }
}
