import { listFixtures, listInvalidFixtures } from '@bixml/fixtures';
import { decode, readRecordBatches } from '@bixml/from-xml';
import { transcodeDocument, transcodeRecords } from '@bixml/transcode';
import fc from 'fast-check';
import { cut, damage, joined, ordinaryDocument, runs, unusualDocument } from '../../../test/support/generators';
import { drain, nestedElements } from '../../../test/support/outcomes';
import { anySizes, encoding, reusing, summaryOf } from './support';

const settings = fc.record(
  {
    ignoreAttributes: fc.boolean(),
    xmlns: fc.boolean(),
    maxDepth: fc.integer({ min: 2, max: 12 }),
    doctypeEntities: fc.boolean(),
  },
  { requiredKeys: [] },
);
const changes = fc.oneof(fc.constant([]), fc.array(damage, { maxLength: 2 }));
const applied = (text, list) => list.reduce((changed, change) => change(changed), text);
/** Without the two things that are common in the generated documents, and always doubted. */
const plain = (xml) => xml.replaceAll('\ufffd', '\\n').replaceAll('xml:space', 'xml:lang');

/** Few names, so that they repeat and come back at every level. */
const { crowded } = fc.letrec((tie) => ({
  crowded: fc
    .tuple(
      fc.constantFrom('a', 'b', 'ab'),
      fc.constantFrom('', '', ' k="1"', ' xmlns="u"'),
      fc.array(
        fc.oneof(
          { maxDepth: 3 },
          joined([' ', '\r\n', 't', '\\', 'n', '&#10;', '😀', 'x'.repeat(99), '<![CDATA[ >]]>'], 2),
          { arbitrary: tie('crowded'), weight: 3 },
        ),
        { maxLength: 5 },
      ),
    )
    .map(([name, attributes, content]) => `<${name}${attributes}>${content.join('')}</${name}>`),
}));

/** Returns whether the short way has taken the document. */
function compareWhole(xml, options = {}, indent = '') {
  const losses = [[], []];
  const json = transcodeDocument(xml, options, { indent, onLostOrder: (...loss) => losses[0].push(loss) });
  if (json === undefined) return false;
  const written = Buffer.from(json).toString();
  const value = decode(xml, options, { onLostOrder: (...loss) => losses[1].push(loss) });
  expect([written, losses[0]]).toEqual([JSON.stringify(value, undefined, indent), losses[1]]);
  return true;
}

describe('a whole document', () => {
  test('is doubted, or gives what the ordinary way gives', () => {
    const document = fc.oneof(ordinaryDocument, ordinaryDocument.map(plain), crowded, unusualDocument);
    const indent = fc.constantFrom('', '', '  ', '\t'.repeat(11));
    fc.assert(
      fc.property(document, changes, fc.option(encoding), settings, indent, (xml, list, encode, options, step) => {
        compareWhole(encode ? encode(applied(xml, list)) : applied(xml, list), options, step);
      }),
      runs(3000),
    );
  });

  test('is not doubted if it is ordinary', () => {
    const document = fc
      .oneof(ordinaryDocument.map(plain), crowded)
      .filter((xml) => !xml.includes(']]>', 0) || !/[^[]\]\]>/.test(xml));
    fc.assert(
      fc.property(document, (xml) => compareWhole(xml, { maxDepth: 99 })),
      runs(500),
    );
  });

  test('gives the value of each fixture that it takes, and takes no broken one', () => {
    expect(listFixtures().filter(({ bytes }) => compareWhole(bytes)).length).toBeGreaterThan(listFixtures().length / 2);
    expect(listInvalidFixtures().filter(({ bytes }) => transcodeDocument(bytes, {}))).toEqual([]);
  });

  const names = (count) => Array.from({ length: count }, (_, index) => `<n${index}>${index}</n${index}>`).join('');
  const colliding = Array.from(
    { length: 16 },
    (_, bits) => `<${[1, 2, 4, 8].map((bit) => (bits & bit ? 'Aa' : 'BB')).join('')}/>`,
  );

  test.each([
    ['names that all come back', `<r>${names(5000)}${names(5000)}</r>`, true],
    ['the most growth', `<r>${'<a b=""/><c d=""/>'.repeat(50_000)}</r>`, true],
    ['long text to escape, beside children', Buffer.from(`<r>${'"\n€'.repeat(200_000)}<a/>"</r>`), true],
    ['a string with a few accents', `<r>${'<a>Crème brûlée à emporter</a>'.repeat(500)}</r>`, true],
    ['a string that is mostly Cyrillic', `<r>${'<a>Съешь ещё этих булок</a>'.repeat(500)}</r>`, false],
    ['a byte-order mark and an unused entity', '\ufeff<!DOCTYPE r [<!ENTITY e "é">]><p:r/>', true],
    ['the greatest depth', nestedElements(26), true],
    ['one level more', nestedElements(27), false],
    ['more names than the table holds', `<r>${names(50_001)}</r>`, false],
    ['names that collide', `<r>${colliding.join('')}</r>`, false],
    ['a very long name', `<${'n'.repeat(257)}/>`, false],
    ['a lone surrogate', '<r>\ud83d</r>', false],
    ['another encoding', Buffer.from('<?xml version="1.0" encoding="latin1"?><r>é</r>'), false],
  ])('with %s', (_, xml, isTaken) => {
    expect(compareWhole(xml, {}, ' ')).toBe(isTaken);
  });

  test('is left to the ordinary way under a shaping option', () => {
    expect(compareWhole('<r><a/></r>', { arrays: true })).toBe(false);
  });
});

/** Returns how many records went each way. */
async function compareStreams(chunks, options, summarize = summaryOf) {
  const counts = { short: 0, ordinary: 0 };
  const toLines = (records) => records.map((record) => `${JSON.stringify(record)}\n`).join('');
  const losses = [[], []];
  let lines = '';
  const error = await transcodeRecords(reusing(chunks), options, {
    onLostOrder: (...loss) => losses[0].push(loss),
    async lines(bytes) {
      lines += Buffer.from(bytes);
      counts.short += bytes.filter((byte) => byte === 0x0a).length;
    },
    async values(records) {
      lines += toLines(records);
      counts.ordinary += records.length;
    },
  }).catch((thrown) => thrown);
  const expected = await drain(readRecordBatches(chunks, options, { onLostOrder: (...loss) => losses[1].push(loss) }));
  expect([lines, summarize(error)]).toEqual([toLines(expected.items.flat()), summarize(expected.error)]);
  if (error === undefined) expect(losses[0][0]).toEqual(losses[1][0]);
  return counts;
}

describe('a stream', () => {
  test('gives the same lines and the same error, however it is cut', async () => {
    const element = (xml) => xml.replace(/^<\?xml.*?\?>|<!DOCTYPE a( .*?\])?>/g, '');
    const part = fc.oneof(
      crowded,
      ordinaryDocument.map(plain).map(element),
      ordinaryDocument.map(element),
      fc.constantFrom('&e;', '<a>&e;</a>', '\r', '\n'),
    );
    const envelope = fc.constantFrom(
      ...Array(5).fill([`<r>${'<a/><b><a/></b>'.repeat(9)}`, '</r>']),
      ['<!DOCTYPE r [<!ENTITY e "<a>x</a>">]><r>\n<b>', '</b></r>'],
      ['<r xml:space="preserve">', '</r>'],
      ['<?xml version="1.1"?><r>', '</r>'],
      ['', ''],
    );
    const each = fc.constantFrom('a', ['b', 'item'], '/*/*', '/*', '*/*/*');
    let short = 0;
    await fc.assert(
      fc.asyncProperty(
        envelope,
        fc.array(part, { minLength: 2, maxLength: 8 }),
        changes,
        encoding,
        anySizes,
        each,
        settings,
        async ([start, end], parts, list, encode, sizes, pattern, options) => {
          const bytes = encode(applied(start + parts.join('') + end, list));
          short += (await compareStreams(cut(bytes, sizes), { ...options, each: pattern, multipleRoots: start === '' }))
            .short;
        },
      ),
      runs(1200),
    );
    expect(short).toBeGreaterThan(2000);
  });

  const RECORD = '<p:i k="é">😀 text</p:i>\r\n';
  const many = RECORD.repeat(5000);
  const inFile = (xml) => cut(Buffer.from(xml), [65_536]);
  const whole = ({ message, excerpt } = {}) => ({ message, excerpt });

  test.each([
    ['records with a prefix', `<r>${many.repeat(4)}</r>`],
    ['records in groups', `<r>${`<g n="1"><h>x</h>${RECORD.repeat(50)}</g>`.repeat(400)}</r>`],
    ['empty records', `<r>${'<p:i k="some longer value"/>'.repeat(20_000)}</r>`],
    ['a doubt now and then', `<r>${`${RECORD.repeat(400)}<p:i xml:space="preserve"> </p:i>`.repeat(50)}</r>`],
    ['a record too large to hold', `<r>${many}<p:i>${'<a>x</a>'.repeat(600_000)}</p:i>${many.repeat(3)}</r>`],
    ['a long CDATA section', `<r>${many}<p:i><![CDATA[${'<a>'.repeat(200_000)}]]></p:i>${many.repeat(3)}</r>`],
    [
      'names that fill the table',
      `<r>${Array.from({ length: 60_000 }, (_, index) => `<p:i><n${index}/></p:i>`).join('')}</r>`,
    ],
  ])('takes the short way for nearly all of %s', async (_, xml) => {
    const { short, ordinary } = await compareStreams(inFile(xml), { each: 'p:i' });
    expect(short).toBeGreaterThan(5 * ordinary);
  });

  test.each([
    ['a wrong end tag', `<r>${many}<g>\n${many}</r> and what follows`],
    ['a fault on one long line', `<r>${many.replaceAll('\r\n', '')}<p:i a=1/><p:i>and what follows</p:i></r>`],
    ['lone carriage returns', `<r>${many.replaceAll('\n', '')}&nbsp;</r>`],
    ['an early end', `<r>${many}<p:i>te`],
    [
      'the limit of entities',
      `<!DOCTYPE r [<!ENTITY e "${'x'.repeat(9000)}">]><r>${many}<p:i>${'&e;'.repeat(999)}</p:i></r>`,
    ],
  ])('has the same message and excerpt for %s', async (_, xml) => {
    expect((await compareStreams(inFile(xml), { each: 'p:i' }, whole)).short).toBeGreaterThan(1000);
  });

  test('knows a stray byte from another encoding by what it has passed over', async () => {
    const chunks = ['<r><i/><i/', '><i/><i/><i/><i/>', '<i>é</i>', '<i>\n', [0xe9], '</i></r>'].map((chunk) =>
      Buffer.from(chunk),
    );
    expect((await compareStreams(chunks, { each: 'i' }, whole)).short).toBeGreaterThan(0);
  });

  test('gives each record as soon as its end has come', async () => {
    let count = 0;
    async function* live() {
      yield Buffer.from('<r>');
      for (let sent = 0; sent < 20; sent++) {
        expect(count).toBe(sent);
        yield Buffer.from('\n<i>x</i>');
      }
      yield Buffer.from('</r>');
    }
    const add = async () => void count++;
    await transcodeRecords(live(), { each: 'i' }, { lines: add, values: add });
  });
});
