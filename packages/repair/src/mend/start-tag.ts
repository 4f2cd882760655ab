import { shorten, skipSpaceOfVersion } from '@bixml/core';
import type { LooseAttribute, StartTag } from '../read/start-tag';
import type { Draft } from '../text/draft';
import type { MendContext } from './context';
import { checkDepth } from './entity-uses';
import { mendReference } from './references';
import { closeOwnKind, withAdviceOnNesting } from './unclosed';

const VALUE_LANDMARK = /[&<"']/g;
const ESCAPES: Readonly<Record<string, string>> = { '<': '&lt;', '"': '&quot;', "'": '&apos;' };

/** A well-formed tag with ASCII names and at most one attribute, which therefore cannot be repeated. Most tags are like this. */
const PLAIN_TAG = /<([A-Za-z_][\w:.-]*)(?: [A-Za-z_][\w:.-]*="[^"<&]*")? ?\/?>/y;

/** Deals with the start tag at `draft.index` if it is plain, which spares reading it part by part. */
export function passPlainTag(context: MendContext): boolean {
  const { draft, elements } = context;
  PLAIN_TAG.lastIndex = draft.index;
  const name = PLAIN_TAG.exec(draft.text)?.[1];
  if (name === undefined) return false;
  if (closeOwnKind(context, name)) return true;
  checkRoomForElement(context);
  draft.index = PLAIN_TAG.lastIndex;
  if (draft.text[draft.index - '/>'.length] !== '/') elements.open(name);
  return true;
}

/** Mends the [start tag](https://www.w3.org/TR/xml/#NT-STag) that was read at `draft.index`, and opens its element. */
export function mendStartTag(context: MendContext, tag: StartTag): void {
  const { draft, elements } = context;
  checkRoomForElement(context);
  const names = tag.attributes.length > 1 ? new Set<string>() : undefined;
  let end = draft.index + '<'.length + tag.name.length;
  for (const attribute of tag.attributes) {
    const { name, start } = attribute;
    dropDebris(draft, end, start);
    if (names?.has(name)) {
      draft.mend(
        'attribute',
        start,
        attribute.end,
        '',
        `Dropped a second attribute ${shorten(name)}; the first is kept`,
      );
    } else {
      if (start === end)
        draft.mend('attribute', start, start, ' ', `Put a space before the attribute ${shorten(name)}`);
      mendValue(context, attribute);
    }
    names?.add(name);
    end = attribute.end;
  }
  dropDebris(draft, end, tag.closeStart);
  const close = tag.isEmpty ? '/>' : '>';
  if (tag.end !== tag.closeStart + close.length || draft.text[tag.end - 1] !== '>')
    draft.mend('markup', tag.closeStart, tag.end, close, `Ended the tag <${shorten(tag.name)}> with "${close}"`);
  if (!tag.isEmpty) elements.open(tag.name);
  draft.index = tag.end;
}

function checkRoomForElement({ draft, elements, settings }: MendContext): void {
  checkDepth(elements.depth + 1, settings, (code, reason) =>
    draft.failAt(draft.index)(code, withAdviceOnNesting(reason, 0, elements)),
  );
}

/** Only white space may stand between the parts of a tag. */
function dropDebris(draft: Draft, start: number, end: number): void {
  const first = skipSpaceOfVersion(draft.text, start, draft.isXml11);
  if (first >= end) return;
  const debris = JSON.stringify(shorten(draft.text.slice(first, end).trimEnd()));
  draft.mend('attribute', first, end, ' ', `Dropped ${debris}, which is no attribute`);
}

function mendValue(context: MendContext, { name, start, value, end }: LooseAttribute): void {
  const { draft } = context;
  if (value === undefined) {
    draft.report('attribute', start, `Gave the attribute ${shorten(name)} an empty value`);
    draft.replace(end, end, '=""');
  } else if (value.quote === '') {
    draft.mend('attribute', value.start, value.start, '"', `Put quotes around the value of ${shorten(name)}`);
    mendValueText(context, value.start, value.end, '');
    draft.replace(end, end, '"');
  } else {
    mendValueText(context, value.start, value.end, value.quote);
    if (!value.isClosed) draft.mend('attribute', end, end, value.quote, `Closed the quotes of ${shorten(name)}`);
  }
}

/** `quote` is the one that the value was written in. A value with none gets double quotes. */
function mendValueText(context: MendContext, start: number, end: number, quote: string): void {
  const { draft } = context;
  const delimiter = quote || '"';
  const value = draft.text.slice(start, end);
  for (let next = 0; ;) {
    VALUE_LANDMARK.lastIndex = next;
    if (!VALUE_LANDMARK.test(value)) return;
    next = VALUE_LANDMARK.lastIndex;
    const index = start + next - 1;
    const character = draft.text[index]!;
    // More of the tag follows the value, so the text cannot end inside a reference.
    if (character === '&') next = mendReference(context, index, true)! - start;
    if (character === '<') draft.report('markup', index, 'Kept a "<" in an attribute value as text');
    if (character === quote) draft.report('attribute', index, 'Kept a quote inside an attribute value as text');
    if (character === '<' || character === delimiter) draft.replace(index, index + 1, ESCAPES[character]!);
  }
}
