import { Readable } from 'node:stream';
import { listFixtures, listInvalidFixtures } from '@bixml/fixtures';
import { fromXml, fromXmlStream } from '@bixml/from-xml';
import fc from 'fast-check';
import { chunkSizes, cut, damage, ordinaryDocument, runs } from '../../../test/support/generators';
import { drain, errorOf } from '../../../test/support/outcomes';

const XML = '<a><b>1</b><c><b>é<b>2</b></b></c></a>';
const RECORDS = ['1', { b: '2', '@text': 'é' }];

async function read(source, options) {
  const { items, error } = await drain(fromXmlStream(source, options));
  return { items, error: error && { code: error.code, line: error.line, column: error.column } };
}

test.each([
  ['a string', () => XML],
  ['an array of strings', () => [...XML]],
  ['a Node stream', () => Readable.from(cut(Buffer.from(XML), [1]))],
  ['a web stream', () => new Blob([XML]).stream()],
  ['a web stream that is not iterable', () => ({ getReader: () => new Blob([XML]).stream().getReader() })],
])('records come from %s', async (_, source) => {
  expect(await read(source(), { each: 'b' })).toEqual({ items: RECORDS });
});

test.each(listFixtures())('$name, byte by byte', async ({ bytes, expected }) => {
  expect(await read(cut(bytes, [1]), { each: '/*' })).toEqual({ items: Object.values(expected.withAttributes) });
});

test.each(listInvalidFixtures())('$name fails, byte by byte', async ({ bytes, error }) => {
  expect((await read(cut(bytes, [1]), { each: '/*' })).error).toMatchObject(error);
});

test('a record is what fromXml gives, under any options', async () => {
  const options = fc.constantFrom(
    {},
    { trim: false },
    { cdata: true },
    { raw: ['b'] },
    { arrays: true, convention: 'xmltodict' },
  );
  await fc.assert(
    fc.asyncProperty(ordinaryDocument, options, chunkSizes, async (xml, chosen, sizes) => {
      expect(await read(cut(xml, sizes), { ...chosen, each: '/*' })).toEqual({
        items: Object.values(fromXml(xml, chosen)),
      });
    }),
    runs(200),
  );
});

test('however the input is cut, the records and the error are the same', async () => {
  const form = fc.constantFrom(
    (xml) => xml,
    (xml) => Buffer.from(xml),
    (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le'),
  );
  await fc.assert(
    fc.asyncProperty(ordinaryDocument, fc.option(damage), form, chunkSizes, async (xml, change, encode, sizes) => {
      const whole = encode(change?.(xml) ?? xml);
      expect(await read(cut(whole, sizes), { each: '/*/*' })).toEqual(await read([whole], { each: '/*/*' }));
    }),
    runs(500),
  );
});

test.each([
  ['cut short', '<a><b>1</b>\n<b>2', 'MALFORMED'],
  ['broken', '<a><b>1</b>\n<b>2</c><b>3</b></a>', 'MALFORMED'],
  ['in the wrong encoding', Buffer.from('<a><b>1</b>\n<b>é</b></a>', 'latin1'), 'BAD_ENCODING'],
])('a document that is %s gives its complete records first', async (_, xml, code) => {
  expect(await read([xml], { each: 'b' })).toMatchObject({ items: ['1'], error: { code, line: 2 } });
});

test('lines are counted across chunks that are long gone', async () => {
  const xml = `<a>${'<b>1</b>\r\n'.repeat(30_000)}  <b></c>`;
  expect((await read(cut(xml, [999]), { each: 'b' })).error).toEqual({ code: 'MALFORMED', line: 30_001, column: 6 });
});

test.each([
  ['a record', `<b>${'<c/>'.repeat(100)}</b>`],
  ['a record of CDATA', `<b>${'<![CDATA[x]]>'.repeat(100)}</b>`],
  ['a comment outside the records', `<!--${'x'.repeat(400)}-->`],
  ['an attribute outside the records', `<c d="${'x'.repeat(400)}"/>`],
])('%s past maxRecordSize is too large', async (_, part) => {
  const chunks = cut(`<a>${'<b>1</b>'.repeat(50)}${part}</a>`, [64]);
  const { items, error } = await read(chunks, { each: 'b', maxRecordSize: 200 });
  expect([items.length, error.code]).toEqual([50, 'TOO_LARGE']);
  expect((await read(chunks, { each: 'b', maxRecordSize: 2000 })).error).toBeUndefined();
});

test('an error of the source reaches the caller as it is', async () => {
  const failure = new TypeError('The line went dead');
  async function* source() {
    yield '<a><b>1</b><b>';
    throw failure;
  }
  const { items, error } = await drain(fromXmlStream(source(), { each: 'b' }));
  expect(items).toEqual(['1']);
  expect(error).toBe(failure);
});

test('leaving the loop closes the source, which is read no further than needed', async () => {
  let pulls = 0;
  const cancel = jest.fn();
  const endless = new ReadableStream(
    { pull: (queue) => queue.enqueue(pulls++ === 0 ? '<a>' : '<b>1</b>'), cancel },
    { highWaterMark: 0 },
  );
  for await (const record of fromXmlStream(endless, { each: 'b' })) if (record === '1') break;
  expect([pulls, cancel.mock.calls.length]).toEqual([2, 1]);
});

test('a wrong call throws at once', () => {
  expect(errorOf(() => fromXmlStream(XML, {})).code).toBe('BAD_OPTION');
  expect(errorOf(() => fromXmlStream(5, { each: 'b' })).code).toBe('BAD_VALUE');
});
