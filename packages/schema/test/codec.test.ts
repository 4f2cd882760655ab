import { execFileSync } from 'node:child_process';
import { xmlCodec } from '@bixml/schema';
import { z } from 'zod';
import { errorOf } from '../../../test/support/outcomes';
import { ROOT } from '../../../test/support/project';
import { codecOf, decode, XSI } from './support';

const Folder = z.object({
  '@name': z.string(),
  get a() {
    return z.array(Folder);
  },
});
const Shape = z.discriminatedUnion('@kind', [
  z.object({ '@kind': z.literal('dot') }),
  z.object({ '@kind': z.literal('ring'), size: z.number() }),
]);
const Words = z.codec(z.string(), z.array(z.string()), {
  decode: (text) => text.split(' '),
  encode: (words) => words.join(' '),
});

test.each([
  ['a string of digits', z.string(), '<a>007</a>', '007'],
  ['a number', z.number(), '<a>-1.5</a>', -1.5],
  ['infinity', z.literal(Infinity), '<a>INF</a>', Infinity],
  ['a bigint', z.bigint(), '<a>12345678901234567890</a>', 12345678901234567890n],
  ['a boolean', z.boolean(), '<a>false</a>', false],
  ['a date', z.date(), '<a>2024-02-29T00:00:00.000Z</a>', new Date('2024-02-29')],
  ['no entries', z.array(z.number()), '', []],
  ['one entry', z.array(z.number()), '<a>1</a>', [1]],
  ['lists in a list', z.array(z.array(z.number())), '<a><item>1</item></a><a/>', [[1], []]],
  ['a tuple', z.tuple([z.string(), z.number()]), '<a>1</a><a>2</a>', ['1', 2]],
  ['a record', z.record(z.string(), z.number()), '<a><x>1</x></a>', { x: 1 }],
  [
    'text without attributes',
    z.object({ '@u': z.string().optional(), '@text': z.number() }),
    '<a>1</a>',
    { '@text': 1 },
  ],
  [
    'an attribute called text',
    z.object({ '@attributes': z.object({ text: z.string() }), '@n': z.int() }),
    '<a text="x" n="1"/>',
    { '@attributes': { text: 'x' }, '@n': 1 },
  ],
  ['CDATA', z.object({ '@cdata': z.string() }), '<a><![CDATA[<]]></a>', { '@cdata': '<' }],
  ['an enum of numbers', z.enum({ one: 1, two: 2 }), '<a>2</a>', 2],
  ['a format', z.email(), '<a>a@example.org</a>', 'a@example.org'],
  ['a union of scalars', z.array(z.union([z.number(), z.string()])), '<a>1</a><a>x</a>', [1, 'x']],
  [
    'a discriminated union',
    z.array(Shape),
    '<a kind="ring"><size>2</size></a><a kind="dot"/>',
    [{ '@kind': 'ring', size: 2 }, { '@kind': 'dot' }],
  ],
  ['recursion', Folder, '<a name="x"><a name="y"/></a>', { '@name': 'x', a: [{ '@name': 'y', a: [] }] }],
  ["a user's codec", Words, '<a>x y</a>', ['x', 'y']],
  ['a loose object', z.looseObject({}), '<a k="1"><b>2</b></a>', { '@k': '1', b: '2' }],
  ['a missing constructor', z.object({ constructor: z.string().optional() }), '<a/>', { constructor: undefined }],
  [
    'an intersection',
    z.object({ b: z.int() }).and(z.object({ c: z.int() })),
    '<a><b>1</b><c>2</c></a>',
    { b: 1, c: 2 },
  ],
])('%s goes both ways', (_, schema, content, a) => {
  expect(decode(schema, content)).toEqual({ success: true, data: { r: { a } } });
  expect(codecOf({ a: schema }).encode({ r: { a } })).toBe(content === '' ? '<r/>' : `<r>${content}</r>`);
});

test.each([
  ['a string with attributes', z.string(), '<a u="1">x</a>', 'x'],
  ['0 as a boolean', z.boolean(), '<a>0</a>', false],
  ['a coerced boolean', z.coerce.boolean(), '<a>false</a>', false],
  ['a date with no zone', z.date(), '<a>2024-06-01T12:00:00</a>', new Date('2024-06-01T12:00:00Z')],
  ['a date with a zone', z.date(), '<a>2024-06-01+02:00</a>', new Date('2024-05-31T22:00:00Z')],
  ['an empty optional number', z.number().optional(), '<a/>', undefined],
  ['an empty optional string', z.string().optional(), '<a/>', ''],
  ['a default', z.number().default(5), '', 5],
  ['a caught misfit', z.coerce.number().catch(0), '<a>x</a>', 0],
  ['a transform', z.number().transform((number) => number * 2), '<a>2</a>', 4],
  ['a pipe', z.string().pipe(z.string().toUpperCase()), '<a>x</a>', 'X'],
  ['an unknown name', z.object({}), '<a><b/></a>', {}],
])('%s is decoded', (_, schema, content, a) => {
  expect(decode(schema, content)).toEqual({ success: true, data: { r: { a } } });
});

test.each([
  ['empty for a number', z.number(), '<a/>', []],
  ['empty for a coerced number', z.coerce.number(), '<a/>', []],
  ['hexadecimal', z.number(), '<a>0x10</a>', []],
  ['more digits than a number holds', z.number(), '<a>9007199254740993</a>', []],
  ['"yes"', z.coerce.boolean(), '<a>yes</a>', []],
  ['a day that there is not', z.date(), '<a>2023-02-29</a>', []],
  ['a repeat', z.string(), '<a/><a/>', []],
  ['children for a scalar', z.string(), '<a><b/></a>', []],
  ['a missing element', z.string(), '', []],
  ['a refinement', z.array(z.number().refine((number) => number > 1)), '<a>2</a><a>1</a>', [1]],
  ['an unknown name in a strict object', z.strictObject({}), '<a k="1"/>', []],
  ['a discriminated option', Shape, '<a kind="ring"><size>x</size></a>', ['size']],
])('%s is an issue with its path', (_, schema, content, path) => {
  expect(decode(schema, content).error.issues[0].path).toEqual(['r', 'a', ...path]);
});

test('null is xsi:nil', () => {
  const codec = codecOf({ a: z.number().nullable() });
  expect(codec.encode({ r: { a: null } })).toBe(`<r ${XSI}><a xsi:nil="true"/></r>`);
  expect(codec.decode(`<r><a ${XSI} xsi:nil="true"/></r>`)).toEqual({ r: { a: null } });
});

test("elements are written in the schema's order", () => {
  expect(codecOf({ a: z.int(), b: z.int() }).encode({ r: { b: 2, a: 1 } })).toBe('<r><a>1</a><b>2</b></r>');
});

test('an XML fault is a custom issue, both ways', () => {
  expect(decode(z.string(), '\n<a>').error.issues).toMatchObject([
    { code: 'custom', params: { code: 'MALFORMED', line: 2, column: 4 } },
  ]);
  expect(codecOf({ a: z.string() }).safeEncode({ r: { a: '\0' } }).error.issues).toMatchObject([
    { params: { code: 'BAD_CHARACTER' } },
  ]);
});

test.each([
  [() => codecOf({ a: z.map(z.string(), z.string()) }), '/r/a'],
  [() => codecOf({ '@a': z.array(z.string()) }), '/r/@a'],
  [() => codecOf({ ['__proto__']: z.string() }), '/r/__proto__'],
  [() => codecOf({ 'a b': z.string() }), '/r/a b'],
  [() => xmlCodec(z.object({ a: z.string(), b: z.string() })), '/'],
  [() => xmlCodec(z.object({ a: z.array(z.string()) })), '/a'],
])('%s is refused when it is made', (create, path) => {
  expect(errorOf(create)).toMatchObject({ code: 'BAD_VALUE', path });
});

test('a codec is a zod codec, whose copies and inverse work too', () => {
  const schema = z.object({ n: z.union([z.number().transform((n) => n * 2), z.string()]) });
  const codec = xmlCodec(schema, { declaration: false });
  expect(codec).toBeInstanceOf(z.ZodCodec);
  expect(codec.out).toBe(schema);
  expect(
    codec
      .refine(({ n }) => n === 4)
      .describe('four')
      .decode('<n>2</n>'),
  ).toEqual({ n: 4 });
  if (z.compile) expect(z.compile(z.object({ xml: codec })).parse({ xml: '<n>2</n>' })).toEqual({ xml: { n: 4 } });
  expect(codec.safeParse(5).error.issues).toMatchObject([{ code: 'invalid_type', expected: 'string' }]);
  if (!z.invertCodec) return;
  const inverse = z.invertCodec(xmlCodec(z.object({ n: z.number() }), { declaration: false }));
  expect([inverse.decode({ n: 1 }), inverse.encode('<n>1</n>')]).toEqual(['<n>1</n>', { n: 1 }]);
  expect(inverse.safeEncode('<n>').error.issues).toMatchObject([{ params: { code: 'MALFORMED' } }]);
});

test('a codec works where zod compiles every schema', () => {
  const script = `require('zod/compile');
    const { z } = require('zod');
    const schema = z.object({ r: z.object({ b: z.coerce.boolean(), n: z.number().transform((n) => n * 2) }) });
    console.log(JSON.stringify(require('bixml/schema').xmlCodec(schema).decode('<r><b>false</b><n>2</n></r>')));`;
  expect(execFileSync(process.execPath, ['-e', script], { cwd: ROOT, encoding: 'utf8' })).toBe(
    '{"r":{"b":false,"n":4}}\n',
  );
});

test('a codec can be a field of another', () => {
  const inner = xmlCodec(z.object({ n: z.number().nullable() }), { declaration: false });
  const codec = codecOf({ a: inner });
  expect(codec.encode({ r: { a: { n: null } } })).toMatch(/^<r><a>&lt;n xsi:nil=/);
  expect(codec.decode(codec.encode({ r: { a: { n: null } } }))).toEqual({ r: { a: { n: null } } });
});

test('async checks do not change the order of the elements', async () => {
  const slow = z.number().refine(async () => true);
  const codec = codecOf({ a: slow, b: z.record(z.string(), z.union([slow, z.string()])), c: z.number() });
  const xml = '<r><a>1</a><b><x>1</x><y>y</y></b><c>3</c></r>';
  expect(await codec.encodeAsync({ r: { c: 3, b: { x: 1, y: 'y' }, a: 1 } })).toBe(xml);
  expect((await codec.safeEncodeAsync({ r: { a: 1, b: { x: '\0' }, c: 3 } })).error.issues).toMatchObject([
    { params: { code: 'BAD_CHARACTER' } },
  ]);
});

test('a key of a record that is no name is an issue', () => {
  expect(
    codecOf({ a: z.record(z.string(), z.int()) }).safeEncode({ r: { a: { '@k': 1 } } }).error.issues,
  ).toMatchObject([{ path: ['r', 'a'], params: { code: 'BAD_NAME' } }]);
});

test('a value that contains itself, or nests too deep for the stack, is an issue', () => {
  const folder = { '@name': 'x', a: [] };
  folder.a.push(folder, folder);
  expect(codecOf({ a: Folder }).safeEncode({ r: { a: folder } }).error.issues).toMatchObject([
    { message: expect.stringContaining('contains itself'), params: { code: 'TOO_DEEP' } },
  ]);
  let heavy = z.lazy(() => z.object({ a: heavy.optional() }));
  for (let layer = 0; layer < 50; layer++) heavy = heavy.readonly();
  const xml = '<a>'.repeat(1000) + '</a>'.repeat(1000);
  expect(xmlCodec(z.object({ a: heavy }), { maxDepth: 1000 }).safeDecode(xml).error.issues).toMatchObject([
    { params: { code: 'TOO_DEEP' } },
  ]);
});

describe('namespaces', () => {
  const schema = z.object({ feed: z.strictObject({ 'm:size': z.number() }) });
  const options = { declaration: false, namespaces: { 'urn:feed': '', 'urn:media': 'm' } };

  test('are written with the map that they are read with', () => {
    const codec = xmlCodec(schema, options);
    const value = codec.decode('<f:feed xmlns:f="urn:feed"><size xmlns="urn:media">1</size></f:feed>');
    expect(codec.encode(value)).toBe('<feed xmlns="urn:feed" xmlns:m="urn:media"><m:size>1</m:size></feed>');
    expect(codec.decode(codec.encode(value))).toEqual(value);
  });

  test('must all be declared under a map, and only there', () => {
    const value = { feed: { 'm:size': 1 } };
    expect(xmlCodec(schema, { namespaces: {} }).safeEncode(value).error.issues).toMatchObject([
      { params: { code: 'BAD_NAME' } },
    ]);
    expect(xmlCodec(schema, { namespaces: 'keep' }).encode(value)).toContain('<feed><m:size>');
  });
});

test('a codec takes no rename', () => {
  expect(errorOf(() => xmlCodec(z.object({ r: z.string() }), { rename: (name) => name })).code).toBe('BAD_OPTION');
});
