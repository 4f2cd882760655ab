import type { Escaper } from './escaper';
import type { Markup } from './markup';
import type { WrittenName } from './names';
import type { Sink } from './sink';
import type { WritableText } from './utf8-text';

/** How many tags are joined at a time, with the text between them. */
const TAGS_IN_SEGMENT = 512;

/**
 * Collects a string. `+` only links its pieces, and links that outlive a garbage collection are slow to move and to join,
 * so they are joined in segments while they are young.
 */
export class TextSink implements Sink<string> {
  private settled = '';
  private tail = '';
  private tagsInTail = 0;

  constructor(private readonly escaper: Escaper) {}

  get size(): number {
    return this.settled.length + this.tail.length;
  }

  markup(markup: Markup): void {
    this.tail += markup.text;
    if (++this.tagsInTail === TAGS_IN_SEGMENT) this.settle();
  }

  verbatim(text: string): void {
    this.tail += text;
  }

  text(text: WritableText): void {
    this.tail += this.escaper.text(String(text));
  }

  attribute(opening: Markup, value: WritableText): void {
    this.tail = this.tail + opening.text + this.escaper.attribute(String(value));
  }

  textElement(name: WrittenName, text: WritableText): void {
    this.tail = this.tail + name.startTag.text + this.escaper.text(String(text)) + name.endTag.text;
    if (++this.tagsInTail === TAGS_IN_SEGMENT) this.settle();
  }

  take(size?: number): string {
    const text = this.settled + this.tail;
    this.settled = this.tail = '';
    this.tagsInTail = 0;
    return size === undefined ? text : text.slice(0, size);
  }

  private settle(): void {
    // Reading a character makes V8 join the pieces.
    this.tail.charCodeAt(0);
    this.settled += this.tail;
    this.tail = '';
    this.tagsInTail = 0;
  }
}
