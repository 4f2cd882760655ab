import { toXml, toXmlBytes, toXmlStream } from '@bixml/to-xml';
import fc from 'fast-check';
import { awkwardText, illegalText, runs } from '../../../test/support/generators';
import { drain, expectWellFormed, outcomeOf } from '../../../test/support/outcomes';

const text = fc.oneof({ weight: 12, arbitrary: awkwardText }, illegalText);
const key = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.constantFrom(
      'a',
      'b',
      'c',
      'é',
      '@attributes',
      '@text',
      '@cdata',
      '@comment',
      '@children',
      'p:a',
      '@a',
      '@xmlns:xsi',
      'a b',
      'a_b',
      '__proto__',
    ),
  },
  text,
);
const value = fc.anything({
  key,
  values: [text, fc.double(), fc.boolean(), fc.constant(null), fc.constant(undefined)],
  maxDepth: 4,
  maxKeys: 3,
  withMap: true,
  withSet: true,
  withDate: true,
  withBigInt: true,
  withNullPrototype: true,
});
const options = fc.record(
  {
    indent: fc.constant(2),
    names: fc.constantFrom('reversible', 'strict'),
    invalidCharacters: fc.constantFrom('strip', 'replace'),
    nulls: fc.constantFrom('omit', 'nil'),
    namespaces: fc.constant({ 'urn:p': 'p' }),
    selfClose: fc.constant(false),
    declaration: fc.constantFrom(false, { version: '1.1' }, { encoding: 'US-ASCII' }),
  },
  { requiredKeys: [] },
);

test('any value gives well-formed XML or an XmlError', () => {
  const more = fc.record(
    { cdata: fc.constant(['a']), raw: fc.constant(['b']), lists: fc.constant('wrap'), root: key },
    { requiredKeys: [] },
  );
  let written = 0;
  fc.assert(
    fc.property(value, options, more, (given, chosen, others) => {
      const { value: xml } = outcomeOf(() => toXml(given, { ...chosen, ...others }));
      if (xml === undefined) return;
      expectWellFormed(xml);
      written++;
    }),
    runs(2000),
  );
  expect(written).toBeGreaterThan(900);
});

test('the short way for plain data gives what the general walk gives', () => {
  fc.assert(
    fc.property(value, options, (given, chosen) => {
      const [short, general] = [{}, { rename: (name) => name }].map((hook) =>
        outcomeOf(() => toXml({ r: given }, { ...chosen, ...hook })),
      );
      expect(short.error?.message ?? short.value).toBe(general.error?.message ?? general.value);
    }),
    runs(2000),
  );
});

test('joined, the chunks of a stream are what toXml gives', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(value, { maxLength: 4 }), options, async (records, chosen) => {
      const whole = outcomeOf(() => toXml(records, chosen));
      const { items, error } = await drain(toXmlStream(records, chosen));
      expect(error?.message ?? items.join('')).toBe(whole.error?.message ?? whole.value);
    }),
    runs(300),
  );
});

/** The same value, but with an async iterable for each array that is a list of elements. */
function withAsyncLists(given) {
  if (Array.isArray(given))
    return (async function* () {
      yield* given.map(withAsyncLists);
    })();
  if (given?.constructor !== Object) return given;
  return Object.fromEntries(
    Object.entries(given).map(([name, member]) => [name, name.startsWith('@') ? member : withAsyncLists(member)]),
  );
}

test('async lists anywhere in a value give what arrays give in toXml', async () => {
  const more = fc.record({ lists: fc.constant('wrap') }, { requiredKeys: [] });
  await fc.assert(
    fc.asyncProperty(fc.dictionary(key, value, { maxKeys: 3 }), options, more, async (given, chosen, others) => {
      const whole = outcomeOf(() => toXml(given, { ...chosen, ...others }));
      const { items, error } = await drain(toXmlStream(withAsyncLists(given), { ...chosen, ...others }));
      expect(error?.message ?? items.join('')).toBe(whole.error?.message ?? whole.value);
    }),
    runs(1000),
  );
});

function expectSameBytes(given, chosen) {
  const string = outcomeOf(() => Buffer.from(toXml(given, chosen)).toString('latin1'));
  const bytes = outcomeOf(() => Buffer.from(toXmlBytes(given, chosen)).toString('latin1'));
  expect(bytes.error?.message ?? bytes.value).toBe(string.error?.message ?? string.value);
}

test('toXmlBytes gives the UTF-8 of what toXml gives', () => {
  fc.assert(fc.property(value, options, expectSameBytes), runs(2000));
});

test('so it does for text of any length, with any character at any place', () => {
  const run = fc.tuple(
    fc.constantFrom('x', 'x', 'é', '日', '😀', '"', '<'),
    fc.oneof(fc.nat(40), fc.nat(40), fc.nat(30_000)),
  );
  const piece = fc.oneof(
    run.map(([character, count]) => character.repeat(count)),
    text,
    fc.constantFrom('\ufffe', '\uffe0', '\x7f'),
  );
  const long = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(long, fc.constantFrom('b', '@b', '@cdata'), options, (content, name, chosen) =>
      expectSameBytes({ a: { [name]: content, c: 1 } }, chosen),
    ),
    runs(1000),
  );
});
