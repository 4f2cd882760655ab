import { Readable } from 'node:stream';
import { toXml, toXmlStream } from '@bixml/to-xml';
import { XmlAttribute, XmlElement } from '@bixml/to-xml/decorators';
import { drain, errorOf } from '../../../test/support/outcomes';

const OPTIONS = { root: 'urlset', itemName: 'url', indent: 2 };

test('many records come in several chunks', async () => {
  const records = Array.from({ length: 5000 }, (_, loc) => ({ loc }));
  const { items } = await drain(toXmlStream(records, OPTIONS));
  expect(items.length).toBeGreaterThan(5);
  expect(items.join('')).toBe(toXml(records, OPTIONS));
});

test('a record is taken only when a chunk is asked for, and leaving the loop closes the source', async () => {
  const events = [];
  async function* source() {
    try {
      for (;;) yield events.push('taken');
    } finally {
      events.push('closed');
    }
  }
  for await (const chunk of toXmlStream(source(), OPTIONS)) if (chunk.includes('<url>2')) break;
  expect(events).toEqual(['taken', 'taken', 'closed']);
});

test('an error of the source comes as it is, after the records before it, and the root stays open', async () => {
  const failure = new Error('The cursor is gone');
  function* source() {
    yield 1;
    throw failure;
  }
  const { items, error } = await drain(toXmlStream(source(), { declaration: false }));
  expect(items).toEqual(['<root><item>1</item>']);
  expect(error).toBe(failure);
});

test('a record that cannot be written leaves nothing behind, whatever lists it has', async () => {
  const record = { a: new Set([1]), b: Array(100).fill(2), c: '\0' };
  const { items, error } = await drain(toXmlStream([1, record], { declaration: false }));
  expect([items, error.path]).toEqual([['<root><item>1</item>'], '/1/c']);
});

test('a record may hold an async list', async () => {
  const { items } = await drain(toXmlStream([{ a: logged([], 'a', [1, 2]) }, 3]));
  expect(items.join('')).toBe(toXml([{ a: [1, 2] }, 3]));
});

test.each(['text', {}, null, { a: { b: [1, 2] } }])('%j is written as by toXml', async (value) => {
  expect((await drain(toXmlStream(value))).items.join('')).toBe(toXml(value));
});

test('a Map at the top is a list of records, and wrong options are refused at once', async () => {
  const { items } = await drain(toXmlStream(new Map([['a', 1]]), { declaration: false }));
  expect(items.join('')).toBe('<root><item><item>a</item><item>1</item></item></root>');
  expect(errorOf(() => toXmlStream([], { root: '' })).code).toBe('BAD_NAME');
});

/** An async source that logs what is done to it. An entry that is an error is thrown. */
function logged(events, name, entries) {
  const rest = [...entries];
  return {
    [Symbol.asyncIterator]: () => ({
      async next() {
        events.push(`${name} next`);
        if (rest[0] instanceof Error) throw rest[0];
        return { done: rest.length === 0, value: rest.shift() };
      },
      return: async () => (events.push(`${name} closed`), { done: true }),
    }),
  };
}

describe('a list inside a value', () => {
  const BARE = { declaration: false };

  test('is sent entry by entry, and what follows it is read only afterwards', async () => {
    const events = [];
    const a = {
      head: 1,
      item: logged(events, 'items', [2, 3]),
      get count() {
        return events.length;
      },
    };
    const { items } = await drain(toXmlStream({ a }, BARE));
    expect(items).toEqual(['<a><head>1</head>', '<item>2</item>', '<item>3</item>', '<count>3</count></a>']);
  });

  test.each([
    ['a long array', (entries) => entries],
    ['an iterator', (entries) => entries.values()],
  ])('comes in chunks if it is %s', async (_, wrap) => {
    const entries = Array.from({ length: 5000 }, (_, c) => ({ c }));
    const { items } = await drain(toXmlStream({ a: { b: wrap(entries) } }));
    expect(Math.max(...items.map((chunk) => chunk.length))).toBeLessThan(17_000);
    expect(items.join('')).toBe(toXml({ a: { b: entries } }));
  });

  test('can be the field of a decorated class', async () => {
    class Feed {
      item = logged([], 'items', [1, 2]);
      end = 3;
    }
    XmlElement()(Feed.prototype, 'item');
    XmlAttribute('k', 'v')(Feed.prototype, 'item');
    XmlElement()(Feed.prototype, 'end');
    const { items } = await drain(toXmlStream(new Feed(), BARE));
    expect(items.join('')).toBe('<Feed><item k="v">1</item><item k="v">2</item><end>3</end></Feed>');
  });

  test('that fails leaves the output unclosed, and every other source is closed once', async () => {
    const events = [];
    const failure = new Error('The cursor is gone');
    const readable = Readable.from([1]);
    const group = { row: logged(events, 'rows', [1, failure]), note: logged(events, 'notes', []) };
    const a = {
      done: logged(events, 'done', []),
      group: logged(events, 'groups', [group]),
      tail: [{ toJSON: () => ({ readable }) }],
      hidden: logged(events, 'hidden', []),
    };
    const replacer = (key, value) => (key === 'hidden' ? undefined : value);
    const { items, error } = await drain(toXmlStream({ a }, { ...BARE, replacer }));
    expect([items.join(''), error]).toEqual(['<a><group><row>1</row>', failure]);
    expect(events.filter((event) => event.endsWith('closed'))).toEqual(['groups closed', 'notes closed']);
    expect(readable.destroyed).toBe(true);
  });

  test('is closed when a value before it cannot be written, or the reader leaves', async () => {
    const events = [];
    const { error } = await drain(toXmlStream({ a: { b: '\0', c: logged(events, 'c', [1]) } }));
    const stream = toXmlStream({ a: { d: logged(events, 'd', [1]), e: logged(events, 'e', [1]) } });
    await stream.next();
    await stream.return();
    expect(error.code).toBe('BAD_CHARACTER');
    expect(events).toEqual(['c closed', 'd closed', 'e closed']);
  });

  test('keeps the path and the ancestors across its pauses', async () => {
    const a = {};
    a.b = [1, { c: logged([], 'c', [2, { d: logged([], 'd', []), e: a }]) }];
    expect((await drain(toXmlStream({ a }))).error).toMatchObject({ code: 'CYCLE', path: '/a/b/1/c/1/e' });
  });

  test.each(['@children', '@comment', '@attributes', '@text'])('cannot be async under %s', async (key) => {
    const { error } = await drain(toXmlStream({ a: { [key]: logged([], 'list', ['x']) } }));
    expect(error).toMatchObject({ code: 'BAD_VALUE', path: `/a/${key}` });
  });

  test('cannot be async in toXml', () => {
    expect(errorOf(() => toXml({ a: { b: logged([], 'b', [1]) } }))).toMatchObject({ code: 'BAD_VALUE', path: '/a/b' });
  });
});
