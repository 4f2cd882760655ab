import { z } from 'zod';
import { errorOf } from '../../../test/support/outcomes';
import { codecOf, issueOf, valueOf, XSI } from './support';

const ordered = (...entries) => z.object({ '@children': z.array(z.union(entries)) });
const Steps = ordered(z.object({ move: z.number() }), z.object({ say: z.string() }));
const Inline = z.lazy(() => ordered(z.string(), z.object({ i: Inline }), z.object({ br: z.string() })));
const Section = z.object({
  title: z.string(),
  p: z.array(Inline),
  get section() {
    return Section.optional();
  },
});

test.each([
  [
    'names that come back',
    Steps,
    '<a><move>1</move><say>007</say><move>2</move></a>',
    [{ move: 1 }, { say: '007' }, { move: 2 }],
  ],
  ['names in a row', Steps, '<a><say> x </say><say/></a>', [{ say: ' x ' }, { say: '' }]],
  ['no content', Steps, '<a/>', []],
  [
    'nested markup',
    Inline,
    '<a>x <i><i>y</i> </i><br/></a>',
    ['x ', { i: { '@children': [{ i: { '@children': ['y'] } }, ' '] } }, { br: '' }],
  ],
  ['numbers as text', ordered(z.number(), z.object({ plus: z.string() })), '<a>1<plus/>2</a>', [1, { plus: '' }, 2]],
  [
    'optional keys',
    ordered(z.object({ b: z.int().optional(), c: z.int().optional() }), z.object({ d: z.int() })),
    '<a><d>1</d><c>2</c></a>',
    [{ d: 1 }, { c: 2 }],
  ],
  ['any name', ordered(z.record(z.string(), z.int()), z.string()), '<a><x>1</x>y</a>', [{ x: 1 }, 'y']],
  [
    'a child whose own children are keys',
    ordered(z.object({ b: z.object({ c: z.array(z.int()) }) })),
    '<a><b><c>1</c></b></a>',
    [{ b: { c: [1] } }],
  ],
])('@children reads and writes %s', (_, schema, content, children) => {
  const a = { '@children': children };
  expect(valueOf(schema, content)).toStrictEqual(a);
  expect(codecOf({ a: schema }).encode({ r: { a } })).toBe(`<r>${content}</r>`);
});

test('other keys take their names, and @children the rest', () => {
  const schema = z.strictObject({ '@k': z.int(), head: z.array(z.int()), ...Steps.shape, foot: z.null() });
  const content = '<a k="1"><head>1</head><head>2</head><say>x</say><move>3</move><foot xsi:nil="true"/></a>';
  const codec = codecOf({ a: schema });
  const value = codec.decode(`<r ${XSI}>${content}</r>`);
  expect(value.r.a).toEqual({ '@k': 1, head: [1, 2], '@children': [{ say: 'x' }, { move: 3 }], foot: null });
  expect(codec.encode(value)).toBe(`<r ${XSI}>${content}</r>`);
});

test('only the elements that the schema names are read in order, at any depth', () => {
  const section = (inner) => `<title> t </title><p><i>x</i> y</p>${inner}`;
  const p = [{ '@children': [{ i: { '@children': ['x'] } }, ' y'] }];
  expect(valueOf(Section, `<a>${section(`<section>${section('')}</section>`)}</a>`)).toEqual({
    title: 't',
    p,
    section: { title: 't', p },
  });
});

test.each([
  [z.record(z.string(), Steps), '<a><x>$</x></a>', (a) => a.x],
  [z.object({}).catchall(Steps), '<a><x>$</x></a>', (a) => a.x],
  [z.array(z.array(Steps)), '<a><item>$</item></a>', (a) => a[0][0]],
  [z.union([z.string(), Steps]), '<a>$</a>', (a) => a],
  [Steps.and(z.looseObject({})), '<a>$</a>', (a) => a],
])('@children is found in container %#', (schema, content, pick) => {
  expect(pick(valueOf(schema, content.replace('$', '<say/><move>1</move><say/>')))).toEqual({
    '@children': [{ say: '' }, { move: 1 }, { say: '' }],
  });
});

test('the other options of a union read an ordered element as usual', () => {
  const schema = z.union([Steps, z.object({ b: z.array(z.int()), c: z.enum(['x']), '@text': z.string() }), z.int()]);
  expect(valueOf(schema, '<a><b>1</b>t<c> x </c><b>2</b></a>')).toEqual({ b: [1, 2], c: 'x', '@text': 't' });
  expect(valueOf(schema, '<a> 1 </a>')).toBe(1);
});

test('white space is left out where no entry is text', () => {
  expect(valueOf(Steps, '<a>\n <move> 1 </move> <say/>\n</a>')).toEqual({ '@children': [{ move: 1 }, { say: '' }] });
});

test('a child or text that no entry takes is an issue, and is never dropped', () => {
  const Optional = z.object({ '@children': z.array(z.object({ b: z.string().optional() })) });
  expect(issueOf(Optional, '<a><b/><c/></a>')).toMatchObject({
    path: ['r', 'a', '@children', 1],
    message: 'Expected <b>, but found the child <c>',
  });
  expect(issueOf(Steps, '<a>x</a>').path).toEqual(['r', 'a', '@children', 0]);
  expect(issueOf(Steps, '<a><move>x</move></a>').path).toEqual(['r', 'a', '@children', 0, 'move']);
});

test('a scalar under @children is an attribute', () => {
  const codec = codecOf({ '@children': z.int() });
  expect(codec.encode(codec.decode('<r children="2"/>'))).toBe('<r children="2"/>');
});

test.each([z.array(z.array(z.int())), z.array(z.object({ '@k': z.int() })), z.array(z.int()).or(z.int())])(
  '@children of schema %# is refused',
  (schema) => expect(errorOf(() => codecOf({ '@children': schema })).code).toBe('BAD_VALUE'),
);

test('textOnly drops the tags, and raw is written back', () => {
  const xml = '<r><t k="1">The <i>E. coli</i> &amp; me</t></r>';
  expect(codecOf({ t: z.string() }, { textOnly: ['t'] }).decode(xml)).toEqual({ r: { t: 'The E. coli & me' } });
  const codec = codecOf({ t: z.object({ '@k': z.int(), '@text': z.string() }) }, { raw: ['t'] });
  expect(codec.encode(codec.decode(xml))).toBe(xml);
  expect(codec.safeEncode({ r: { t: { '@k': 1, '@text': '<i>' } } }).error.issues).toMatchObject([
    { params: { code: 'MALFORMED' } },
  ]);
});
