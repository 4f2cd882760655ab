import {
  type Fail,
  findIllegalCharacter,
  isChar,
  nameCharacterAt,
  replaceIllegalCharacters,
  theOption,
  toHex,
  whyIllegal,
  words,
} from '@bixml/core';

export type InvalidCharacters = 'error' | 'strip' | 'replace';

/** Which characters can stand as themselves: all, all but those that XML 1.1 restricts or takes for line ends, or ASCII. */
export type Repertoire = 'unicode' | 'xml11' | 'ascii';

interface Patterns {
  /** Each finds the code units that need a closer look. Surrogates do, since one may be alone. */
  text: RegExp;
  attribute: RegExp;
  /** Finds the characters that only a reference can carry. */
  needsReference: RegExp | undefined;
}

const PATTERNS: Readonly<Record<Repertoire, Patterns>> = {
  unicode: {
    text: /[^\t\n -%'-;=?-\ud7ff\ue000-\ufffd]/g,
    attribute: /[^ !#-%'-;=?-\ud7ff\ue000-\ufffd]/g,
    needsReference: undefined,
  },
  xml11: {
    text: /[^\t\n -%'-;=?-~\xa0-\u2027\u2029-\ud7ff\ue000-\ufffd]/g,
    attribute: /[^ !#-%'-;=?-~\xa0-\u2027\u2029-\ud7ff\ue000-\ufffd]/g,
    needsReference: /[\x7f-\x9f\u2028]/,
  },
  ascii: { text: /[^\t\n -%'-;=?-~]/g, attribute: /[^ !#-%'-;=?-~]/g, needsReference: /[^\t\n\r -~]/u },
};

/** The references for the ASCII characters that can need one. */
export const REFERENCES: ReadonlyMap<number, string> = /* @__PURE__ */ new Map([
  [0x26, '&amp;'],
  [0x3c, '&lt;'],
  [0x3e, '&gt;'],
  [0x22, '&quot;'],
  [0x09, '&#9;'],
  [0x0a, '&#10;'],
  [0x0d, '&#13;'],
]);

/** Writes text so that it reads back the same. */
export class Escaper {
  private readonly patterns: Patterns;

  constructor(
    readonly repertoire: Repertoire,
    readonly invalidCharacters: InvalidCharacters,
    private readonly fail: Fail,
  ) {
    this.patterns = PATTERNS[repertoire];
  }

  text(text: string): string {
    return this.escape(text, this.patterns.text);
  }

  attribute(text: string): string {
    return this.escape(text, this.patterns.attribute);
  }

  /** One section, or several where the text holds `]]>` or a character that needs a reference. */
  cdata(text: string): string {
    const section = (content: string): string => `<![CDATA[${content.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`;
    const { needsReference } = this.patterns;
    const parts = this.legal(text).split(needsReference ? new RegExp(`(\\r|${needsReference.source})`, 'u') : /(\r)/);
    if (parts.length === 1) return section(parts[0]!);
    return parts.map((part, index) => (index % 2 === 1 ? this.text(part) : part && section(part))).join('');
  }

  /** For the places where a reference means nothing: names, comments, instructions and the DOCTYPE. */
  verbatim(text: string, place: string): string {
    const legal = this.legal(text);
    const index = this.patterns.needsReference ? legal.search(this.patterns.needsReference) : -1;
    if (index === -1) return legal;
    const limit = this.repertoire === 'ascii' ? 'an encoding that is not Unicode' : 'XML 1.1';
    return this.fail(
      'BAD_CHARACTER',
      words`${nameCharacterAt(legal, index)} cannot stand in ${place} under ${limit}; change ${theOption('declaration')}`,
    );
  }

  needsReferences(text: string): boolean {
    return this.patterns.needsReference?.test(text) ?? false;
  }

  /** Refuses, strips or replaces the characters that XML forbids. */
  legal(text: string): string {
    const index = findIllegalCharacter(text);
    if (index === -1) return text;
    if (this.invalidCharacters !== 'error')
      return replaceIllegalCharacters(text, this.invalidCharacters === 'strip' ? '' : '\ufffd');
    const advice = words`set ${theOption('invalidCharacters')} to "strip" or "replace"`;
    return this.fail('BAD_CHARACTER', words`${whyIllegal(text, index)}; ${advice}`);
  }

  private escape(text: string, suspects: RegExp): string {
    suspects.lastIndex = 0;
    if (!suspects.test(text)) return text;
    let escaped = '';
    let start = 0;
    do {
      const index = suspects.lastIndex - 1;
      const code = text.codePointAt(index)!;
      const end = code > 0xffff ? index + 2 : index + 1;
      if (code <= 0xffff || this.repertoire === 'ascii') {
        escaped += text.slice(start, index) + (REFERENCES.get(code) ?? this.referenceTo(code));
        start = end;
      }
      suspects.lastIndex = end;
    } while (suspects.test(text));
    return escaped + text.slice(start);
  }

  private referenceTo(code: number): string {
    if (isChar(code)) return `&#x${toHex(code).replace(/^0+/, '')};`;
    const standIn = this.legal(String.fromCharCode(code));
    return standIn !== '' && this.repertoire === 'ascii' ? '&#xFFFD;' : standIn;
  }
}
