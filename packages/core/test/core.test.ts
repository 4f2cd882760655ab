import {
  advancePosition,
  excerptAt,
  findTokenEnd,
  isName,
  isPathPattern,
  matchPattern,
  spell,
  theOption,
  TokenEndSearch,
  wordingOf,
  words,
  XmlError,
} from '@bixml/core';

test.each([
  ['item', true],
  ['channel/item', true],
  ['/rss/*/item', true],
  ['*', true],
  ['/item', false],
  ['/rss/channel', false],
  ['rss/item', false],
  ['*/rss/channel/item', false],
])('the pattern %s against /rss/channel/item is %s', (pattern, expected) => {
  expect(matchPattern(pattern)(['rss', 'channel', 'item'])).toBe(expected);
});

test.each(['', '/', 'a/', '//a', 'a[1]', '**/a', 'item*'])('%j is no pattern', (pattern) => {
  expect(isPathPattern(pattern)).toBe(false);
});

test('names follow XML 1.0', () => {
  expect(['a', ':', '_1', 'é', '名', '𐐀', 'a·b'].filter((name) => !isName(name))).toEqual([]);
  expect(['', '1', '-a', 'a b', 'a\n', '·', '\ud801', 'a×'].filter(isName)).toEqual([]);
});

test('a position counts each kind of line end once, and columns in characters', () => {
  expect(advancePosition({ line: 1, column: 1 }, 'a\r\nb\rc\n😀x')).toEqual({ line: 4, column: 3 });
});

test('an excerpt hides control characters', () => {
  expect(excerptAt('one\nt\x1bwo\nthree', 6)).toBe('t\ufffdwo\n  ^');
});

test('an error says where', () => {
  expect(new XmlError('MALFORMED', 'Wrong', { line: 2, column: 3 }).message).toBe('Wrong (line 2, column 3)');
  expect(new XmlError('CYCLE', 'Wrong', { path: '/a' })).toMatchObject({ name: 'XmlError', message: 'Wrong (at /a)' });
  expect(new Error('Wrong')).not.toBeInstanceOf(XmlError);
});

test.each([
  'some > text<',
  '<a b=">" c=\'">\'>',
  '<!-- > -- "-->',
  '<![CDATA[ > ]] "]]>',
  '<?p > "?>',
  '<!DOCTYPE a ">" [<!ENTITY e "]>"><!-- "]> --><?p \']>?>]>',
])('the end of %s is found wherever it is cut', (token) => {
  const text = `${token}<z>"'-->]]>?>`;
  expect(findTokenEnd(`<y>${text}`, 3)).toBe(3 + token.length);
  for (let length = 0; length < token.length; length++) {
    const search = new TokenEndSearch();
    expect([...token.slice(0, length)].filter((piece) => search.findIn(piece) !== -1)).toEqual([]);
    expect(search.findIn(text.slice(length))).toBe(token.length - length);
  }
});

test('an error carries its option as data, and text that only looks like one stays text', () => {
  const error = new XmlError('BAD_VALUE', words`${theOption('maxDepth')} is low for ${'"the option x"'}`);
  expect([error.reason, error.option]).toEqual(['The option maxDepth is low for "the option x"', 'maxDepth']);
  expect(spell(wordingOf(error), ({ name }) => `--${name}`)).toBe('--maxDepth is low for "the option x"');
});
