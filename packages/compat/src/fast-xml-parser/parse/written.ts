// fast-xml-parser trims before it decodes, so white space that a reference stands for stays. The reader gives decoded text,
// and this file tells from the source how much of it to trim.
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

/** The text since the last markup that counts. Comments may stand in it. */
export class TextRun {
  private text = '';
  private start = 0;
  private end = 0;

  /** `place` is given where references may stand for white space. */
  constructor(
    private readonly trims: boolean,
    private readonly place: Place | undefined,
  ) {}

  get wantsSpace(): boolean {
    return this.text !== '' || !this.trims || this.place !== undefined;
  }

  add(value: string): void {
    if (this.place !== undefined) {
      if (this.text === '') this.start = this.place.tokenStart;
      this.end = this.place.offset;
    }
    this.text += value;
  }

  /** Returns the text, trimmed if it is to be, and starts anew. */
  take(): string {
    const { text, place } = this;
    this.text = '';
    if (text === '' || !this.trims) return text;
    const trimmed = text.trim();
    if (place === undefined || trimmed.length === text.length) return trimmed;
    const written = place.source.slice(this.start, this.end);
    return written.includes('&') ? trimAsWritten(text, written.replace(/<!--[^]*?-->/g, '')) : trimmed;
  }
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
