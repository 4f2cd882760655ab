// The grammar of one token, read from left to right up to its first fault. Here the faults of a body get their words.
import {
  BUILT_IN_ENTITIES,
  findDeclarationFault,
  findNameEnd,
  HYPHENS_IN_COMMENT,
  isInstructionTarget,
  MISPLACED_DECLARATION,
  normalizeLineEnds,
  readReference,
  shorten,
  skipSpace,
  type Wording,
} from '@bixml/core';
import type { StartTag, TextPart, Token, TokenizerSetup, TokenSink } from './tokens';

/**
 * Fails at an index of the token. `decidedAt` is the character that shows the fault, by default the same one: where a token
 * is cut short before it, there is no fault yet.
 */
export type Refuse = (index: number, reason: Wording, decidedAt?: number) => never;

export interface TokenContext {
  setup: TokenizerSetup;
  sink: TokenSink;
  /** The offset of the token. */
  tokenStart: number;
  refuse: Refuse;
}

const OUTSIDE_ROOT = 'Text is not allowed outside the root element';
const CDATA_OPENING = '<![CDATA[';

/** The token has only legal characters. If it is cut short, the result means nothing. */
export function readToken(token: string, context: TokenContext): Token {
  if (token[0] !== '<') return { kind: 'text', parts: charData(token, context) };
  if (token[1] === '/') return endTag(token, context);
  if (token[1] === '?') return instruction(token, context);
  if (token[1] !== '!') return startTag(token, context);
  return token.startsWith('<!--') ? comment(token, context) : cdSect(token, context);
}

/** [CharData](https://www.w3.org/TR/xml/#NT-CharData) and references; outside the root, white space. */
function charData(token: string, context: TokenContext): TextPart[] {
  const first = skipSpace(token, 0);
  if (context.sink.openNames.length === 0 && first < token.length) context.refuse(first, OUTSIDE_ROOT);
  return splitAtReferences(token, 0, /&|]]>/g, normalizeLineEnds, context);
}

/** [STag](https://www.w3.org/TR/xml/#NT-STag) or [EmptyElemTag](https://www.w3.org/TR/xml/#NT-EmptyElemTag) */
function startTag(token: string, context: TokenContext): StartTag {
  const { sink, refuse } = context;
  let index = findNameEnd(token, 1);
  if (index === 1) refuse(0, 'A "<" that starts no tag is not allowed; write it as &lt;', 1);
  if (sink.hasRoot && sink.openNames.length === 0) refuse(0, 'A document has one root element, and this is a second');
  const name = token.slice(1, index);
  const attributes = new Map<string, TextPart[]>();
  for (;;) {
    const start = skipSpace(token, index);
    const isEmpty = token[start] === '/';
    const end = isEmpty ? start + 1 : start;
    if (token[end] === '>') return { kind: 'open', name, attributes: [...attributes], isEmpty };
    const nameEnd = findNameEnd(token, start);
    if (nameEnd === start)
      refuse(end, `Expected ${isEmpty ? '' : 'an attribute or '}">" in the tag <${shorten(name)}>`);
    if (start === index) refuse(start, 'White space must come between attributes');
    const key = token.slice(start, nameEnd);
    const subject = `The attribute ${shorten(key)}`;
    const equals = skipSpace(token, nameEnd);
    if (token[equals] !== '=') refuse(equals, `${subject} needs "=" and a value`);
    if (attributes.has(key)) refuse(0, `${subject} is given twice`);
    const opening = skipSpace(token, equals + 1);
    const quote = token[opening]!;
    if (quote !== '"' && quote !== "'") refuse(opening, `${subject} needs quotes around its value`);
    const closing = token.indexOf(quote, opening + 1);
    index = closing === -1 ? token.length : closing;
    attributes.set(key, splitAtReferences(token.slice(opening + 1, index++), opening + 1, /[&<]/g, toSpaces, context));
  }
}

/** [Attribute-value normalization](https://www.w3.org/TR/xml/#AVNormalize) */
function toSpaces(text: string): string {
  return text.replace(/\r\n|[\t\n\r]/g, ' ');
}

/** `text` stands at `textStart` in the token. `landmarks` finds each `&`, and what the text must not hold. */
function splitAtReferences(
  text: string,
  textStart: number,
  landmarks: RegExp,
  normalize: (stretch: string) => string,
  { setup, tokenStart, refuse }: TokenContext,
): TextPart[] {
  const parts: TextPart[] = [];
  let done = 0;
  for (let found = landmarks.exec(text); found !== null; found = landmarks.exec(text)) {
    const { index } = found;
    const at = textStart + index;
    if (found[0] === '<')
      refuse(at, 'A "<" is not allowed in an attribute value; write it as &lt;, or close the quote');
    if (found[0] !== '&') refuse(at, 'Text must not hold "]]>"; write it as ]]&gt;');
    const reference = readReference(text, index, setup.isXml11, (_, reason) =>
      refuse(at, reason, at + text.slice(index).search(/[\s;<]|$/)),
    );
    parts.push(normalize(text.slice(done, index)));
    done = reference.end;
    if ('character' in reference) parts.push(reference.character);
    else {
      const entity = reference.name;
      parts.push(
        BUILT_IN_ENTITIES.get(entity) ?? { entity, start: tokenStart + at, end: tokenStart + textStart + done },
      );
    }
  }
  parts.push(normalize(text.slice(done)));
  return parts;
}

/** [ETag](https://www.w3.org/TR/xml/#NT-ETag) */
function endTag(token: string, { sink, refuse }: TokenContext): Token {
  const nameEnd = findNameEnd(token, '</'.length);
  const name = token.slice('</'.length, nameEnd);
  const end = skipSpace(token, nameEnd);
  if (token[end] !== '>') refuse(end, 'An end tag must hold a name and nothing else');
  const openName = sink.openNames.at(-1);
  if (name !== openName) {
    const expected = openName === undefined ? 'No element is open' : `Expected </${shorten(openName)}>`;
    refuse(0, `${expected}, but found </${shorten(name)}>`);
  }
  return { kind: 'close' };
}

/** [PI](https://www.w3.org/TR/xml/#NT-PI) */
function instruction(token: string, { setup, tokenStart, refuse }: TokenContext): Token {
  const nameEnd = findNameEnd(token, '<?'.length);
  const name = token.slice('<?'.length, nameEnd);
  const start = skipSpace(token, nameEnd);
  if (name === '' || (start === nameEnd && !'?>'.startsWith(token.slice(start))))
    refuse(nameEnd, 'A processing instruction must start with a name and white space');
  if (!isInstructionTarget(name)) {
    if (tokenStart !== setup.documentStart) refuse(0, MISPLACED_DECLARATION, nameEnd);
    const form = '<?xml version="1.0" encoding="NAME" standalone="yes" or "no"?>, the last two optional';
    refuse(findDeclarationFault(token), `An XML declaration must be ${form}`, token.includes('>') ? 0 : token.length);
  }
  return { kind: 'instruction', name, value: normalizeLineEnds(token.slice(start, -'?>'.length)) };
}

/** [Comment](https://www.w3.org/TR/xml/#NT-Comment) */
function comment(token: string, { refuse }: TokenContext): Token {
  const end = token.indexOf('--', '<!--'.length);
  if (end !== -1 && token[end + 2] !== '>') refuse(end, HYPHENS_IN_COMMENT, end + 2);
  return { kind: 'comment', value: normalizeLineEnds(token.slice('<!--'.length, end)) };
}

/** [CDSect](https://www.w3.org/TR/xml/#NT-CDSect), which is all that is left for `<!` to start. */
function cdSect(token: string, { sink, refuse }: TokenContext): Token {
  if (token.startsWith('<!DOCTYPE')) refuse(0, 'A document has at most one DOCTYPE, before its root element');
  if (!token.startsWith(CDATA_OPENING))
    refuse(0, 'Only a comment, a CDATA section or a DOCTYPE starts with "<!"', CDATA_OPENING.length - 1);
  if (sink.openNames.length === 0) refuse(0, OUTSIDE_ROOT);
  return { kind: 'cdata', value: normalizeLineEnds(token.slice(CDATA_OPENING.length, -']]>'.length)) };
}
