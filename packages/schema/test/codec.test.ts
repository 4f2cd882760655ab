import { xmlCodec, xmlRecords } from '@bixml/schema';
import { z } from 'zod';
import { drain, errorOf } from '../../../test/support/outcomes';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const codecOf = (shape) => xmlCodec(z.object({ r: z.object(shape) }), { declaration: false });
const decode = (schema, content) => codecOf({ a: schema }).safeDecode(`<r>${content}</r>`);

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

describe('xmlRecords', () => {
  const Line = z.object({ n: z.number().nullable() });

  test('yields typed records', async () => {
    expect(await drain(xmlRecords([`<r ${XSI}><l><n>1</n></l><l><n xsi:nil="1"/>`, '</l></r>'], 'l', Line))).toEqual({
      items: [{ n: 1 }, { n: null }],
    });
  });

  test('awaits async refinements and transforms, once for each record', async () => {
    const isKnown = jest.fn(async (n) => n < 3);
    const Checked = z
      .number()
      .refine(isKnown)
      .transform(async (n) => n * 10);
    const { items, error } = await drain(xmlRecords('<r><n>1</n><n>2</n><n>3</n></r>', 'n', Checked));
    expect(items).toEqual([10, 20]);
    expect(error.issues).toMatchObject([{ code: 'custom', path: [2] }]);
    expect(isKnown).toHaveBeenCalledTimes(3);
  });

  test.each([
    ['<l><n>x</n></l></r>', [1, 'n']],
    ['<l></r>', [1]],
  ])('says which record fails in %s', async (rest, path) => {
    const { items, error } = await drain(xmlRecords(`<r><l><n>1</n></l>${rest}`, 'l', Line));
    expect(items).toEqual([{ n: 1 }]);
    expect(error).toBeInstanceOf(z.ZodError);
    expect(error.issues).toMatchObject([{ path, message: expect.stringContaining('record 2') }]);
  });
});
