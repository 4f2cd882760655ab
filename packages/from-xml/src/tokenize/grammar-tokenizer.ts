import { findIllegalCharacter, shorten, whyIllegal } from '@bixml/core';
import { readToken, type Refuse } from './grammar';
import { findTokenEnd } from './token-end';
import type { Token, Tokenizer, TokenizerSetup, TokenSink } from './tokens';

const UNFINISHED_TOKENS = [
  ['<!--', 'a comment'],
  ['<![CDATA[', 'a CDATA section'],
  ['<?', 'a processing instruction'],
  ['<', 'a tag'],
] as const;

/** Cuts the source into tokens, and reads each by the grammar. It stands in for saxes where size counts. */
export class GrammarTokenizer implements Tokenizer {
  tokenStart = 0;
  tokenEnd = 0;
  /** The text from `tokenStart` on that is not a whole token yet. */
  private unfinished = '';

  constructor(
    private readonly setup: TokenizerSetup,
    private readonly sink: TokenSink,
  ) {}

  read(from: number, to: number): void {
    const { setup, sink } = this;
    const offset = (this.tokenStart = from - this.unfinished.length);
    const written = setup.source.slice(offset, to);
    const whole = setup.isXml11 ? asXml10(written) : written;
    const illegal = findIllegalCharacter(whole);
    const text = illegal === -1 ? whole : whole.slice(0, illegal);
    for (let start = 0, end; (end = this.findEnd(text, start)) > start; start = end) {
      this.tokenEnd = offset + end;
      const token = this.check(text.slice(start, end));
      sink.receive(token);
      if (token.kind === 'open' && token.isEmpty) sink.receive({ kind: 'close' });
      this.tokenStart = this.tokenEnd;
    }
    this.unfinished = text.slice(this.tokenStart - offset);
    if (illegal !== -1) this.refuseUnfinished(() => this.refuse(this.unfinished.length, whyIllegal(written, illegal)));
  }

  close(): void {
    const { unfinished } = this;
    const openName = this.sink.openNames.at(-1);
    if (unfinished === '' && openName === undefined && this.sink.hasRoot) return;
    this.refuseUnfinished(() => {
      const kind = UNFINISHED_TOKENS.find(([opening]) => unfinished.startsWith(opening));
      if (kind !== undefined) this.refuse(0, `The document ends inside ${kind[1]}, which starts here`);
      const lack = openName === undefined ? 'has no root element' : `ends before </${shorten(openName)}>`;
      return this.refuse(unfinished.length, `The document ${lack}`);
    });
  }

  refuseUnfinished(otherwise: () => never): never {
    const { unfinished } = this;
    this.check(unfinished, (index, reason, decidedAt = index) =>
      decidedAt < unfinished.length ? this.refuse(index, reason) : otherwise(),
    );
    return otherwise();
  }

  private readonly refuse: Refuse = (index, reason) => this.sink.failAt(this.tokenStart + index)('MALFORMED', reason);

  private check(token: string, refuse = this.refuse): Token {
    const { setup, sink, tokenStart } = this;
    return readToken(token, { setup, sink, tokenStart, refuse });
  }

  /** Text outside the root holds no reference, so it can be judged however it is cut. */
  private findEnd(text: string, start: number): number {
    if (text[start] === '<') return findTokenEnd(text, start);
    const end = text.indexOf('<', start);
    return end === -1 && this.sink.openNames.length === 0 ? text.length : end;
  }
}

/** XML 1.1 has two more line ends, and restricts more controls. Each gets a stand-in of its length, so offsets hold. */
function asXml10(text: string): string {
  return (
    text
      // The CRs before a U+2028 change with it, or the last would pair up with its stand-in.
      .replace(/\r+\u2028?|[\x85\u2028]/g, (lineEnds) =>
        lineEnds.endsWith('\r') ? lineEnds : '\n'.repeat(lineEnds.length),
      )
      .replace(/[\x7f-\x9f]/g, '\0')
  );
}
