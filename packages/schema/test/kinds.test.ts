import { xmlCodec } from '@bixml/schema';
import { z } from 'zod';
import { errorOf } from '../../../test/support/outcomes';
import { codecOf, ifZodHas, issueOf, valueOf, XSI } from './support';

const same = (value) => value;
const byGetter = () =>
  z.object({
    '@n': z.int(),
    get a() {
      return byGetter().optional();
    },
    get b() {
      return z.array(byGetter()).optional();
    },
  });
const byLazy = () => z.lazy(() => z.object({ '@n': z.int(), a: byLazy().optional(), b: byLazy().optional() }));
const Lazy = z.lazy(() => z.object({ '@n': z.int(), a: Lazy.optional() })).refine((node) => node['@n'] > 0);
const NESTED = { '@n': 1, a: { '@n': 2, a: { '@n': 3 } } };

test.each([
  ['z.lazy', Lazy, '<a n="1"><a n="2"><a n="3"/></a></a>', NESTED],
  ['a factory with getters', byGetter(), '<a n="1"><a n="2"><a n="3"/></a></a>', NESTED],
  ['a branch of a factory that is made late', byLazy(), '<a n="1"><b n="2"/></a>', { '@n': 1, b: { '@n': 2 } }],
  ['z.json', z.json(), '<a><n>one</n><l>x</l><l><m>y</m></l></a>', { n: 'one', l: ['x', { m: 'y' }] }],
  ['z.json with lists in a list', z.json(), '<a><item>x</item><item>y</item></a>', [['x', 'y']]],
  ...ifZodHas('looseRecord', () => [
    ['z.looseRecord', z.looseRecord(z.string().regex(/^n/), z.int()), '<a><n>1</n><s>2</s></a>', { n: 1, s: '2' }],
  ]),
  ['a record of known keys', z.record(z.enum(['b', 'c']), z.array(z.int())), '<a><b>1</b></a>', { b: [1], c: [] }],
  [
    'a record of attributes',
    z.object({ '@attributes': z.record(z.string(), z.int()) }),
    '<a k="1"/>',
    { '@attributes': { k: 1 } },
  ],
  [
    'an unknown attribute called text',
    z.looseObject({ '@k': z.int() }),
    '<a k="1" text="x"/>',
    { '@k': 1, '@attributes': { text: 'x' } },
  ],
  [
    'an intersection of lists',
    z.array(z.object({ b: z.int() })).and(z.array(z.object({ c: z.int().optional() }))),
    '<a><b>1</b><c>2</c></a>',
    [{ b: 1, c: 2 }],
  ],
  [
    'an intersection with a loose object',
    z.looseObject({}).and(z.object({ '@k': z.int(), b: z.array(z.object({ '@d': z.date() })) })),
    '<a k="1"><b d="2024-01-01T00:00:00.000Z"><e>1</e></b><c>2</c></a>',
    { '@k': 1, b: [{ '@d': new Date('2024-01-01'), e: '1' }], c: '2' },
  ],
  [
    'an intersection of three',
    z
      .looseObject({ b: z.int() })
      .and(z.looseObject({ c: z.int() }))
      .and(z.looseObject({ d: z.int() })),
    '<a><b>1</b><c>2</c><d>3</d></a>',
    { b: 1, c: 2, d: 3 },
  ],
  // zod itself has taken these since the version that brought exactOptional.
  ...ifZodHas('exactOptional', () => [
    [
      'an intersection of strict objects',
      z.strictObject({ b: z.int() }).and(z.strictObject({ c: z.int() })),
      '<a><b>1</b><c>2</c></a>',
      { b: 1, c: 2 },
    ],
  ]),
])('%s goes both ways', (_, schema, content, a) => {
  expect(valueOf(schema, content)).toStrictEqual(a);
  expect(codecOf({ a: schema }).encode({ r: { a } })).toBe(`<r>${content}</r>`);
});

test.each([
  ['a preprocessed boolean', z.preprocess(same, z.coerce.boolean()), '<a>false</a>', false],
  [
    'a preprocessed object',
    z.preprocess(same, z.object({ '@k': z.int(), '@text': z.string() })),
    '<a k="1"/>',
    { '@k': 1, '@text': '' },
  ],
  ['preprocessed text', z.object({ '@text': z.preprocess(same, z.string()) }), '<a/>', { '@text': '' }],
  ['text that a function has mended', z.preprocess((text) => text.replace(',', '.'), z.number()), '<a>1,5</a>', 1.5],
  ['a value that a function has made', z.preprocess((text) => text.length, z.coerce.string()), '<a>xy</a>', '2'],
  [
    'a key that a function has added',
    z.preprocess((a) => ({ ...a, '@k': '2' }), z.object({ '@k': z.int() })),
    '<a><b/></a>',
    { '@k': 2 },
  ],
  [
    'an attribute that a function has split',
    z.object({ '@k': z.preprocess((text) => text.split(' '), z.array(z.int())) }),
    '<a k="1 2"/>',
    { '@k': [1, 2] },
  ],
  [
    'what a function has parsed',
    z.preprocess((text) => JSON.parse(text), z.object({ 'a b': z.int().or(z.string()) })),
    '<a>{"a b":"1"}</a>',
    { 'a b': '1' },
  ],
  [
    'a type that only a function can make',
    z.preprocess((text) => new Set(text), z.set(z.string())),
    '<a>x</a>',
    new Set('x'),
  ],
  ['a pipe from z.unknown', z.unknown().pipe(z.boolean()), '<a>0</a>', false],
  [
    'a catch after a transform',
    z.coerce
      .number()
      .transform((n) => n * 100)
      .catch(5),
    '<a>x</a>',
    5,
  ],
  [
    'a catch that looks at its input',
    z
      .int()
      .min(5)
      .catch(({ input }) => -input),
    '<a k="1">3</a>',
    -3,
  ],
  [
    'a prefault, which is no XML',
    z.object({ '@k': z.int().or(z.string()) }).prefault({ '@k': '1' }),
    '',
    { '@k': '1' },
  ],
  ['a default for an empty element', z.number().default(5), '<a/>', 5],
  ...ifZodHas('exactOptional', () => [
    ['an empty exact optional, with no key', z.object({ b: z.int().exactOptional() }), '<a><b/></a>', {}],
  ]),
  [
    'an empty optional beside a loose object',
    z.object({ b: z.int().optional() }).and(z.looseObject({})),
    '<a><b/></a>',
    {},
  ],
  [
    'a catchall beside a declaration',
    z.object({}).catchall(z.int().nullable()),
    `<a ${XSI}><b xsi:nil="true"/></a>`,
    { b: null },
  ],
  [
    'a catchall of text beside a declaration',
    z.object({}).catchall(z.string()),
    '<a xmlns="urn:a"/>',
    { '@xmlns': 'urn:a' },
  ],
  [
    'a declaration that a catchall refuses',
    z.object({}).catchall(z.string().max(5)),
    `<a ${XSI} xmlns="urn:a"/>`,
    { '@xmlns': 'urn:a' },
  ],
  [
    'a declaration that a record refuses',
    z.object({ '@attributes': z.record(z.string(), z.stringbool()) }),
    `<a ${XSI} k="no"/>`,
    { '@attributes': { k: false } },
  ],
  [
    'strict attributes beside a declaration',
    z.object({ '@attributes': z.strictObject({}) }),
    `<a ${XSI}/>`,
    { '@attributes': {} },
  ],
])('%s is decoded', (_, schema, content, a) => {
  expect(valueOf(schema, content)).toStrictEqual(a);
});

test.each([
  ['other children in a list of lists', z.array(z.array(z.int())), '<a><item>1</item><n>2</n></a>', 'invalid_type'],
  ['text in a list of lists', z.array(z.array(z.int())), '<a k="1">2</a>', 'invalid_type'],
  ['an intersection that nothing fits', z.string().and(z.number()), '<a>1</a>', 'custom'],
  [
    'a name that neither strict side has',
    z.strictObject({}).and(z.strictObject({})),
    '<a><b/></a>',
    'unrecognized_keys',
  ],
  ['a refinement of a lazy schema', Lazy, '<a n="1"><a n="0"/></a>', 'custom'],
])('%s is an issue', (_, schema, content, code) => {
  expect(issueOf(schema, content).code).toBe(code);
});

test.each([
  z.map(z.string(), z.int()),
  z.set(z.int()),
  z.symbol(),
  z.file(),
  z.function(),
  z.promise(z.int()),
  z.success(z.int()),
  z.custom(),
  z.instanceof(URL),
  z.lazy(() => z.union([z.int(), z.symbol()])),
  z.object({ '@attributes': z.string() }),
])('schema %# is refused when the codec is made', (a) => {
  expect(errorOf(() => codecOf({ a }))).toMatchObject({ code: 'BAD_VALUE', path: expect.stringMatching(/^\/r\/a/) });
});

test('z.json() can be the root', () => {
  const codec = xmlCodec(z.object({ r: z.json() }), { declaration: false });
  expect(codec.decode('<r><n>one</n></r>')).toEqual({ r: { n: 'one' } });
  expect(codec.safeEncode({ r: ['x', 'y'] }).error.issues[0].message).toMatch('exactly one root');
});

test.each([
  ['long', z.object({ '@attributes': z.object({ k: z.int() }) }), '<a k="1"/>', { '@attributes': { k: 1 } }],
  ['short', z.object({ '@k': z.int() }), '<a text="x" k="1"/>', { '@k': 1, '@attributes': { text: 'x' } }],
])('an intersection with a loose object has an attribute once, under its %s key', (_, typed, xml, value) => {
  const codec = codecOf({ a: z.looseObject({}).and(typed) });
  expect(codec.decode(`<r>${xml}</r>`).r.a).toEqual(value);
  expect(codec.encode(codec.decode(`<r>${xml}</r>`))).toBe(`<r>${xml}</r>`);
});
