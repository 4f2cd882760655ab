import { spawnSync } from 'node:child_process';
import { Readable } from 'node:stream';
import { listFixtures, listInvalidFixtures } from '@bixml/fixtures';
import { fromXml, fromXmlStream } from '@bixml/from-xml';
import fc from 'fast-check';
import { chunkSizes, cut, damage, ordinaryDocument, runs } from '../../../test/support/generators';
import { drain, errorOf } from '../../../test/support/outcomes';
import { ROOT } from '../../../test/support/project';
import { DocumentReader } from '../src/read/document-reader';
import { SourceText } from '../src/read/source-text';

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

const LONG = 'x>"]-?'.repeat(20_000);

test.each([
  ['text', `<a><b>${LONG}</b>`],
  ['a value', `<a><b k='${LONG}'/>`],
  ['many values', `<a><b ${Array.from({ length: 9000 }, (_, index) => `k${index}=">"`).join(' ')}/>`],
  ['CDATA', `<a><b><![CDATA[<${LONG}]]></b>`],
  ['a comment', `<a><!--<${LONG}--><b/>`],
  ['an instruction', `<a><?p <${LONG}?><b/>`],
  ['a DOCTYPE', `<!DOCTYPE a [<!--${LONG}--><!ENTITY e '${LONG}'>]><a><b/>`],
  ['text in XML 1.1', `<?xml version="1.1"?><a><b>${LONG}</b>`],
])('a live source gives a record as soon as it is whole, after %s that is long', async (_, xml) => {
  const asked = jest.fn();
  function* source() {
    yield* [...cut(xml.slice(0, -20), [5000]), ...xml.slice(-20)];
    asked();
  }
  await fromXmlStream(source(), { each: 'b' }).next();
  expect(asked).not.toHaveBeenCalled();
});

test('a long token is read over only a few times, however finely it is cut', async () => {
  const reads = jest.spyOn(DocumentReader.prototype, 'read');
  expect((await read(cut(`<a><b k='${LONG}'/></a>`, [10]), { each: 'b' })).items).toHaveLength(1);
  expect(reads.mock.calls.length).toBeLessThan(30);
  reads.mockRestore();
});

test('a fault in a long token is found before the token ends', async () => {
  const chunks = cut(`<a><b k="1>${'<c/>'.repeat(50_000)}`, [100])[Symbol.iterator]();
  expect((await read({ [Symbol.iterator]: () => ({ next: () => chunks.next() }) }, { each: 'b' })).error.code).toBe(
    'MALFORMED',
  );
  expect([...chunks].length).toBeGreaterThan(1000);
});

test('a stream lets go of what it has read', async () => {
  const appends = jest.spyOn(SourceText.prototype, 'append');
  await read(cut(`<a>${'<b>1</b><c/>'.repeat(20_000)}</a>`, [1000]), { each: 'b' });
  expect(appends.mock.contexts[0].text.length).toBeLessThan(2000);
  appends.mockRestore();
});

test.each(['\r\n', '😀'])('%j is counted once, wherever the text that is let go ends', async (pair) => {
  for (let shift = 0; shift < 8; shift++) {
    const xml = `<a>${`<b>${pair.repeat(90)}</b>`.repeat(3)}${' '.repeat(shift)}<b/></c>`;
    const { line, column } = errorOf(() => fromXml(xml));
    expect((await read(cut(xml, [xml.length - 4]), { each: 'b' })).error).toMatchObject({ line, column });
  }
});

test('raw content is whole when its start has been let go', async () => {
  const content = '<i>é</i>\r\n'.repeat(20_000);
  expect(await read(cut(`<a><b>${content}</b></a>`, [999]), { each: 'b', raw: ['b'] })).toEqual({ items: [content] });
});

test.each(['utf8', 'utf16le'])('a source may reuse its buffer, in %s', async (encoding) => {
  function* source() {
    const buffer = Buffer.alloc(5);
    for (const chunk of cut(Buffer.from(`\ufeff<a>${'<b>é日😀</b>'.repeat(500)}</a>`, encoding), [5]))
      yield buffer.subarray(0, chunk.copy(buffer));
  }
  expect(await read(source(), { each: 'b' })).toEqual({ items: Array(500).fill('é日😀') });
});

test('a record that is kept does not keep its chunk', () => {
  // Were the 400 chunks kept, they would not fit the heap.
  const script = `const { fromXmlStream } = require('bixml');
    const text = 'longer than thirteen';
    const record = \`<b k="\${text}">\${text}<c>\${text}</c><d><![CDATA[\${text}]]></d><e>\${text}<i/></e></b>\`;
    function* source() {
      yield '<a>';
      for (let count = 0; count < 400; count++) yield Buffer.from(\`\${record}<z>日\${'x'.repeat(60000)}</z>\`);
      yield '</a>';
    }
    (async () => {
      const kept = [];
      for await (const item of fromXmlStream(source(), { each: 'b', cdata: true, ordered: ['e'] })) kept.push(item);
      console.log(kept.length);
    })();`;
  const { stdout } = spawnSync(process.execPath, ['--max-old-space-size=24', '-e', script], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  expect(stdout).toBe('400\n');
});
