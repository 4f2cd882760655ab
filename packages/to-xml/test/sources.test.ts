import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { toXml, toXmlStream } from '@bixml/to-xml';
import { drain, errorOf } from '../../../test/support/outcomes';

const BARE = { declaration: false };

async function* slow() {
  yield await sleep(20, 1);
}

/** A stream that fails before `slow` has given its entry. With no listener, that would end the process. */
function failing() {
  const stream = new Readable({ objectMode: true, read() {} });
  setTimeout(() => stream.emit('error', new Error('gone')), 2);
  return stream;
}

test.each([
  ['beside it', () => ({ r: { a: slow(), b: failing() } })],
  ['further in', () => ({ r: { a: slow(), b: [new Map([['c', failing()]])] } })],
  ['in a later record', () => [{ a: slow() }, { b: failing() }]],
  [
    'in an entry of a source',
    () => ({
      r: {
        e: (function* () {
          yield { a: slow(), b: failing() };
        })(),
      },
    }),
  ],
  ['that toJSON makes', () => ({ r: { toJSON: () => ({ a: slow(), b: { c: failing() } }) } })],
])('a stream %s that fails while an earlier source is read gives its error in its turn', async (_, create) => {
  const { items, error } = await drain(toXmlStream(create(), BARE));
  expect([items.join(''), error.message]).toEqual([expect.stringContaining('<a>1</a>'), 'gone']);
});

test('a value with a cycle is searched for streams only once', async () => {
  const value = { a: slow() };
  value.self = value;
  expect((await drain(toXmlStream({ value }, { ...BARE, cycles: 'omit' }))).items.join('')).toBe(
    '<value><a>1</a></value>',
  );
});

test.each([
  ['after the first chunk', async (chunks) => chunks.next().then(() => chunks.return())],
  ['before the first chunk', (chunks) => chunks.return()],
  ['by an error before the first chunk', (chunks) => expect(chunks.throw(new Error('stop'))).rejects.toThrow('stop')],
])('a stream that is ended %s closes its sources', async (_, end) => {
  const [a, b, records] = [1, 2, 3].map((entry) => Readable.from([entry]));
  await end(toXmlStream({ r: { a, b } }));
  await end(toXmlStream(records));
  expect([a.destroyed, b.destroyed, records.destroyed]).toEqual([true, true, true]);
});

test.each([
  ['an async generator', slow],
  ['a generator', () => [1].values()],
  ['a Node stream', () => Readable.from([1])],
  ['a web stream', () => Readable.toWeb(Readable.from([1]))],
])('%s in two places is refused', async (_, create) => {
  const [nested, inRecords] = [create(), create()];
  expect((await drain(toXmlStream({ r: { a: nested, b: nested } }))).error).toMatchObject({
    code: 'BAD_VALUE',
    path: '/r/b',
  });
  expect((await drain(toXmlStream([{ a: inRecords }, { a: inRecords }]))).error).toMatchObject({ path: '/1/a' });
});

test('toXml refuses a generator in two places too', () => {
  const list = [1].values();
  expect(errorOf(() => toXml({ r: { a: list, b: list } })).path).toBe('/r/b');
});

test('a list that can be read again may stand in two places, and so may an empty generator', async () => {
  const [again, empty] = [{ [Symbol.asyncIterator]: slow }, [].values()];
  const { items } = await drain(toXmlStream({ r: { a: again, b: again, c: empty, d: empty } }, BARE));
  expect(items.join('')).toBe('<r><a>1</a><b>1</b></r>');
});
