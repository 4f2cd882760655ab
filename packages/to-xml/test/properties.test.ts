import { toXml, toXmlStream } from '@bixml/to-xml';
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
    selfClose: fc.constant(false),
    declaration: fc.constantFrom(false, { version: '1.1' }, { encoding: 'US-ASCII' }),
  },
  { requiredKeys: [] },
);

test('any value gives well-formed XML or an XmlError', () => {
  const more = fc.record({ cdata: fc.constant(['a']), lists: fc.constant('wrap'), root: key }, { requiredKeys: [] });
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
  expect(written).toBeGreaterThan(1000);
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
