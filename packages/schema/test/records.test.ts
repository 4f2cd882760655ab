import { xmlRecords } from '@bixml/schema';
import { z } from 'zod';
import { drain, errorOf } from '../../../test/support/outcomes';
import { XSI } from './support';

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

test('takes several patterns and several roots', async () => {
  const records = xmlRecords('<r><a>1</a><c/></r>\n<r><b>2</b></r>', ['a', 'b'], z.number(), { multipleRoots: true });
  expect(await drain(records)).toEqual({ items: [1, 2] });
});

describe('with context', () => {
  const XML = `<d ${XSI}><s id="1"><h xsi:nil="true"/><n>1</n><n>2</n></s></d>`;

  test('the schema describes the record inside its ancestors', async () => {
    const schema = z.object({ d: z.object({ s: z.object({ '@id': z.int(), h: z.null(), n: z.int() }) }) });
    expect(await drain(xmlRecords(XML, 'n', schema, { context: ['h'] }))).toEqual({
      items: [1, 2].map((n) => ({ d: { s: { '@id': 1, h: null, n } } })),
    });
  });

  test('the root is checked', async () => {
    const { error } = await drain(xmlRecords(XML, 'n', z.object({ n: z.int() }), { context: true }));
    expect(error.issues[0].message).toContain('Expected the root element <n>, but found <d>');
    expect(errorOf(() => xmlRecords(XML, 'n', z.int(), { context: true })).code).toBe('BAD_VALUE');
  });
});

describe('inline markup', () => {
  const XML = '<r><g><p><t>a <i>b</i> c</t><u> x </u></p></g><p><t>d</t><u> y </u></p></r>';
  const titles = async (schema, options?) => {
    const { items, error } = await drain(xmlRecords(XML, 'p', z.object({ t: schema, u: z.string() }), options));
    expect([error, items.map(({ u }) => u)]).toEqual([undefined, ['x', 'y']]);
    return items.map(({ t }) => t);
  };
  const Title = z.object({ '@children': z.array(z.union([z.string(), z.object({ i: z.string() })])) });

  test('is read by textOnly, raw or @children', async () => {
    expect(await titles(z.string(), { textOnly: ['t'] })).toEqual(['a b c', 'd']);
    expect(await titles(z.string(), { raw: ['t'] })).toEqual(['a <i>b</i> c', 'd']);
    expect(await titles(Title)).toEqual([{ '@children': ['a ', { i: 'b' }, ' c'] }, { '@children': ['d'] }]);
  });

  test('is read in order with context too', async () => {
    const schema = z.object({ r: z.object({ g: z.object({ p: z.object({ t: Title }) }) }) });
    expect(await drain(xmlRecords(XML, 'g/p', schema, { context: true }))).toEqual({
      items: [{ r: { g: { p: { t: { '@children': ['a ', { i: 'b' }, ' c'] } } } } }],
    });
  });
});
