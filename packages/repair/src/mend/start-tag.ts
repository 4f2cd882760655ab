import { shorten } from '@bixml/core';
import { skipSpaceOfVersion } from '../read/space';
import type { Attribute, StartTag } from '../read/start-tag';
import type { Draft } from '../text/draft';
import type { Context } from './context';
import { checkDepth } from './entity-uses';
import { mendReference } from './references';

const ESCAPES: Readonly<Record<string, string>> = { '<': '&lt;', '"': '&quot;', "'": '&apos;' };

/** Mends the [start tag](https://www.w3.org/TR/xml/#NT-STag) that was read at `draft.index`, and opens its element. */
export function mendStartTag(context: Context, tag: StartTag): void {
  const { draft, elements, settings } = context;
  checkDepth(elements.depth + 1, settings, draft.failAt(draft.index));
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

/** Only white space may stand between the parts of a tag. */
function dropDebris(draft: Draft, start: number, end: number): void {
  const first = skipSpaceOfVersion(draft.text, start, draft.isXml11);
  if (first >= end) return;
  const debris = JSON.stringify(shorten(draft.text.slice(first, end).trimEnd()));
  draft.mend('attribute', first, end, ' ', `Dropped ${debris}, which is no attribute`);
}

function mendValue(context: Context, { name, start, value, end }: Attribute): void {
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
function mendValueText(context: Context, start: number, end: number, quote: string): void {
  const { draft } = context;
  const { text } = draft;
  const delimiter = quote || '"';
  for (let index = start; index < end;) {
    const character = text[index]!;
    // More of the tag follows the value, so the text cannot end inside a reference.
    if (character === '&') index = mendReference(context, index, true)!;
    else {
      if (character === '<') draft.report('markup', index, 'Kept a "<" in an attribute value as text');
      if (character === quote) draft.report('attribute', index, 'Kept a quote inside an attribute value as text');
      if (character === '<' || character === delimiter) draft.replace(index, index + 1, ESCAPES[character]!);
      index++;
    }
  }
}
