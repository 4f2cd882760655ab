import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { listFixtures } from '@bixml/fixtures';
import { SchemaInference } from '@bixml/schema/infer';
import { fromXml } from 'bixml';
import fc from 'fast-check';
import ts from 'typescript';
import { runs } from '../../../test/support/generators';
import { drain } from '../../../test/support/outcomes';
import { compile, folderWith } from '../../../test/support/project';
import { XSI } from './support';

async function inferWith(options, ...samples) {
  const inference = new SchemaInference(options);
  for (const sample of samples) await inference.add(sample);
  return inference.print();
}

const infer = (...samples) => inferWith({}, ...samples);
const keysOf = (source) => [...source.matchAll(/^ {4}'?([@\w]+)'?:/gm)].map(([, key]) => key).join(' ');

/** Runs a module without checking its types. */
function load(source) {
  const exports = {};
  runInThisContext(
    `(exports, require) => {${ts.transpile(source, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 })}}`,
  )(exports, jest.requireActual);
  return exports;
}

test.each([
  [['12', '-0.5'], 'number'],
  [['true'], 'boolean'],
  [['2024-01-01T00:00:00.000Z'], 'date'],
  ...['007', '1.10', '1e3', '+1', '9007199254740993', '2024-01-01', 'TRUE', ''].map((text) => [[text], 'string']),
  [['1', 'true'], 'string'],
  [['1', ''], 'string'],
])('%j is a %s', async (texts, type) => {
  expect(await infer(...texts.map((text) => `<a>${text}</a>`))).toContain(`a: z.${type}(),`);
});

test('what repeats is an array, and what is missing is optional', async () => {
  const source = await infer('<a k="x"><b/><b/><d/></a>', '<a><b/><c/><d/></a>');
  expect(source.replace(/\s+/g, ' ')).toContain(
    "'@k': z.string().optional(), b: z.array(z.string()), c: z.string().optional(), d: z.string(),",
  );
});

test.each([
  ...[
    'id',
    'ID',
    'orderId',
    'cbc:CompanyID',
    'userid',
    'zip_code',
    'PostCode',
    'zip',
    'phoneNumber',
    'PstCd',
    'version',
  ].map((name) => [name, 'string']),
  ...['width', 'paid', 'valid', 'idCount', 'codeLength', 'video'].map((name) => [name, 'number']),
])('the digits of %s are a %s', async (name, type) => {
  const source = await infer(`<r ${name}="1"><${name}>1</${name}><x><${name} k="x">1</${name}></x></r>`);
  expect(source.match(/z\.(string|number)/g)).toEqual([type, type, 'string', type].map((each) => `z.${each}`));
});

test.each([
  [['a c', 'a b', 'a c b'], 'a c b'],
  [['b d', 'a c', 'c b'], 'a c b d'],
  [['a b c b d'], 'a @children d'],
  [['a b c d', 'a c b d'], 'a b c d'],
])('the orders %j are merged into %j', async (orders, keys) => {
  expect(keysOf(await infer(...orders.map((order) => `<r>${order.replace(/(\w) ?/g, '<$1/>')}</r>`)))).toBe(keys);
});

test('samples in different orders keep their keys, their types and their orders', async () => {
  const samples = [
    '<r k="1"><n>1</n><t>a<i/>b</t><r k="2"><n>2</n></r></r>',
    '<r k="3"><r k="4"><t>c</t><n>4</n></r><t>d</t><n>3</n></r>',
  ];
  const source = await infer(...samples);
  const { codec } = load(source);
  expect(samples.map((sample) => codec.encode(codec.decode(sample)).split('\n')[1])).toEqual(samples);
  const use = "export const sum: number = codec.decode('').r.n + codec.decode('').r.r!.n;";
  expect(compile([join(folderWith({ 'a.cts': source + use }), 'a.cts')])).toBe('');
});

test('an element whose names are data is a record', async () => {
  const samples = Array.from({ length: 31 }, (_, index) => `<r><all>1</all><p${index}>x</p${index}></r>`);
  expect(load(await infer(...samples)).codec.decode('<r><new>y</new></r>')).toEqual({ r: { new: 'y' } });
  expect(await infer(...samples.slice(2))).not.toContain('z.record');
  const twice = '<r><p1>x</p1><p2>y</p2><p1>z</p1></r>';
  const { codec } = load(await infer(...samples, twice));
  expect(codec.encode(codec.decode(twice))).toContain(twice);
});

test('elements that are alike, under parents of one name, are of one kind', async () => {
  const list = (more) => `<deps><dep><name>x</name>${more}</dep></deps>`;
  const source = await infer(`<r><a>${list('')}</a><b>${list('<scope/>')}</b><dep><name>1</name></dep></r>`);
  expect(source.match(/(name|scope): .*/g)).toEqual([
    'name: z.string(),',
    'scope: z.string().optional(),',
    'name: z.number(),',
  ]);
});

test('equal shapes have one name', async () => {
  const source = await infer('<r><NetAmount cur="x">1</NetAmount><TaxAmount cur="y">2</TaxAmount><n k="x"/></r>');
  expect(source.match(/const \w+Schema|\w+: \w+Schema/g)).toEqual([
    'const AmountSchema',
    'NetAmount: AmountSchema',
    'TaxAmount: AmountSchema',
  ]);
});

test('a recursive shape refers to itself, and reads deeper than its sample', async () => {
  const nest = (depth) => `<r>${'<dir k="x"><list>'.repeat(depth)}${'</list></dir>'.repeat(depth)}</r>`;
  const source = await infer(nest(3));
  expect(source.match(/z\.object/g)).toHaveLength(4);
  const { codec } = load(source);
  expect(codec.encode(codec.decode(nest(6)))).toContain(nest(6).replace('<list></list>', '<list/>'));
  expect(compile([join(folderWith({ 'a.cts': source }), 'a.cts')])).toBe('');
});

test('a recursive shape that may be nil compiles', async () => {
  const source = await infer(`<r ${XSI}><dir k="x"><dir k="y"/><dir xsi:nil="true"/></dir></r>`);
  expect(source).toContain('nullable()');
  expect(compile([join(folderWith({ 'a.cts': source }), 'a.cts')])).toBe('');
});

test('a name that means two things is not taken for recursion', async () => {
  expect(await infer('<Id><Other><Id>x</Id></Other></Id>')).toContain('Id: z.string(),');
});

test('the codec writes generated samples back as they were', async () => {
  const { element } = fc.letrec((tie) => ({
    element: fc
      .tuple(
        fc.constantFrom('a', 'b', 'c', 'constructor'),
        fc.constantFrom('', '', ' k="1"', ' children="x"', ' text="x"'),
        fc.array(fc.oneof({ maxDepth: 3 }, fc.constantFrom('1', 'x'), tie('element'), tie('element'), tie('element')), {
          maxLength: 3,
        }),
      )
      .map(([name, attributes, content]) =>
        content.length === 0 ? `<${name}${attributes}/>` : `<${name}${attributes}>${content.join('')}</${name}>`,
      ),
  }));
  await fc.assert(
    fc.asyncProperty(fc.array(element, { minLength: 1, maxLength: 3 }), async (samples) => {
      const { codec } = load(await infer(...samples));
      for (const sample of samples) expect(codec.encode(codec.decode(sample)).split('\n')[1]).toBe(sample);
    }),
    runs(150),
  );
});

describe('with each', () => {
  const MAP = '<osm><bounds/><node lat="1"><a/><b/></node><g><way ref="x"><b/><a/></way></g></osm>';

  test("it gives one record's schema, and a function that streams the records", async () => {
    const source = await inferWith({ each: ['node', 'way'], multipleRoots: true }, MAP + MAP);
    const records = [
      { '@lat': 1, a: '', b: '' },
      { '@ref': 'x', a: '', b: '' },
    ];
    expect(await drain(load(source).records(MAP + MAP))).toEqual({ items: [...records, ...records] });
    expect(compile([join(folderWith({ 'a.cts': source }), 'a.cts')])).toBe('');
  });

  test('a pattern that matches nothing is an error', async () => {
    await expect(inferWith({ each: 'item' }, MAP)).rejects.toMatchObject({ code: 'BAD_OPTION' });
  });
});

test('several roots are samples, and the codec gets the options that shape the text', async () => {
  const source = await inferWith({ multipleRoots: true, textOnly: ['t'] }, '<t>a <i>b</i></t><u>1</u>');
  expect(['<t>c <i>d</i></t>', '<u>2</u>'].map((xml) => load(source).codec.decode(xml))).toEqual([
    { t: 'c d' },
    { u: 2 },
  ]);
});

describe('the schema inferred from a fixture', () => {
  const fixtures = listFixtures();
  let folder;
  let complaints;

  beforeAll(async () => {
    const sources = await Promise.all(fixtures.map(async ({ name, bytes }) => [`${name}.cts`, await infer(bytes)]));
    folder = folderWith(Object.fromEntries(sources));
    complaints = compile(sources.map(([file]) => join(folder, file)));
  }, 180_000);

  test('compiles', () => {
    expect(complaints).toBe('');
  });

  test.each(fixtures)('decodes $name, and writes the same back', ({ name, xml }) => {
    const { codec } = jest.requireActual(join(folder, `${name}.cjs`));
    const value = codec.decode(xml);
    const options = {
      xmlns: false,
      transform: (content, element) => (element.name === '__proto__' ? undefined : content),
    };
    expect(fromXml(codec.encode(value), options)).toEqual(fromXml(xml, options));
  });
});
