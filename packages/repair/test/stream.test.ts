import { fromXmlStream } from '@bixml/from-xml';
import { repairXmlStream } from '@bixml/repair';
import { repairToUtf8 } from '@bixml/repair/internal';
import { cut } from '../../../test/support/generators';
import { drain, errorOf } from '../../../test/support/outcomes';
import { bytesOf, streamOutcome, wholeOutcome } from './support';

const D = '<?xml version="1.0"?>';

/** For each piece that the stream yields, how many chunks it had asked for by then. */
async function chunksAskedFor(chunks) {
  let asked = 0;
  function* source() {
    for (const chunk of chunks) {
      asked++;
      yield chunk;
    }
  }
  const pieces = [];
  for await (const piece of repairXmlStream(source())) pieces.push([asked, piece]);
  return pieces;
}

test('it feeds fromXmlStream, and reports every repair', async () => {
  let count = 0;
  const repaired = repairXmlStream(cut(`<r>${'<i>Q&A</i>'.repeat(1500)}`, [1000]), { onRepair: () => count++ });
  expect(await drain(fromXmlStream(repaired, { each: 'i' }))).toEqual({ items: Array(1500).fill('Q&A') });
  expect(count).toBe(1501);
});

test('after a declaration nothing is held back but an unfinished token', async () => {
  expect(await chunksAskedFor([`${D}<a>x`, 'y&am', 'p;<![CDATA[z]', ']><b', '/></a>'])).toEqual([
    [1, `${D}<a>x`],
    [2, 'y'],
    [3, '&amp;<![CDATA[z'],
    [4, ']]>'],
    [5, '<b/></a>'],
  ]);
});

test('a long tag is passed on as soon as it ends', async () => {
  const pieces = await chunksAskedFor([`${D}<a><b c="`, ...Array(100).fill('x'.repeat(1000)), '"/>', '</a>']);
  expect(pieces.map(([asked]) => asked)).toEqual([1, 102, 103]);
});

test('without a declaration, the first 8,192 characters are held back', async () => {
  const [[asked]] = await chunksAskedFor(['<a>', ...Array(20).fill('x'.repeat(1000)), '</a>']);
  expect(asked).toBe(10);
});

test('a root long after a late declaration is waited for', async () => {
  const document = `<?xml version="1.0" encoding="cp1251"?>${'<!---->'.repeat(3000)}<a>\xc4</a>${' '.repeat(20_000)}`;
  const { xml } = await streamOutcome(cut(bytesOf(`<b>Warning</b>${document}`), [50]));
  expect(xml).toBe(document.replace('\xc4', 'Д'));
});

test.each([
  ['a comment', '<!--', 'x'],
  ['a quote', '<b c="', 'x'],
  ['a name', '&', 'x'],
  ['a tag full of forbidden characters', '<b', '\0'],
])('maxRecordSize bounds %s that never ends', async (_, opening, filler) => {
  const input = `${D}<a>\n${opening}${filler.repeat(200)}`;
  const expected = { code: 'TOO_LARGE', line: 2, column: 1 };
  expect(wholeOutcome(input, { maxRecordSize: 100 })).toEqual(expected);
  expect(await streamOutcome(cut(input, [7]), { maxRecordSize: 100 })).toEqual(expected);
});

test('maxRecordSize does not bound text or CDATA', () => {
  const xml = `<a>${']x'.repeat(200)}<![CDATA[${']'.repeat(400)}]]></a>`;
  expect(wholeOutcome(xml, { maxRecordSize: 20 })).toEqual({ xml, repairs: [] });
});

test('what was mended comes before an error, also one of the source', async () => {
  const refused = await drain(repairXmlStream(['<e>Q&A</e><e/>']));
  expect([refused.items.join(''), refused.error.code]).toEqual(['<e>Q&amp;A</e>', 'MALFORMED']);
  const error = new Error('The connection was reset');
  function* failing() {
    yield '<r><i>&</i><i';
    throw error;
  }
  expect(await drain(repairXmlStream(failing()))).toEqual({ items: ['<r><i>&amp;</i>'], error });
});

test('leaving the loop closes the source', async () => {
  const cancel = jest.fn();
  const source = new ReadableStream({ pull: (controller) => controller.enqueue(`${D}<a>`), cancel });
  const stream = repairXmlStream(source);
  await stream.next();
  await stream.return();
  expect(cancel).toHaveBeenCalled();
});

test('a source may reuse its buffer', async () => {
  const input = bytesOf('<a>\xd0\x9c\xe9\xe2\x82\xac</a>');
  function* reusing() {
    const buffer = Buffer.alloc(1);
    for (const byte of input) yield buffer.fill(byte);
  }
  expect((await streamOutcome(reusing())).xml).toBe('<a>Мé€</a>');
});

test('wrong arguments are refused at once', () => {
  expect(errorOf(() => repairXmlStream([], { onRepair: true })).code).toBe('BAD_OPTION');
  expect(errorOf(() => repairXmlStream(5)).code).toBe('BAD_VALUE');
});

test('text for a UTF-8 file starts with a declaration that is true', async () => {
  const declare = (label) => `<?xml version='1.0' encoding='${label}'?>`;
  const input = bytesOf(`\n ${declare('latin1')}<a>\xe9</a>${declare('latin1')}<a/>`);
  const { items } = await drain(repairToUtf8(cut(input, [1]), { multipleRoots: true }));
  expect(items.join('')).toBe(`${declare('UTF-8')}<a>é</a>${declare('UTF-8')}<a/>`);
});
