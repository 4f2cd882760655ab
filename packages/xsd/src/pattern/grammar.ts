// The regular expressions of XML Schema: https://www.w3.org/TR/xmlschema-2/#regexs. Each method bears its rule's name.
import { describe, XmlError } from '@bixml/core';
import { groupTerm, leafTerm, type Occurs, ONCE, type ModelTerm } from '../automaton/terms';
import {
  ANY_BUT_LINE_END,
  type CharacterSet,
  complement,
  multiCharacterSet,
  propertySet,
  range,
} from './character-sets';

/** Groups and classes are read by recursion, which must end before the stack does. */
const DEEPEST_NESTING = 100;

const QUANTIFIERS = new Map<string | undefined, Occurs>([
  ['?', { min: 0, max: 1 }],
  ['*', { min: 0, max: Infinity }],
  ['+', { min: 1, max: Infinity }],
]);
const CONTROL_ESCAPES = new Map([
  ['n', 0x0a],
  ['r', 0x0d],
  ['t', 0x09],
]);
/**
 * The specification lets only some of these be escaped. But schemas made for .NET have `\/` and the like, whose meaning
 * is plain.
 */
const PUNCTUATION = /[!-/:-@[-`{-~]/;

/** @throws XmlError for text that is no regular expression of XML Schema. */
export function parsePattern(source: string): ModelTerm<CharacterSet> {
  return new PatternGrammar(source).whole();
}

class PatternGrammar {
  private index = 0;
  private depth = 0;

  constructor(private readonly source: string) {}

  whole(): ModelTerm<CharacterSet> {
    const branches = this.regExp();
    if (this.next !== undefined) this.fail('a ")" that closes nothing');
    return groupTerm('choice', branches, ONCE);
  }

  private regExp(): ModelTerm<CharacterSet>[] {
    const branches = [this.branch()];
    while (this.take('|')) branches.push(this.branch());
    return branches;
  }

  private branch(): ModelTerm<CharacterSet> {
    const pieces: ModelTerm<CharacterSet>[] = [];
    while (this.next !== undefined && this.next !== '|' && this.next !== ')') pieces.push(this.piece());
    return groupTerm('sequence', pieces, ONCE);
  }

  private piece(): ModelTerm<CharacterSet> {
    if (!this.take('(')) return leafTerm(this.atom(), this.quantifier());
    const branches = this.nested(() => this.regExp(), ')');
    return groupTerm('choice', branches, this.quantifier());
  }

  private quantifier(): Occurs {
    const short = QUANTIFIERS.get(this.next);
    if (short !== undefined) this.index++;
    if (short !== undefined || this.next !== '{') return short ?? ONCE;
    const [, least, comma, most] = this.match(/\{(\d+)(,?)(\d*)\}/y) ?? this.fail('a count that is not {n} or {n,m}');
    const min = Number(least);
    const max = comma === '' ? min : most === '' ? Infinity : Number(most);
    return min <= max ? { min, max } : this.fail('a count whose least is above its most');
  }

  private atom(): CharacterSet {
    if (this.take('.')) return ANY_BUT_LINE_END;
    if (this.take('[')) return this.charClassExpr();
    if ('?*+]'.includes(this.next!)) this.fail(`a "${this.next}" that needs a backslash`);
    const found = this.charOrEsc();
    return typeof found === 'number' ? range(found, found) : found;
  }

  private charClassExpr(): CharacterSet {
    return this.nested(() => {
      const isNegated = this.take('^');
      const parts = [this.charRange()];
      while (this.next !== undefined && !this.sees(']') && !this.sees('-[')) parts.push(this.charRange());
      const subtracted = this.take('-[') ? this.charClassExpr() : undefined;
      return (code) => parts.some((part) => part(code)) !== isNegated && !subtracted?.(code);
    }, ']');
  }

  /** As in other processors, a hyphen that cannot make a range stands for itself. */
  private charRange(): CharacterSet {
    if (this.sees('[') || this.sees(']')) this.fail(`a "${this.next}" that needs a backslash`);
    const first = this.charOrEsc();
    if (typeof first !== 'number') return first;
    if (this.sees('-]') || this.sees('-[') || this.sees('--[') || !this.take('-')) return range(first, first);
    const last = this.charOrEsc();
    return typeof last === 'number' && last >= first ? range(first, last) : this.fail('a range with a wrong end');
  }

  /** One code point, or the set that an escape stands for. */
  private charOrEsc(): number | CharacterSet {
    if (!this.take('\\')) return this.character().codePointAt(0)!;
    const letter = this.character();
    if (PUNCTUATION.test(letter)) return letter.charCodeAt(0);
    const control = CONTROL_ESCAPES.get(letter);
    if (control !== undefined) return control;
    const lower = letter.toLowerCase();
    const set = lower === 'p' ? this.charProp() : multiCharacterSet(lower);
    if (set === undefined) this.fail(`the unknown escape \\${letter}`);
    return letter === lower ? set : complement(set);
  }

  private charProp(): CharacterSet {
    const name = this.match(/\{([\w-]+)\}/y)?.[1] ?? this.fail('a \\p with no {name}');
    return propertySet(name) ?? this.fail(`the unknown category or block ${describe(name)}`);
  }

  private nested<Result>(read: () => Result, closer: string): Result {
    if (++this.depth > DEEPEST_NESTING) this.fail(`more than ${DEEPEST_NESTING} levels of brackets`);
    const result = read();
    this.depth--;
    return this.take(closer) ? result : this.fail(`no "${closer}" where one is needed`);
  }

  private get next(): string | undefined {
    return this.source[this.index];
  }

  private character(): string {
    return this.match(/[^]/uy)?.[0] ?? this.fail('an end that comes too early');
  }

  private sees(text: string): boolean {
    return this.source.startsWith(text, this.index);
  }

  private take(text: string): boolean {
    const isThere = this.sees(text);
    if (isThere) this.index += text.length;
    return isThere;
  }

  private match(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.index;
    const found = sticky.exec(this.source);
    if (found !== null) this.index = sticky.lastIndex;
    return found;
  }

  private fail(fault: string): never {
    throw new XmlError('BAD_VALUE', `The pattern ${describe(this.source)} has ${fault}, at index ${this.index}`);
  }
}
