import { fromXml, fromXmlStream } from '@bixml/from-xml';
import { cut } from '../../../test/support/generators';
import { drain, errorOf } from '../../../test/support/outcomes';

const MAP = '<osm><node>1</node><way>2</way><rel>3</rel><node>4</node></osm>';

/** The records, which must be the same for whole text and for single characters. */
async function read(xml, options) {
  const whole = await drain(fromXmlStream(xml, options));
  expect(await drain(fromXmlStream([...xml], options))).toEqual(whole);
  return whole.items;
}

test('several patterns give their records in document order', async () => {
  expect(await read(MAP, { each: ['way', '/osm/node'] })).toEqual(['1', '2', '4']);
});

test.each([
  { each: 'node|way' },
  { each: ['a', 'a b'] },
  { each: 'a,b' },
  { each: '@id' },
  { each: [] },
  { each: 'a', context: ['b|c'] },
])('%j can match nothing, and is refused', (options) => {
  expect(errorOf(() => fromXmlStream(MAP, options)).code).toBe('BAD_OPTION');
});

test('under unescapeNames a pattern may be any text', async () => {
  expect(await read('<r><a_x0020_b>1</a_x0020_b></r>', { each: 'a b', unescapeNames: true })).toEqual(['1']);
});

describe('context', () => {
  const hdr = '<p:Hdr k=" 1 ">h <I>i</I><![CDATA[&]]>\r\n<E/></p:Hdr>';
  const open = '<D xmlns:p="urn:p" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">';
  const [a, b] = ['<Acct id="a">A</Acct>', '<Acct id="b" xsi:nil="true"/>'];
  const [n1, n2, n3] = ['<N id="1"> x<I/></N>', '<N id="2"><N id="in"/></N>', '<N id="3"/>'];
  const xml = `${open}own${hdr}<S id="1" xml:space="preserve">own${a}<Bal/>${n1}${b}${n2}</S><S id="2">${n3}</S></D>`;
  const alone = [
    `${open}${hdr}<S id="1" xml:space="preserve">${a}${n1}</S></D>`,
    `${open}${hdr}<S id="1" xml:space="preserve">${b}${n2}</S></D>`,
    `${open}${hdr}<S id="2">${n3}</S></D>`,
  ];

  test.each([
    {},
    { trim: false, cdata: true, xmlns: false },
    { ignoreAttributes: true, empty: null },
    { namespaces: 'strip', nil: true },
    { namespaces: { 'urn:p': 'q' } },
    { namespaces: 'zend' },
    { ordered: true },
    { ordered: ['S'] },
    { raw: ['p:Hdr', 'N'] },
    { raw: ['I'], textOnly: ['N'] },
    { arrays: ['S', 'Acct', 'I'] },
    { keyBy: { Acct: 'id', N: 'id' } },
    { convention: 'xmltodict' },
    { rename: (name) => name.toLowerCase() },
    { transform: (value, { path }) => ({ path, value }) },
  ])('a record is what fromXml gives a document that holds only it, under %j', async (options) => {
    const records = await read(xml, { ...options, each: 'N', context: ['Hdr', 'p:Hdr', 'q:Hdr', 'Acct'] });
    expect(JSON.stringify(records)).toBe(JSON.stringify(alone.map((document) => fromXml(document, options))));
  });

  test.each([
    [MAP, { each: ['way', 'rel'], context: true }, [{ osm: { way: '2' } }, { osm: { rel: '3' } }]],
    [MAP, { each: 'way', context: true, arrays: true }, [{ osm: { way: '2' } }]],
    [MAP, { each: 'way', context: true, raw: ['osm'], textOnly: ['osm'] }, [{ osm: { way: '2' } }]],
    [MAP, { each: 'way', context: false }, ['2']],
    [MAP, { each: 'way', context: true, transform: (value) => (value === '2' ? undefined : value) }, []],
    ['<a>1</a>', { each: 'a', context: ['*'] }, [{ a: '1' }]],
    ['<r><a>1</a><b/><a>2</a><n/><a>3</a></r>', { each: 'n', context: ['*'] }, [{ r: { b: '', a: '2', n: '' } }]],
    ['<r><x><h/></x><n/></r>', { each: 'n', context: ['h'] }, [{ r: { n: '' } }]],
    ['<r><n/><s/><s><h/><n/></s></r>', { each: 's/n', context: ['*'], raw: ['s'] }, [{ r: { s: { h: '', n: '' } } }]],
    [
      '<r><s><n/></s><t><n/></t></r>',
      { each: 'n', context: ['*'] },
      [{ r: { s: { n: '' } } }, { r: { t: { n: '' } } }],
    ],
    [
      '<!DOCTYPE r [<!ENTITY e "<h>a<i/></h>">]><r>&e;<n/></r>',
      { each: 'n', context: ['h'], raw: ['h'] },
      [{ r: { h: 'a<i/>', n: '' } }],
    ],
    [
      '<r><h/><n/></r><r><n/></r>',
      { each: 'n', context: ['h'], multipleRoots: true },
      [{ r: { h: '', n: '' } }, { r: { n: '' } }],
    ],
  ])('%s under %j', async (document, options, expected) => {
    expect(JSON.stringify(await read(document, options))).toBe(JSON.stringify(expected));
  });

  test('changing one record does not change the next', async () => {
    const seen = [];
    for await (const { r } of fromXmlStream('<r k="1"><h k="1"><i/></h><n/><n/></r>', { each: 'n', context: ['h'] })) {
      seen.push(JSON.stringify(r));
      r['@attributes'].k = r.h['@attributes'].k = r.h.i = 'changed';
    }
    expect(seen[1]).toBe(seen[0]);
  });

  test('headers count against maxRecordSize only while they are held', async () => {
    const header = (name) => `<${name}>${'<i/>'.repeat(20)}</${name}>`;
    const options = { each: 'n', context: ['*/*'], maxRecordSize: 200 };
    const replaced = `<r>${`<s><n/>${header('h').repeat(9)}</s>`.repeat(9)}</r>`;
    expect((await drain(fromXmlStream(cut(replaced, [50]), { ...options, context: ['h'] }))).error).toBeUndefined();
    const held = `<r>${['a', 'b', 'c'].map(header).join('')}<n/></r>`;
    expect((await drain(fromXmlStream(held, options))).error).toMatchObject({ code: 'TOO_LARGE' });
  });
});
