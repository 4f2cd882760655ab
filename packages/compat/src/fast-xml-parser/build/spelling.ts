import { type Escaper, type Markup, TextSink, type WrittenName } from '@bixml/to-xml';

const NEEDS_CARE = /[^ !#-%(-;=?-\ud7ff]/;

export function escapeQuotes(text: string): string {
  return text.replaceAll('"', '&quot;').replaceAll("'", '&apos;');
}

/** Writes text as fast-xml-parser does, which escapes both kinds of quotes everywhere. */
export class QuotingSink extends TextSink {
  constructor(protected readonly ours: Escaper) {
    super(ours);
  }

  override text(text: string): void {
    this.verbatim(NEEDS_CARE.test(text) ? escapeQuotes(this.ours.text(text)) : text);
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
