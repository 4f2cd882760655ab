import { Automaton } from '../automaton/automaton';
import { stepFrom, type Token } from '../automaton/state';
import { groupTerm, ONCE } from '../automaton/terms';
import type { CharacterSet } from './character-sets';
import { parsePattern } from './grammar';

const ASCII_SIZE = 0x80;
const MOST_REMEMBERED_CHARACTERS = 8192;

/**
 * Matches whole texts against any of several patterns.
 *
 * They are not turned into JavaScript's expressions, because those backtrack: with a pattern such as `([a-z]+ ?)*`,
 * which real schemas have, forty characters in a document would take hours. The library xspattern does not backtrack,
 * but it unrolls counts: version 3.1 takes most of a millisecond for an IBAN, and throws on `.{1,100000}`.
 */
export class Pattern {
  private readonly automaton: Automaton<CharacterSet>;
  private readonly asciiTokens = new Array<Token<CharacterSet> | undefined>(ASCII_SIZE).fill(undefined);
  private readonly otherTokens = new Map<number, Token<CharacterSet>>();

  constructor(sources: readonly string[]) {
    this.automaton = new Automaton(groupTerm('choice', sources.map(parsePattern), ONCE));
  }

  matches(text: string): boolean {
    const { automaton, asciiTokens } = this;
    let state = automaton.states.start;
    for (let index = 0; index < text.length; index++) {
      const code = text.codePointAt(index)!;
      if (code > 0xffff) index++;
      const token = code < ASCII_SIZE ? asciiTokens[code] : this.otherTokens.get(code);
      const step = stepFrom(state, token ?? this.learn(code));
      if (step === null) return false;
      state = step.state;
    }
    return state.isFinal;
  }

  private learn(code: number): Token<CharacterSet> {
    const token = this.automaton.tokenOf(this.automaton.leaves.filter((set) => set(code)));
    if (code < ASCII_SIZE) this.asciiTokens[code] = token;
    else if (this.otherTokens.size < MOST_REMEMBERED_CHARACTERS) this.otherTokens.set(code, token);
    return token;
  }
}
