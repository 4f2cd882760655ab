import { type Escaper, Markup, TextSink, type WrittenName } from '@bixml/to-xml';

/** Where xml2js spells a character otherwise than the writer does. */
const IN_ATTRIBUTES: Readonly<Record<string, string>> = {
  '&gt;': '>',
  '&#9;': '&#x9;',
  '&#10;': '&#xA;',
  '&#13;': '&#xD;',
};

class Xml2jsSink extends TextSink {
  constructor(private readonly ours: Escaper) {
    super(ours);
  }

  override text(text: string): void {
    const escaped = this.ours.text(text);
    this.verbatim(escaped.length > text.length && text.includes('\r') ? escaped.replaceAll('&#13;', '&#xD;') : escaped);
  }

  override attribute(opening: Markup, value: string): void {
    const escaped = this.ours.attribute(value);
    this.markup(opening);
    this.verbatim(escaped === value ? value : escaped.replace(/&(?:gt|#\d+);/g, (ours) => IN_ATTRIBUTES[ours]!));
  }

  override textElement(name: WrittenName, text: string): void {
    this.markup(name.startTag);
    this.text(text);
    this.markup(name.endTag);
  }
}

/** The sink that writes text as xml2js does, with this white space before each `/>`. */
export function sinkWith(beforeSlash: string): typeof Xml2jsSink {
  if (beforeSlash === '') return Xml2jsSink;
  return class extends Xml2jsSink {
    override markup(markup: Markup): void {
      super.markup(markup.text.endsWith('/>') ? new Markup(markup.text.slice(0, -2), beforeSlash, '/>') : markup);
    }
  };
}
