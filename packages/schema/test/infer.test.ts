import { join } from 'node:path';
import { listFixtures } from '@bixml/fixtures';
import { SchemaInference } from '@bixml/schema/infer';
import { fromXml } from 'bixml';
import { compile, folderWith } from '../../../test/support/project';

async function infer(...samples) {
  const inference = new SchemaInference({});
  for (const sample of samples) await inference.add(sample);
  return inference.print();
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
