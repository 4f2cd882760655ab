import { toXml, toXmlStream } from '@bixml/to-xml';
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

test.each(['text', {}, null])('%j holds no records', (records) => {
  expect(errorOf(() => toXmlStream(records)).code).toBe('BAD_VALUE');
});
