import { Readable } from 'node:stream';
import { XmlError } from '@bixml/core';
import { z } from 'zod';
import { drain } from '../../../test/support/outcomes';
import {
  attribute,
  choice,
  codecOf,
  complex,
  element,
  MANY,
  OPTIONAL,
  pathsOf,
  rootOf,
  schemaOf,
  sequence,
  XSI,
} from './support';

const entry = complex(
  'entry',
  sequence(element('sum', 'int') + element('kind', 'QName', OPTIONAL)),
  `nillable="true" ${MANY}`,
);
const account = complex('account', sequence(element('iban')), OPTIONAL);
const statement = complex(
  'statement',
  sequence(account + element('balance', 'int', MANY) + entry + element('end', 'int')) + attribute('no', 'int'),
  MANY,
);
const codec = codecOf(schemaOf(rootOf(sequence(statement))));

const entries = (count) => Array.from({ length: count }, (_, index) => `<entry><sum>${index}</sum></entry>\n`).join('');
const documentOf = (content, end = '<end>0</end>') => `<r ${XSI}>\n<statement no="1">${content}${end}</statement></r>`;
const read = (source, options = {}) => drain(codec.decodeStream(source, { each: 'entry', ...options }));

test('the records are what decode has, however the input is cut', async () => {
  const xml = documentOf(
    `${entries(3)}<entry xsi:nil="true"/><entry xmlns:p="urn:p"><sum>1</sum><kind>p:a</kind></entry>`,
  );
  const { entry: expected } = codec.decode(xml).r.statement[0];
  for (const source of [xml, [...xml], Buffer.from(xml)]) expect(await read(source)).toEqual({ items: expected });
  expect(await read(xml, { each: ['sum', '/r/*/end'] })).toEqual({ items: [0, 1, 2, 1, 0] });
});

test('with context, ancestors and headers have their shape, and records share nothing', async () => {
  const xml = documentOf(`<account><iban>X</iban></account><balance>1</balance><balance>2</balance>${entries(2)}`);
  const { items } = await read(xml, { context: ['account', 'balance', 'statement'] });
  const around = (sum) => ({ r: { statement: [{ '@no': 1, account: { iban: 'X' }, balance: [2], entry: { sum } }] } });
  expect(items).toEqual([around(0), around(1)]);
  expect(items[0].r.statement[0].account).not.toBe(items[1].r.statement[0].account);
});

test('an ancestor or a header in @children stays there, but the record is a key', async () => {
  const content = choice(element('title') + element('item', 'QName') + '<xs:element ref="r"/>', MANY);
  const records = codecOf(schemaOf(rootOf(content))).decodeStream(
    '<r xmlns:p="urn:p"><title>t</title><r><item>p:a</item></r></r>',
    { each: 'item', context: ['title'] },
  );
  expect((await drain(records)).items).toEqual([
    { r: { '@children': [{ title: 't' }, { r: { '@xmlns:p': 'urn:p', item: 'p:a' } }] } },
  ]);
});

test('a fault comes after the records before it, with its true path and place', async () => {
  const { items, error } = await read(documentOf(`${entries(5000)}<entry><sum>x</sum></entry>${entries(1)}`));
  expect(error).toBeInstanceOf(z.ZodError);
  expect([items.length, pathsOf(error.issues), error.issues[0].params]).toEqual([
    5000,
    ['r/statement/0/entry/5000/sum'],
    { line: 5002, column: 8 },
  ]);
});

test('a fault at an end tag has the place of a start tag that is long gone', async () => {
  const { error } = await read(documentOf(entries(5000), ''));
  expect(error.issues).toMatchObject([{ path: ['r', 'statement', 0], params: { line: 2, column: 1 } }]);
});

test('broken XML is an issue with its code', async () => {
  const { items, error } = await read(documentOf(`${entries(2)}</entry>`));
  expect([items.length, error.issues[0].params.code]).toEqual([2, 'MALFORMED']);
});

test('with onIssue it reads leniently, and that hears of every issue', async () => {
  const issues = [];
  const { items } = await read(documentOf('<entry><sum>x</sum><new>1</new></entry>'.repeat(150)), {
    onIssue: (issue) => issues.push(issue),
  });
  expect([items, issues.length]).toEqual([Array(150).fill({ sum: 'x' }), 300]);
  expect(issues.at(-1)).toMatchObject({ path: ['r', 'statement', 0, 'entry', 149, 'new'], params: { found: '1' } });
});

test.each<any>([
  ['a record', `<entry><sum>1</sum>${'<!-- -->'.repeat(20)}</entry>`, {}],
  ['a header', `<account>${'<!-- -->'.repeat(20)}<iban/></account>`, { context: ['account'] }],
  ['a text', `<account><iban>${'<![CDATA[0123456789]]>'.repeat(20)}</iban></account>`, {}],
  ['what is left out', `<new>${'<i/>'.repeat(50)}</new>`, { onIssue() {} }],
])('maxRecordSize bounds %s', async (_, content, options) => {
  const results = await Promise.all(
    [100, 1000].map((maxRecordSize) => read([...documentOf(content)], { maxRecordSize, ...options })),
  );
  expect(results.map(({ error }) => error?.issues[0].params.code)).toEqual(['TOO_LARGE', undefined]);
});

test("the caller's own errors pass as they are", async () => {
  const own = new XmlError('BAD_VALUE', 'Mine');
  const fail = () => {
    throw own;
  };
  const failing = (function* () {
    yield `<r><statement>${entries(1)}`;
    fail();
  })();
  expect(await read(failing)).toEqual({ items: [{ sum: 0 }], error: own });
  expect((await read(documentOf('<new/>'), { onIssue: fail })).error).toBe(own);
});

test('leaving the loop closes the source', async () => {
  const source = Readable.from([`<r><statement>${entries(1)}`, entries(1)]);
  for await (const _ of codec.decodeStream(source, { each: 'entry' })) break;
  expect(source.destroyed).toBe(true);
});

test.each<any>([{}, { each: 'a|b' }, { each: 'a', arrays: true }])('the options %j are refused at once', (options) => {
  expect(() => codec.decodeStream('', options)).toThrow(expect.objectContaining({ code: 'BAD_OPTION' }));
});
