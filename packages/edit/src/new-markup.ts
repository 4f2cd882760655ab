import { type Declaration, findIllegalCharacter, nameCharacterAt, whyIllegal, type XmlDoctypeNode } from '@bixml/core';
import { repertoireOf, writerSettings, XmlWriter } from '@bixml/to-xml';
import { declarationOf, type NodeFields, isDeclaration, type Original, spellDeclaration } from './original';

/** Tells whether the encoding of a document has a character. It is never asked about printable ASCII. */
export type CharacterTest = (character: string) => boolean;

const BEYOND_ASCII = /[^\t\n\r -~]/gu;

const PLACES: Readonly<Record<string, string>> = {
  comment: 'a comment',
  instruction: 'a processing instruction',
  doctype: 'a DOCTYPE',
};

/** Spells what an edit has brought, through the one writer, with the document's line ends and within its encoding. */
export class NewMarkup {
  private readonly writer: XmlWriter;
  private readonly lineEnd: string;
  private readonly hasCharacter: CharacterTest;
  /** Whether the edit has declared another encoding, which may lack characters that the document has. */
  private readonly hasOtherEncoding: boolean;
  readonly isXml11: boolean;

  /** Without `hasCharacter`, an encoding that is not Unicode is trusted only with ASCII. */
  constructor({ source, tree, encoding: formerEncoding }: Original, hasCharacter?: CharacterTest) {
    const { version, encoding }: Partial<Declaration> = declarationOf(tree) ?? {};
    const isUnicode = repertoireOf({ encoding }) !== 'ascii';
    this.writer = new XmlWriter({ ...writerSettings({}, 'strict'), repertoire: repertoireOf({ version }) });
    this.lineEnd = /\r\n?|\n/.exec(source)?.[0] ?? '\n';
    this.hasCharacter = hasCharacter ?? (() => isUnicode);
    this.hasOtherEncoding = !isUnicode && encoding?.toLowerCase() !== formerEncoding?.toLowerCase();
    this.isXml11 = version === '1.1';
  }

  /** The place in the tree, for errors. */
  get path(): (string | number)[] {
    return this.writer.path;
  }

  /** Whether some of the original still fits the declared encoding. */
  fitsEncoding(spelling: string): boolean {
    return !this.hasOtherEncoding || this.hasAll(spelling);
  }

  name(name: string): string {
    return this.writer.nameOf(this.verbatim(name, 'a name')).text;
  }

  /** With the quotes around it. */
  attributeValue(value: string, quote: string): string {
    const escaped = this.withReferences(this.writer.escaper.attribute(this.legal(value)));
    return quote + (quote === '"' ? escaped : escaped.replaceAll("'", '&apos;').replaceAll('&quot;', '"')) + quote;
  }

  /** Any node but an element. Outside the root, text is white space and cannot have references. */
  leaf(node: NodeFields, isOutsideRoot: boolean, chooseLineEnd?: () => string | undefined): string {
    const spelling = this.spell(node, isOutsideRoot);
    return /[\r\n]/.test(spelling) ? spelling.replace(/\r\n?|\n/g, chooseLineEnd?.() ?? this.lineEnd) : spelling;
  }

  private spell(node: NodeFields, isOutsideRoot: boolean): string {
    const { writer } = this;
    const value = node.type === 'doctype' ? '' : this.legal(node.value ?? '');
    if (node.type === 'text') return isOutsideRoot ? value : this.withReferences(writer.escaper.text(value));
    if (node.type === 'cdata') return this.cdata(value);
    if (isDeclaration(node)) return spellDeclaration(node);
    this.verbatim([node.name, value, node.system, node.internalSubset].join(' '), PLACES[node.type]!);
    if (node.type === 'comment') writer.comment(value);
    else if (node.type === 'instruction') writer.instruction(node.name!, value);
    else writer.doctype(withoutNulls(node) as XmlDoctypeNode);
    return writer.take();
  }

  /** A reference means nothing inside a section, so it goes between two. */
  private cdata(value: string): string {
    const sections = this.withReferences(this.writer.escaper.cdata(value), (reference) => `]]>${reference}<![CDATA[`);
    return this.hasAll(value) ? sections : sections.replace(/<!\[CDATA\[(.*?)\]\]>/gs, withoutEmptySection);
  }

  private withReferences(text: string, wrap = (reference: string): string => reference): string {
    return text.replace(BEYOND_ASCII, (character) =>
      this.hasCharacter(character) ? character : wrap(`&#x${character.codePointAt(0)!.toString(16).toUpperCase()};`),
    );
  }

  // The writer has these two checks too, but its errors advise options that an edit does not have.

  legal(text: string, fail = this.writer.fail): string {
    const index = findIllegalCharacter(text);
    return index === -1 ? text : fail('BAD_CHARACTER', whyIllegal(text, index));
  }

  /** For the places where a reference means nothing. */
  verbatim(text: string, place: string, fail = this.writer.fail): string {
    const { escaper } = this.writer;
    for (const [character] of this.legal(text, fail).matchAll(BEYOND_ASCII)) {
      const isLacking = !this.hasCharacter(character);
      if (!isLacking && !escaper.needsReferences(character)) continue;
      const limit = isLacking ? 'an encoding that is not Unicode' : 'XML 1.1';
      fail('BAD_CHARACTER', `${nameCharacterAt(character, 0)} cannot stand in ${place} under ${limit}`);
    }
    return text;
  }

  private hasAll(text: string): boolean {
    return text.match(BEYOND_ASCII)?.every((character) => this.hasCharacter(character)) ?? true;
  }
}

function withoutEmptySection(section: string, content: string): string {
  return content === '' ? '' : section;
}

function withoutNulls(node: NodeFields): object {
  return Object.fromEntries(Object.entries(node).filter(([, field]) => field !== null));
}
