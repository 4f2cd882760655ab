import { deflateSync, gzipSync } from 'node:zlib';
import { decodeXmlBytes, fromXml, fromXmlStream, xmlToTree } from '@bixml/from-xml';
import fc from 'fast-check';
import { cut, runs } from '../../../test/support/generators';
import { drain, errorOf, outcomeOf } from '../../../test/support/outcomes';

function declared(label, content) {
  return Buffer.concat([
    Buffer.from(`<?xml version="1.0" encoding="${label}"?>\n<a>`),
    Buffer.from(content),
    Buffer.from('</a>'),
  ]);
}

test.each([
  ['ISO-8859-1', [0xe9, 0x80], 'é€'],
  ['cp1251', [0xc4, 0xe0], 'Да'],
  ['cp932', [0x93, 0xfa, 0x7f], '日\x7f'],
  ['EUC-KR', [0xb0, 0xa1, 0x8c, 0x63], '가똠'],
  ['cp949', [0x81, 0x41, 0xc6, 0x52], '갂힣'],
  ['GBK', [0xd6, 0xd0, 0x81, 0x30, 0x84, 0x36], '中¥'],
  ['Big5', [0xa4, 0xa4], '中'],
  ['utf-16', [0xc3, 0xa9], 'é'],
  ['UTF-8', [0xef, 0xbf, 0xbd], '\ufffd'],
])('the declaration %s is followed', (label, content, text) => {
  expect(fromXml(declared(label, content))).toEqual({ a: text });
});

test.each(['\ufeff<a>é😀</a>', '<a>é😀</a>'])('UTF-16 is found in both byte orders: %j', (xml) => {
  expect(decodeXmlBytes(Buffer.from(xml, 'utf16le'))).toBe('<a>é😀</a>');
  expect(decodeXmlBytes(Buffer.from(xml, 'utf16le').swap16())).toBe('<a>é😀</a>');
});

test('a byte-order mark wins over the declaration, and the option over both', () => {
  expect(fromXml(Buffer.concat([Buffer.from('\ufeff'), declared('latin1', 'é')]))).toEqual({ a: 'é' });
  expect(fromXml(declared('UTF-8', [0xe9]), { encoding: 'latin1' })).toEqual({ a: 'é' });
});

test('an ArrayBuffer is read', () => {
  expect(fromXml(new TextEncoder().encode('<a>é</a>').buffer)).toEqual({ a: 'é' });
});

test.each([
  ['UTF-8', [0x78, 0xe9]],
  ['UTF-8', [0x78, 0xed, 0xa0, 0x80]],
  ['Shift_JIS', [0x78, 0x81, 0x20]],
  ['EUC-KR', [0x78, 0xc9, 0xa1]],
  ['EUC-JP', [0x78, 0x85]],
  ['Big5', [0x78, 0x88, 0x40]],
])('an invalid byte in %s is an error with its place', (label, content) => {
  expect(errorOf(() => fromXml(declared(label, content)))).toMatchObject({ code: 'BAD_ENCODING', line: 2, column: 5 });
});

async function streamErrorOf(bytes, size) {
  return (await drain(fromXmlStream(cut(bytes, [size]), { each: 'a' }))).error;
}

test.each([
  ['gzip', gzipSync('<a/>')],
  ['zlib', deflateSync('<a/>')],
  ['zip', Buffer.from('504b0304140000000800', 'hex')],
  ['bzip2', Buffer.from('BZh91AY&SY')],
  ['xz', Buffer.from('fd377a585a000004', 'hex')],
  ['zstd', Buffer.from('28b52ffd2404', 'hex')],
  ['lz4', Buffer.from('04224d186440', 'hex')],
  ['7z', Buffer.from('377abcaf271c', 'hex')],
  ['rar', Buffer.from('526172211a0700', 'hex')],
])('%s data is named, whole and in a stream, whatever encoding is chosen', async (format, bytes) => {
  const expected = { code: 'BAD_ENCODING', message: expect.stringContaining(`is ${format} data`) };
  expect(errorOf(() => fromXml(bytes))).toMatchObject(expected);
  expect(errorOf(() => xmlToTree(bytes, { encoding: 'latin1' }))).toMatchObject(expected);
  expect(await streamErrorOf(bytes, 1)).toMatchObject(expected);
});

test('text that only resembles a signature is decoded', () => {
  expect(decodeXmlBytes(Buffer.from('PK BZh'))).toBe('PK BZh');
});

test.each([
  ['after', 'Мир', '', 1],
  ['long after', `é${'x'.repeat(200_000)}`, '', 4096],
  ['before', '', 'Мир', 4096],
])('a stray byte %s good UTF-8 gets no advice to change the encoding', async (_, before, after, size) => {
  const bytes = declared('UTF-8', [...Buffer.from(before), 0x92, ...Buffer.from(after)]);
  for (const { message } of [errorOf(() => fromXml(bytes)), await streamErrorOf(bytes, size)]) {
    expect(message).toContain('the text around them is');
    expect(message).not.toMatch(/windows-1252|option encoding/);
  }
});

test.each([
  ['Latin-1', [0x63, 0xe9, 0x20]],
  ['GBK, of which one pair is valid UTF-8 by chance', [0xc4, 0xa3, 0xd6, 0xd0, 0xce, 0xc4]],
])('undeclared %s gets the advice to name the encoding', (_, content) => {
  expect(errorOf(() => fromXml(declared('UTF-8', content))).message).toMatch(/windows-1252.*the option encoding/);
});

test('an unknown encoding names the option that helps', () => {
  expect(errorOf(() => fromXml(declared('klingon', 'x'))).message).toMatch(/"klingon".*the option encoding/);
  expect(errorOf(() => fromXml(Buffer.from([0xff, 0xfe, 0, 0, 0x3c, 0, 0, 0]))).message).toContain('UTF-32');
});

test('a tree, which keeps the declaration, overlooks a false UTF-16 only as .NET spells it', () => {
  expect(xmlToTree(declared('utf-16', 'x')).children).toHaveLength(3);
  expect(errorOf(() => xmlToTree(declared('UTF-16', 'x'))).code).toBe('BAD_ENCODING');
});

test('any bytes give text or BAD_ENCODING', () => {
  const label = fc.constantFrom(
    'UTF-8',
    'UTF-16',
    'cp932',
    'cp949',
    'cp950',
    'gb18030',
    'euc-jp',
    'iso-2022-jp',
    'cp874',
    'cp1',
    'iso-2022-kr',
  );
  const bytes = fc.oneof(
    fc.uint8Array(),
    fc.tuple(label, fc.uint8Array()).map((parts) => declared(...parts)),
  );
  fc.assert(
    fc.property(bytes, (input) => {
      const { value, error } = outcomeOf(() => decodeXmlBytes(input));
      expect(error?.code ?? typeof value).toMatch(/^(BAD_ENCODING|string)$/);
    }),
    runs(1000),
  );
});
