import { xmlCodec } from '@bixml/schema';
import { z } from 'zod';
import { codecOf, issueOf, XSI } from './support';

const Tagged = z.discriminatedUnion('@k', [z.object({ '@k': z.literal('x') }), z.object({ '@k': z.literal(1) })]);

test.each([
  [z.number(), '<a>two</a>', 'Expected a number such as 12, -0.5 or 1.5e3, but found "two"'],
  [z.bigint(), '<a/>', 'Expected an integer such as 12 or -5, but found no text'],
  [z.boolean(), '<a k="1">yes</a>', 'Expected a boolean (true, false, 1 or 0), but found "yes"'],
  [z.boolean(), `<a ${XSI} xsi:nil="true"/>`, 'Expected a boolean (true, false, 1 or 0), but found xsi:nil'],
  [z.string(), '', 'Expected text, but found nothing of this name'],
  [z.string(), '<a/><a/>', 'Expected text, but found 2 elements of this name'],
  [z.string(), '<a>x<b/><c/><d/><e/></a>', 'Expected text, but found the children <b>, <c>, <d>, …'],
  [z.object({}), '<a/><a/>', 'Expected one element, but found 2 elements of this name'],
  [z.record(z.string(), z.int()), '<a>x</a>', 'Expected one element with children, but found "x"'],
  [z.enum(['x', 'y']), '<a>z</a>', 'Expected "x" or "y", but found "z"'],
  [Tagged, '<a k="z"/>', 'Expected "x" or 1, but found "z"'],
  [z.union([z.literal('x'), z.bigint()]), '<a>z</a>', 'Expected "x" or an integer such as 12 or -5, but found "z"'],
  [z.union([z.object({ b: z.string() }), z.literal(1)]), '<a>z</a>', 'Expected 1, but found "z"'],
  [z.union([z.email(), z.url(), z.int()]), '<a>z</a>', 'Expected what one option of the union takes, but found "z"'],
  [
    z.union([z.string(), z.object({ b: z.literal(1) }), z.object({ b: z.literal(2) })]),
    '<a><b>z</b></a>',
    'No option of the union fits. The nearest fails at b, where it expected 1 or 2, but found "z"',
  ],
  [
    z.object({ '@children': z.array(z.union([z.string(), z.object({ b: z.string() }), z.object({ i: z.string() })])) }),
    '<a><u/></a>',
    'Expected text or <b> or <i>, but found the child <u>',
  ],
])('issue %# names what was found', (schema, content, message) => {
  expect(issueOf(schema, content).message).toBe(message);
});

test('a wrong root is named', () => {
  const messageOf = (schema, xml) => xmlCodec(schema).safeDecode(xml).error.issues[0].message;
  const [a, b] = [z.object({ a: z.object({}) }), z.object({ b: z.string() })];
  expect(messageOf(a, '<html/>')).toBe('Expected the root element <a>, but found <html>');
  expect(messageOf(z.union([a, b]), '<html/>')).toBe('Expected the root element <a> or <b>, but found <html>');
  expect(messageOf(b, '<s:b xmlns:s="urn:s"/>')).toMatch(/found <s:b>; the option namespaces/);
});

describe("the user's own message stays", () => {
  afterEach(() => z.config({ ...z.locales.en(), customError: undefined }));

  test.each([z.number('mine'), z.coerce.date('mine'), z.enum(['y'], 'mine'), z.union([z.int(), z.date()], 'mine')])(
    'from schema %#',
    (schema) => expect(issueOf(schema, '<a>x</a>').message).toBe('mine'),
  );

  test('from an error map, which sees the text and the whole path', () => {
    const error = ({ input, path }) => `${input} at ${path.join('/')}`;
    expect(codecOf({ a: z.int() }).safeDecode('<r><a>x</a></r>', { error }).error.issues[0].message).toBe('x at r/a');
    z.config({ customError: error });
    expect(issueOf(z.int(), '<a>x</a>').message).toBe('x at r/a');
  });

  test('from a locale', () => {
    z.config(z.locales.de());
    expect(issueOf(z.int(), '<a>x</a>').message).toMatch(/^Ungültige Eingabe/);
  });

  test('unless its function declines', () => {
    expect(issueOf(z.number({ error: () => undefined }), '<a>x</a>').message).toMatch(/found "x"/);
  });
});

test('a codec that is given bytes names the way to read them', () => {
  const messageFor = (input) => codecOf({}).safeDecode(input).error.issues[0].message;
  expect(messageFor(Buffer.from('<r/>'))).toContain('decodeXmlBytes');
  expect(messageFor(5)).not.toContain('decodeXmlBytes');
});
