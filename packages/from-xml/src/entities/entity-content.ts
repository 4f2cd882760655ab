import {
  createAttributeExpander,
  type Entities,
  type EntityLink,
  Expander,
  type Expansion,
  type Fail,
  shorten,
} from '@bixml/core';
import type { Attributes } from '../read/events';
import { FAULTS, nameMarkup } from '../read/faults';
import { SourceText } from '../read/source-text';
import { SaxesTokenizer } from '../saxes/saxes-tokenizer';

interface RecordedStartTag {
  kind: 'open';
  name: string;
  attributes: Attributes | undefined;
  /** What stands between this tag and its end tag. */
  content: string;
  size: number;
}

/** Markup inside an entity, kept so that it can be played back at each use. Its size counts against the limit. */
export type EntityToken =
  | RecordedStartTag
  | { kind: 'close'; size: number }
  | { kind: 'cdata' | 'comment'; value: string; size: number }
  | { kind: 'instruction'; name: string; value: string; size: number };

type EntityPart = string | EntityLink | EntityToken;

/** Expands entities as content does: to text and markup. */
export function createContentExpander(
  entities: Entities,
): (name: string, offset: number, fail: Fail) => Expansion<EntityToken> {
  const expandInAttribute = createAttributeExpander(entities);
  const expander = new Expander(entities, (text, offset, fail) =>
    parseEntityContent(text, entities, (name) => expandInAttribute(name, offset, fail), fail),
  );
  return (name, offset, fail) => expander.expand(name, offset, fail);
}

/** Splits an entity's text, which must be well-formed [content](https://www.w3.org/TR/xml/#wf-entities) by itself. */
function parseEntityContent(
  text: string,
  entities: Entities,
  expandInAttribute: (name: string) => string,
  fail: Fail,
): EntityPart[] {
  const parts: EntityPart[] = [];
  /** Text is taken as written, not as saxes reports it: a CR in an entity came from a reference, and must stay. */
  function addText(written: string): void {
    if (written.includes(']]>')) fail('MALFORMED', FAULTS.cdataEndInText);
    for (const part of entities.split(written, (stretch) => stretch, fail)) parts.push(part);
  }
  if (!text.includes('<')) {
    addText(text);
    return parts;
  }

  const source = new SourceText();
  const openTags: { tag: RecordedStartTag; contentStart: number }[] = [];
  const tokenSize = (): number => tokenizer.tokenEnd - tokenizer.tokenStart;
  let sizeOfAttributeEntities = 0;
  const tokenizer: SaxesTokenizer = new SaxesTokenizer(source, entities.isXml11, {
    refuse: (_, reason) => fail('MALFORMED', reason),
    innermostTag: () => openTags.at(-1)?.tag,
    text: () => addText(source.slice(tokenizer.tokenStart, tokenizer.tokenEnd)),
    cdata: (value) => parts.push({ kind: 'cdata', value, size: tokenSize() }),
    comment: (value) => parts.push({ kind: 'comment', value, size: tokenSize() }),
    instruction: (name, value) => parts.push({ kind: 'instruction', name, value, size: tokenSize() }),
    attributeValue: (valueParts) =>
      valueParts.reduce<string>((value, part) => {
        if (typeof part === 'string') return value + part;
        const expanded = expandInAttribute(part.entity);
        sizeOfAttributeEntities += expanded.length;
        return value + expanded;
      }, ''),
    openElement(name, attributes) {
      const size = tokenSize() + sizeOfAttributeEntities;
      const tag: RecordedStartTag = { kind: 'open', name, attributes, content: '', size };
      sizeOfAttributeEntities = 0;
      parts.push(tag);
      openTags.push({ tag, contentStart: tokenizer.tokenEnd });
    },
    closeElement() {
      const { tag, contentStart } = openTags.pop()!;
      const isEmptyTag = contentStart === tokenizer.tokenEnd;
      if (!isEmptyTag) tag.content = source.slice(contentStart, tokenizer.tokenStart);
      parts.push({ kind: 'close', size: isEmptyTag ? 0 : tokenSize() });
    },
  });

  source.complete(text);
  tokenizer.write(0, source.end);
  const rest = source.slice(tokenizer.tokenStart);
  const markup = nameMarkup(rest);
  if (markup !== undefined) fail('MALFORMED', `The text ends inside ${markup}`);
  addText(rest);
  if (openTags.length > 0) fail('MALFORMED', `The text ends before </${shorten(openTags.at(-1)!.tag.name)}>`);
  return parts;
}
