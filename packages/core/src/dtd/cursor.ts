import { skipSpace } from '../characters';
import { describe } from '../describe';
import { findNameEnd, findNameTokenEnd } from '../names';
import type { Wording } from '../wording';
import type { Fail, XmlErrorCode } from '../xml-error';

export type FailAt = (code: XmlErrorCode, reason: Wording, index: number) => never;

/** A place in the text of a DOCTYPE or of a parameter entity, with the terminals that the grammar is made of. */
export class DtdCursor {
  index = 0;

  constructor(
    readonly text: string,
    private readonly failAt: FailAt,
  ) {}

  readonly fail: Fail = (code, reason) => this.failAt(code, reason, this.index);

  get isAtEnd(): boolean {
    return this.index >= this.text.length;
  }

  get isAtQuote(): boolean {
    return this.sees('"') || this.sees("'");
  }

  refuse(expected: string): never {
    const found = this.isAtEnd ? 'nothing more' : describe(this.text.slice(this.index, this.index + 12));
    return this.fail('MALFORMED', `Expected ${expected} in the DOCTYPE, but found ${found}`);
  }

  sees(word: string): boolean {
    return this.text.startsWith(word, this.index);
  }

  take(word: string): boolean {
    const isThere = this.sees(word);
    if (isThere) this.index += word.length;
    return isThere;
  }

  /** Takes the first of the words that is there, so a word must come before any of its prefixes. */
  takeAny(words: readonly string[]): string | undefined {
    return words.find((word) => this.take(word));
  }

  expect(word: string): void {
    if (!this.take(word)) this.refuse(describe(word));
  }

  takeSpace(): boolean {
    const start = this.index;
    this.index = skipSpace(this.text, start);
    return this.index > start;
  }

  expectSpace(): void {
    if (!this.takeSpace()) this.refuse('white space');
  }

  name(): string {
    return this.takeUpTo(findNameEnd(this.text, this.index), 'a name');
  }

  nameToken(): string {
    return this.takeUpTo(findNameTokenEnd(this.text, this.index), 'a name token');
  }

  /** Takes the text up to the terminator, and the terminator. */
  until(terminator: string): string {
    const end = this.text.indexOf(terminator, this.index);
    if (end === -1) this.fail('MALFORMED', `A closing ${terminator} is missing in the DOCTYPE`);
    const content = this.text.slice(this.index, end);
    this.index = end + terminator.length;
    return content;
  }

  quoted(): string {
    return this.until(this.takeAny(['"', "'"]) ?? this.refuse('a quoted value'));
  }

  private takeUpTo(end: number, expected: string): string {
    if (end === this.index) this.refuse(expected);
    const word = this.text.slice(this.index, end);
    this.index = end;
    return word;
  }
}
