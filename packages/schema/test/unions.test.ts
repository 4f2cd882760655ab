import { xmlRecords } from '@bixml/schema';
import { z } from 'zod';
import { drain } from '../../../test/support/outcomes';
import { codecOf, decode, issueOf, valueOf, XSI } from './support';

const RSS_DATE = 'Tue, 05 Mar 2024 09:30:00 GMT';
const NIL = `<a ${XSI} xsi:nil="true"/>`;
const WithText = z.object({ '@k': z.string().optional(), '@text': z.string() });
const Loose = z.object({ b: z.int().optional() });

test.each([
  ['the first that fits', [z.number(), z.string()], '<a>1</a>', 1],
  ['the first that fits, reversed', [z.string(), z.number()], '<a>1</a>', '1'],
  ['the first whose checks pass', [z.number().min(5), z.boolean()], '<a>1</a>', true],
  ['a scalar for bare text', [WithText, z.string()], '<a>x</a>', 'x'],
  ['an object for attributes', [z.string(), WithText], '<a k="1">x</a>', { '@k': '1', '@text': 'x' }],
  ['the first for an empty element', [WithText, z.string()], '<a/>', { '@text': '' }],
  ['text before an object that takes nothing', [Loose, z.string()], '<a k="1">x</a>', 'x'],
  ['an object that takes nothing before no fit', [Loose, z.number()], '<a k="1">x</a>', {}],
  ['the first object, as in zod', [Loose, z.object({ c: z.int() })], '<a><c>1</c></a>', {}],
  ['null for nil', [z.string(), z.array(z.string()), z.null()], NIL, null],
  ['a list for a repeat', [z.string(), z.array(z.string())], '<a>x</a><a>y</a>', ['x', 'y']],
  ['text before an RFC 822 date', [z.date(), z.string()], `<a>${RSS_DATE}</a>`, RSS_DATE],
  ['text before a rounded number', [z.number(), z.string()], '<a>0.12345678901234567890</a>', '0.12345678901234567890'],
  [
    'an RFC 822 date that has a fallback',
    [z.date().catch(new Date(0)), z.string()],
    `<a>${RSS_DATE}</a>`,
    new Date(RSS_DATE),
  ],
  ['an RFC 822 date before no fit', [z.date(), z.number()], `<a>${RSS_DATE}</a>`, new Date(RSS_DATE)],
  [
    'text before an RFC 822 date further in',
    [z.object({ b: z.union([z.int(), z.date()]) }), z.object({ b: z.string() })],
    `<a><b>${RSS_DATE}</b></a>`,
    { b: RSS_DATE },
  ],
])('a union takes %s', (_, options, content, value) => {
  expect(valueOf(z.union(options), content)).toStrictEqual(value);
});

test("where one option fails only its checks, the issues are that option's", () => {
  expect(issueOf(z.union([z.date(), z.number().min(5)]), '<a>1</a>').code).toBe('too_small');
});

test('an option that fails in writing leaves no declaration for its null', () => {
  const codec = codecOf({ a: z.union([z.object({ b: z.null(), c: z.int() }), z.object({ c: z.string() })]) });
  expect(codec.encode({ r: { a: { b: null, c: 'x' } } })).toBe('<r><a><c>x</c></a></r>');
});

(z.xor ? describe : describe.skip)('z.xor', () => {
  const [X, Y] = [z.object({ x: z.number() }), z.object({ y: z.number() })];

  test.each([
    [[X, Y], '<a><y>2</y></a>', { y: 2 }],
    [[z.number(), z.string()], '<a>1</a>', 1],
    [[z.boolean(), z.stringbool()], '<a>true</a>', true],
    [[z.array(z.int()), z.int()], '<a>1</a>', 1],
    [[X, z.object({ x: z.string() })], '<a><x>1</x></a>', { x: 1 }],
    [[z.object({ x: z.array(z.int()) }), z.object({ y: z.array(z.int()) })], '<a><x>1</x></a>', { x: [1] }],
  ])('takes case %#, whose value fits one option', (options, content, value) => {
    expect(valueOf(z.xor(options), content)).toEqual(value);
  });

  test.each([
    [[X, Y], '<a><x>1</x><y>2</y></a>'],
    [[X.loose(), Y.loose()], '<a><x>1</x><y>2</y></a>'],
    [[z.number().min(0), z.number().transform(String)], '<a>1</a>'],
    [[X, z.object({ x: z.number().transform(String) })], '<a><x>1</x></a>'],
    [[X, Y], '<a/>'],
  ])('refuses case %#, whose value fits two options or none', (options, content) => {
    expect(issueOf(z.xor(options), content).code).toBe('invalid_union');
  });
});

describe('a discriminated union', () => {
  const tagged = (key, tag, params?) =>
    z.discriminatedUnion(key, [z.object({ [key]: z.literal('x') }), z.object({ [key]: tag, n: z.int() })], params);

  test.each([
    ['k', z.null(), `<a><k ${XSI} xsi:nil="true"/><n>1</n></a>`, null],
    ['@k', z.null(), '<a><n>1</n></a>', null],
    ['@k', z.literal('y').optional(), '<a><n>1</n></a>', undefined],
    ['k', z.literal('y').optional(), '<a><k/><n>1</n></a>', undefined],
    ['@k', z.literal(true), '<a k="1"><n>1</n></a>', true],
  ])('finds the option by %s in case %#', (key, tag, content, value) => {
    const a = valueOf(tagged(key, tag), content);
    expect(a).toEqual({ [key]: value, n: 1 });
    const codec = codecOf({ a: tagged(key, tag) });
    expect(codec.decode(codec.encode({ r: { a } })).r.a).toEqual(a);
  });

  test('tries each option under unionFallback', () => {
    const tag = z.literal('y').catch('y');
    expect(valueOf(tagged('@k', tag, { unionFallback: true }), '<a k="z"><n>1</n></a>')).toEqual({ '@k': 'y', n: 1 });
    expect(issueOf(tagged('@k', tag), '<a k="z"><n>1</n></a>').path).toEqual(['r', 'a', '@k']);
  });
});

describe("the user's functions", () => {
  test('run once, in reading and in writing', () => {
    const check = jest.fn(() => true);
    const codec = codecOf({ a: z.union([z.union([z.number().refine(check), z.date()]).optional(), z.string()]) });
    const value = codec.decode('<r><a>1</a></r>');
    expect(check).toHaveBeenCalledTimes(1);
    codec.encode(value);
    expect(check).toHaveBeenCalledTimes(2);
  });

  test('may be async, and then choose the option', async () => {
    const isLarge = jest.fn(async (n) => n > 5);
    const schema = z.union([z.number().refine(isLarge), z.string()]);
    expect(await drain(xmlRecords('<r><n>1</n><n>7</n></r>', 'n', schema))).toEqual({ items: ['1', 7] });
    expect(isLarge).toHaveBeenCalledTimes(2);
  });

  test('reject the call when they reject', async () => {
    const failure = new Error('down');
    const codec = codecOf({ a: z.union([z.number().refine(() => Promise.reject(failure)), z.string()]) });
    await expect(codec.decodeAsync('<r><a>1</a></r>')).rejects.toBe(failure);
  });
});

describe('a recursive union', () => {
  const DEPTH = 20;
  const nest = (text) => `<a>${'<l>'.repeat(DEPTH)}${text}${'</l><op>-</op>'.repeat(DEPTH)}</a>`;
  // Both objects read all of `l` before `op` tells them apart.
  const expression = (leaf) => {
    const operation = (op) => z.object({ l: Expression, op: z.literal(op) });
    const Expression = z.lazy(() => z.union([leaf, operation('+'), operation('-')]));
    return Expression;
  };

  test.each([
    ['sync', () => true],
    ['async', async () => true],
  ])('reads and writes each element once, with a %s check', async (_, verdict) => {
    const check = jest.fn(verdict);
    const codec = codecOf({ a: expression(z.object({ n: z.number().refine(check) })) });
    const xml = `<r>${nest('<n>1</n>')}</r>`;
    const value = await codec.decodeAsync(xml);
    expect(check).toHaveBeenCalledTimes(1);
    expect(await codec.encodeAsync(value)).toBe(xml);
    expect(check).toHaveBeenCalledTimes(2);
  });

  test('reports bad input once', () => {
    const { message, issues } = decode(expression(z.object({ n: z.number() })), nest('<n>bad</n>')).error;
    expect(message.match(/"Expected a number[^"]*found \\"bad/g)).toHaveLength(1);
    expect(issues[0].message).toMatch(new RegExp(`fails at (l/){${DEPTH}}n, where it expected a number.*found "bad"`));
  });

  test('reads each element once behind a z.preprocess that copies it', () => {
    const copy = jest.fn((found) => (typeof found === 'object' ? { ...found } : found));
    const operation = (op) => z.object({ l: Copied, op: z.literal(op) });
    const Copied = z.lazy(() =>
      z.preprocess(copy, z.union([z.object({ n: z.int() }), operation('+'), operation('-')])),
    );
    expect(
      decode(Copied, '<a><l><l><l><l><n>1</n></l><op>-</op></l><op>-</op></l><op>-</op></l><op>-</op></a>').success,
    ).toBe(true);
    expect(copy).toHaveBeenCalledTimes(5);
  });
});
