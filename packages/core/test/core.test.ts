import { advancePosition, excerptAt, isName, isPathPattern, matchPattern, XmlError } from '@bixml/core';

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
