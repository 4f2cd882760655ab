// fast-xml-parser trims before it decodes, so white space that a reference stands for stays. The reader gives decoded text,
// and these functions tell from the source how much of it to trim.
import { normalizeLineEnds } from '@bixml/core';
import type { Place } from '@bixml/from-xml';
import { StartTagReader } from '@bixml/repair/internal';

/** The built-in five, and the references to quotes and dashes of which feeds are full. */
const NEVER_SPACE = /&(?:lt|gt|amp|quot|apos|#0?3[3-9]|#82[12]\d);/y;

export function mayHideSpace(xml: string): boolean {
  for (let index = xml.indexOf('&'); index !== -1; index = xml.indexOf('&', index + 1)) {
    NEVER_SPACE.lastIndex = index;
    if (!NEVER_SPACE.test(xml)) return true;
  }
  return false;
}

/** For text that stands in the source between these offsets, perhaps with comments in it. */
export function trimText(decoded: string, { source }: Place, start: number, end: number): string {
  const trimmed = decoded.trim();
  if (trimmed.length === decoded.length) return decoded;
  const written = source.slice(start, end);
  return written.includes('&') ? trimAsWritten(decoded, written.replace(/<!--[^]*?-->/g, '')) : trimmed;
}

/** The values of the start tag in hand as they are written. A tag that comes out of an entity has none. */
export function writtenValues({ source, tokenStart, offset }: Place): Map<string, string> {
  const written = source.slice(tokenStart, offset);
  const tag = written.startsWith('<') ? new StartTagReader(written, true, false).read(0) : 'text';
  const attributes = typeof tag === 'string' ? [] : tag.attributes;
  return new Map(attributes.map(({ name, value }) => [name, written.slice(value?.start, value?.end)]));
}

export function trimAsWritten(decoded: string, asWritten: string): string {
  const written = normalizeLineEnds(asWritten);
  const keepFrom = written.length - written.trimStart().length;
  const keepTo = decoded.length - (written.length - written.trimEnd().length);
  // Beside an entity that holds markup, the text is only a part of what is written. So only white space is ever cut.
  const start = Math.min(keepFrom, decoded.length - decoded.trimStart().length);
  return decoded.slice(start, Math.max(keepTo, decoded.trimEnd().length));
}
