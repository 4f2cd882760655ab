import { Readable } from 'node:stream';
import { z } from 'zod';
import { drain } from '../../../test/support/outcomes';
import { codecOf, complex, element, IN_T, MANY, OPTIONAL, pathsOf, rootOf, schemaOf, sequence } from './support';

const group = complex('group', sequence(element('n', 'int', MANY) + element('m', 'int', MANY)), MANY);
const SCHEMA = schemaOf(
  rootOf(sequence(element('a', 'int', 'maxOccurs="unbounded"') + group + element('z', 'int', MANY))),
);
const codec = codecOf(SCHEMA, {}, { indent: 1 });

async function* later(entries) {
  yield* entries;
}
const objectStream = (...entries) => Readable.from(entries);

async function write(value, by = codec) {
  const { items, error } = await drain(by.encodeStream(value));
  return { xml: items.join(''), chunks: items, error };
}

test.each<any>([
  ['arrays', (entries) => entries],
  ['sets', (entries) => new Set(entries)],
  ['iterators', (entries) => entries.values()],
  ['async generators', later],
  ['Node streams', (entries) => Readable.from(entries)],
])("lists as %s give encode's text, in chunks", async (_, listOf) => {
  const many = Array.from({ length: 5000 }, (_, index) => index);
  const valueWith = (list) => ({ r: { z: list([]), group: list([{ n: list([1, 2]) }, {}]), a: list(many) } });
  const { xml, chunks } = await write(valueWith(listOf));
  expect(xml).toBe(codec.encode(valueWith((entries) => entries)));
  expect(Math.max(...chunks.map(({ length }) => length))).toBeLessThan(20_000);
});

test('what is written is not held back while a source waits', async () => {
  const source = new Readable({ objectMode: true, read() {} });
  source.push(1);
  const chunks = codec.encodeStream({ r: { a: source } });
  expect((await chunks.next()).value).toContain('<a>1</a>');
  await chunks.return();
});

test.each<any>([
  [() => ({ a: later([1, 'x', 3]) }), 'r/a/1'],
  [() => ({ a: later([]) }), 'r'],
  [() => ({ a: [1], group: later([{ nn: 1 }]) }), 'r/group/0/nn'],
  [() => ({ a: 'text' }), 'r/a'],
  [(list = later([1])) => ({ a: list, z: list }), 'r'],
])('a fault leaves the output unclosed: %#', async (make, path) => {
  const { xml, error } = await write({ r: make() });
  expect(error).toBeInstanceOf(z.ZodError);
  expect([xml.includes('</r>'), pathsOf(error.issues)]).toEqual([false, [path]]);
});

test('a fault closes the sources in the entry that has it', async () => {
  const n = objectStream(1);
  await write({ r: { a: [1], group: later([{ n, nn: 1 }]) } });
  expect(n.destroyed).toBe(true);
});

test('encode itself takes only arrays', () => {
  expect(codec.safeEncode({ r: { a: [1].values() } }).success).toBe(false);
});

test.each([0, 1, 3])('leaving the loop after %i chunks closes every source', async (count) => {
  const [m, z] = [objectStream(1), objectStream(1)];
  const n = objectStream(1, 2, 3);
  const groups = objectStream({ n, m }, {});
  const chunks = codec.encodeStream({ r: { a: [1], group: groups, z } });
  for (let taken = 0; taken < count; taken++) await chunks.next();
  await chunks.return();
  expect([groups, z, n, m].map(({ destroyed }) => destroyed)).toEqual([true, true, count === 3, count === 3]);
});

test('the error of a source passes as it is, even if it came before its turn', async () => {
  const own = new Error('Gone');
  const z = new Readable({ objectMode: true, read() {} });
  const chunks = codec.encodeStream({ r: { a: later([1]), z } });
  await new Promise((resolve) => z.destroy(own).on('close', resolve));
  expect((await drain(chunks)).error).toBe(own);
});

test('what a source holds is left alone', async () => {
  const connection = objectStream(1);
  await write({ r: { a: { connection, [Symbol.asyncIterator]: () => later([1]) } } });
  expect(connection.destroyed).toBe(false);
});

test("a source and a wildcard's elements are put in order", async () => {
  const any = (more) => `<xs:any namespace="urn:x" processContents="skip" ${more}/>`;
  const writeBy = async (content, more = {}) => {
    const value = { r: { '@xmlns:x': 'urn:x', id: later([1, 2]), '@children': [{ 'x:e': '' }], ...more } };
    return (await write(value, codecOf(schemaOf(rootOf(content))))).xml.replace(/<\/?r[^>]*>/g, '');
  };
  expect(await writeBy(sequence(any(MANY) + element('id', 'int', MANY)))).toBe('<x:e/><id>1</id><id>2</id>');
  expect(
    await writeBy(sequence(element('id', 'int') + any(OPTIONAL), MANY), { '#order': ['id', '@children', 'id'] }),
  ).toBe('<id>1</id><x:e/><id>2</id>');
});

test('the root declares what its children need, and any other namespace is declared where it is used', async () => {
  const files = {
    'o.xsd': schemaOf(
      '<xs:import namespace="urn:p" schemaLocation="p.xsd"/>' + complex('o', sequence('<xs:element ref="p:p"/>')),
      'targetNamespace="urn:o" xmlns:o="urn:o" xmlns:p="urn:p"',
    ),
    'p.xsd': schemaOf(element('p'), 'targetNamespace="urn:p"'),
  };
  const xsd = schemaOf(
    '<xs:import namespace="urn:o" schemaLocation="o.xsd"/>' + rootOf(sequence('<xs:element ref="o:o"/>')),
    `${IN_T} xmlns:o="urn:o"`,
  );
  const value = { r: { o: { p: '' } } };
  expect((await write(value, codecOf(xsd, files))).xml).toBe(
    '<r xmlns="urn:t" xmlns:o="urn:o"><o:o><p:p xmlns:p="urn:p"/></o:o></r>',
  );
  expect(codecOf(xsd, files).encode(value)).toBe(
    '<r xmlns="urn:t" xmlns:o="urn:o" xmlns:p="urn:p"><o:o><p:p/></o:o></r>',
  );
});
