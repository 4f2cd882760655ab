import { type Entities, type EntityLink, type Fail } from '@bixml/core';
import type { Attributes } from './events';
import { type EntityUse, SaxesTokenizer, type TokenSink } from './saxes-tokenizer';
import { SourceText } from './source-text';

interface StartTag {
  kind: 'open';
  name: string;
  attributes: Attributes | undefined;
  content: string;
}

type Token =
  | StartTag
  | { kind: 'close' }
  | { kind: 'cdata' | 'comment'; value: string }
  | { kind: 'instruction'; name: string; value: string };

/** Markup inside an entity, kept so that it can be played back at each use. */
export type EntityToken = Token & { size: number };

type Part = string | EntityLink | EntityToken;

/** Splits an entity's text, which must be well-formed [content](https://www.w3.org/TR/xml/#wf-entities) by itself. */
export function parseEntityContent(
  text: string,
  entities: Entities,
  expandInAttribute: (name: string) => string,
  fail: Fail,
): Part[] {
  if (!text.includes('<') && !text.includes(']]>')) return entities.split(text, (stretch) => stretch, fail);
  return new EntityRecorder(entities, expandInAttribute, fail).record(text);
}

class EntityRecorder implements TokenSink {
  readonly isInRoot = true;
  private readonly parts: Part[] = [];
  private readonly source = new SourceText();
  private readonly tokenizer: SaxesTokenizer;
  private readonly openTags: { tag: StartTag; contentStart: number }[] = [];
  private expandedInTag = 0;

  constructor(
    private readonly entities: Entities,
    private readonly expandName: (name: string) => string,
    private readonly fail: Fail,
  ) {
    this.tokenizer = new SaxesTokenizer(this.source, this, entities.isXml11, '');
  }

  record(text: string): Part[] {
    // In its fragment mode saxes skips checks on text, so the content gets a root, which is then left out.
    this.source.append(`<entity>${text}</entity>`);
    this.tokenizer.read(0, this.source.end);
    this.tokenizer.close();
    return this.parts.slice(1, -1);
  }

  failAt(): Fail {
    return this.fail;
  }

  expandInAttribute({ entity }: EntityUse): string {
    const text = this.expandName(entity);
    this.expandedInTag += text.length;
    return text;
  }

  openElement(name: string, attributes: Attributes | undefined): void {
    const tag = this.add({ kind: 'open', name, attributes, content: '' });
    this.openTags.push({ tag, contentStart: this.tokenizer.tokenEnd });
  }

  closeElement(): void {
    const { tag, contentStart } = this.openTags.pop()!;
    tag.content = this.source.slice(contentStart, this.tokenizer.tokenStart);
    const isEmptyTag = contentStart === this.tokenizer.tokenEnd;
    this.parts.push({ kind: 'close', size: isEmptyTag ? 0 : this.tokenSize });
  }

  /** Takes the text as written: a CR here came from a reference, and must not be normalized as saxes has done. */
  text(): void {
    const written = this.source.slice(this.tokenizer.tokenStart, this.tokenizer.tokenEnd);
    for (const part of this.entities.split(written, (stretch) => stretch, this.fail)) this.parts.push(part);
  }

  cdata(value: string): void {
    this.add({ kind: 'cdata', value });
  }

  comment(value: string): void {
    this.add({ kind: 'comment', value });
  }

  instruction(name: string, value: string): void {
    this.add({ kind: 'instruction', name, value });
  }

  private get tokenSize(): number {
    return this.tokenizer.tokenEnd - this.tokenizer.tokenStart;
  }

  private add<Added extends Token>(token: Added): Added {
    const sized = { ...token, size: this.tokenSize + this.expandedInTag };
    this.expandedInTag = 0;
    this.parts.push(sized);
    return sized;
  }
}
