import {
  checkOptions,
  CONVENTION,
  describe as show,
  excerptAt,
  NAMESPACE_MAP,
  PATH_PATTERNS,
  XmlError,
} from '@bixml/core';
import { errorOf } from '../../../test/support/outcomes';

test.each([
  ['\x1b', '\\u001b'],
  ['\n', '\\n'],
  ['\x7f', '\\u007f'],
  ['\x9b', '\\u009b'],
  ['\u202e', '\\u202e'],
  ['\u2066', '\\u2066'],
  ['\u2028', '\\u2028'],
])('%j reaches no message', (character, escape) => {
  const error = new XmlError('BAD_VALUE', `a${character}`, { path: `/b${character}` });
  expect([error.message, error.path]).toEqual([`a${escape} (at /b${escape})`, `/b${character}`]);
  expect(show(character)).toBe(`"${escape}"`);
  if (character !== '\n') expect(excerptAt(`a${character}b`, 2)).toBe('a\ufffdb\n  ^');
});

test('letters of any script stay in a message', () => {
  expect(new XmlError('BAD_VALUE', 'é שלום 👩‍💻').message).toBe('é שלום 👩‍💻');
});

test.each([
  [CONVENTION, { attributesKey: 'attr' }, 'one that lacks textKey'],
  [CONVENTION, { textKey: 't' }, 'one that has neither of attributesKey and attributePrefix'],
  [
    CONVENTION,
    { textKey: 't', attributesKey: 'a', attributePrefix: '@' },
    'one that has both of attributesKey and attributePrefix',
  ],
  [CONVENTION, { textKey: 't', attributesKey: 't' }, 'one that has "t" as two keys'],
  [CONVENTION, { textKey: '', attributesKey: 'a' }, 'one that has "" as a key'],
  [CONVENTION, { textKey: 't', attributePrefix: 1 }, 'one that has 1 as a prefix'],
  [CONVENTION, { text: 't' }, 'one that has the key "text"'],
  [NAMESPACE_MAP, { 'urn:a': 'a', 'urn:b': 5 }, '{ "urn:b": 5, … }'],
  [PATH_PATTERNS, ['a', 'b[1]'], '["b[1]", …]'],
  [PATH_PATTERNS, {}, 'an object with no keys'],
  [NAMESPACE_MAP, [], 'an empty array'],
])('a refused object or array shows its fault (case %#)', (rule, value, shown) => {
  expect(errorOf(() => checkOptions('f', { value }, { value: rule })).reason.split(', not ')[1]).toBe(shown);
});
