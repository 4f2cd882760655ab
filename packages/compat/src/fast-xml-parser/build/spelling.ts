import { type Escaper, type Markup, TextSink, type WrittenName } from '@bixml/to-xml';

/** `text` is `plain` after escaping. The search is made in `plain`, since `text` may still be a list of pieces. */
export function escapeQuotes(text: string, plain = text): string {
  const partly = plain.includes('"') ? text.replaceAll('"', '&quot;') : text;
  return plain.includes("'") ? partly.replaceAll("'", '&apos;') : partly;
}

/** Up to this length, one search for all that needs care is quicker than a search for each kind. */
const SHORT = 64;
const NEEDS_CARE = /[^ !#-%(-;=?-\ud7ff]/;

/** Writes text as fast-xml-parser does, which escapes both kinds of quotes everywhere. */
export class QuotingSink extends TextSink {
  constructor(protected readonly ours: Escaper) {
    super(ours);
  }

  override text(text: string): void {
    const isPlain = text.length <= SHORT && !NEEDS_CARE.test(text);
    this.verbatim(isPlain ? text : escapeQuotes(this.ours.text(text), text));
  }

  override attribute(opening: Markup, value: string): void {
    this.markup(opening);
    this.verbatim(NEEDS_CARE.test(value) ? this.spellValue(value) : value);
  }

  override textElement(name: WrittenName, text: string): void {
    this.markup(name.startTag);
    this.text(text);
    this.markup(name.endTag);
  }

  protected spellValue(value: string): string {
    return escapeQuotes(this.ours.attribute(value));
  }
}

/** For `processEntities: false`, under which the caller has escaped text, and has had it checked. */
export class VerbatimSink extends QuotingSink {
  override text(text: string): void {
    this.verbatim(this.ours.legal(text).replaceAll('\r', '&#13;'));
  }

  protected override spellValue(value: string): string {
    return escapeQuotes(this.ours.legal(value)).replace(/[\t\n\r]/g, (space) => this.ours.attribute(space));
  }
}
