import { XmlError } from '@bixml/core';
import fc from 'fast-check';
import { joined, runs } from '../../../test/support/generators';
import { Pattern } from '../src/pattern/pattern';
import { libxml2Verdicts, restriction, schemaOf } from './support';

/** A pattern, texts that match, and texts that do not. */
const CASES: [string, string[], string[]][] = [
  ['^a$', ['^a$'], ['a']],
  ['a|', ['a', ''], ['aa']],
  ['\\i\\c*', ['_a-1', 'é:'], ['1a', '-']],
  ['[\\i-[:]][\\c-[:]]*', ['a.b'], [':a', 'a:b']],
  ['[a-z-[aeiou]]+', ['bcd'], ['bad']],
  ['[^a-c]', ['d', '😀'], ['b', 'dd']],
  ['[-+a][a-]', ['--', '+a'], [',a']],
  ['\\p{IsBasicLatin}{1,3}', ['abc'], ['é', 'abcd', '']],
  ['\\P{IsGreek}\\p{Lu}', ['aÉ'], ['αA', 'aa']],
  ['\\d\\s\\w\\W', ['٣ é!'], ['1\u00a0a!', '1 _!']],
  ['.{2}', ['😀😀'], ['😀', 'a\n']],
  ['(ab){2,}c{0}', ['abab', 'ababab'], ['ab', 'ababc']],
];

test.each(CASES)('%s', async (pattern, matching, others) => {
  const texts = [...matching, ...others];
  expect(texts.filter((text) => new Pattern([pattern]).matches(text))).toEqual(matching);
  const xsd = schemaOf(`<xs:element name="v">${restriction('string', { pattern })}</xs:element>`);
  const verdicts = await libxml2Verdicts(
    xsd,
    texts.map((text) => `<v>${text}</v>`),
  );
  expect(texts.filter((_, index) => verdicts[index])).toEqual(matching);
});

test.each([
  '(',
  'a)',
  '[',
  '[]',
  '[b-a]',
  'a**',
  'a+?',
  '(?:a)',
  'a{2,1}',
  'a{,2}',
  '\\b',
  '\\',
  '\\p{IsElvish}',
  '('.repeat(5000),
])('%s is refused', (pattern) => expect(() => new Pattern([pattern])).toThrow(XmlError));

test('patterns that would backtrack, and counts beyond the states that are remembered', () => {
  const long = 'a'.repeat(30_000);
  expect(new Pattern(['([a-z]+ ?)*']).matches(`${long}!`)).toBe(false);
  expect(new Pattern(['(a{1,200}b?){1,150}']).matches(long)).toBe(true);
  expect(new Pattern([`${'('.repeat(30)}a${'){1,9}'.repeat(30)}`]).matches(long)).toBe(true);
  const counted = new Pattern(['.{30000,1000000}']);
  expect([long, long.slice(1), long].map((text) => counted.matches(text))).toEqual([true, false, true]);
});

test('it agrees with JavaScript where the two languages are the same', () => {
  const count = fc.constantFrom('', '', '?', '*', '+', '{2}', '{0,2}', '{2,3}', '{3,}', '{0}');
  const { branches } = fc.letrec<any>((tie) => ({
    atom: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('a', 'b', '.', '[ab]', '[^a]'),
      tie('branches').map((inner) => `(${inner})`),
    ),
    branch: fc.array(fc.tuple(tie('atom'), count), { maxLength: 3 }).map((pieces) => pieces.flat().join('')),
    branches: fc.array(tie('branch'), { minLength: 1, maxLength: 2 }).map((all) => all.join('|')),
  }));
  fc.assert(
    fc.property(branches, fc.array(joined(['a', 'a', 'b', 'c'], 7), { minLength: 8 }), (source: string, texts) => {
      const [ours, theirs] = [new Pattern([source]), new RegExp(`^(?:${source})$`)];
      expect(texts.map((text) => ours.matches(text))).toEqual(texts.map((text) => theirs.test(text)));
    }),
    runs(500),
  );
});

test('any text is a pattern that can be run, or an XmlError', () => {
  const pieces = [...'ab()[]{}|\\^-,?*+.12', '\\p{', 'L}', 'IsThai}', '\\c', '-[', '😀', '\ud800'];
  fc.assert(
    fc.property(joined(pieces, 10), joined(pieces), (source, text) => {
      try {
        new Pattern([source]).matches(text);
      } catch (error) {
        expect(error).toBeInstanceOf(XmlError);
      }
    }),
    runs(3000),
  );
});

test('any punctuation may be escaped', () => {
  expect(new Pattern(['\\/[\\:\\$]']).matches('/$')).toBe(true);
});

test.each([
  ['a?', 'a'],
  ['(ab?)?', 'ab'],
])('%s written 300 times takes just as many', (piece, text) => {
  const pattern = new Pattern([piece.repeat(300)]);
  expect([0, 300, 301].map((count) => pattern.matches(text.repeat(count)))).toEqual([true, true, false]);
});
