import { type Escaper, type Markup, TextSink, type WrittenName } from '@bixml/to-xml';

/** Each character that is written as a reference, with that reference. A `&` must come first. */
export type References = readonly (readonly [character: string, reference: string])[];

/** Up to this length, one search for all that may need care is quicker than a search for each character. */
const SHORT = 48;
const MAY_NEED_CARE = /[^ !#-%(-;=?-~\xa0-\u2027\u2029-\ud7ff]/;

export function withReferences(text: string, references: References): string {
  let spelled = text;
  for (const [character, reference] of references) {
    if (text.includes(character)) spelled = spelled.replaceAll(character, reference);
  }
  return spelled;
}

/** A sink that writes the references of a peer. The writer's escaper still says which characters are allowed. */
export function sinkThatSpells(inText: References, inAttributes: References): typeof TextSink {
  return class extends TextSink {
    constructor(private readonly ours: Escaper) {
      super(ours);
    }

    override text(text: string): void {
      this.verbatim(this.spell(text, inText));
    }

    override attribute(opening: Markup, value: string): void {
      this.markup(opening);
      this.verbatim(this.spell(value, inAttributes));
    }

    override textElement(name: WrittenName, text: string): void {
      this.markup(name.startTag);
      this.text(text);
      this.markup(name.endTag);
    }

    private spell(text: string, references: References): string {
      const { ours } = this;
      if (text.length <= SHORT && !MAY_NEED_CARE.test(text)) return text;
      // Neither peer knows the further references of XML 1.1.
      if (ours.needsReferences(text)) return references === inText ? ours.text(text) : ours.attribute(text);
      return withReferences(ours.legal(text), references);
    }
  };
}
