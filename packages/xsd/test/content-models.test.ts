import fc from 'fast-check';
import { joined, runs } from '../../../test/support/generators';
import { choice, codecOf, element, MANY, OPTIONAL, rootOf, schemaOf, sequence, storedAndReversed } from './support';

const LONGEST_ROW = 5;
const occurs = fc.constantFrom([1, 1], [1, 1], [0, 1], [0, Infinity], [1, Infinity], [2, 2], [2, 3], [0, 0]);

/**
 * A particle's XSD, and what the specification says it matches: `rests` gives what can remain of some rows of
 * one-letter names once it has taken their start. A regular expression would backtrack for minutes on some of these.
 */
const particleOf = ([min, max], print, takeOnce) => ({
  xsd: print(`minOccurs="${min}" maxOccurs="${max === Infinity ? 'unbounded' : max}"`),
  isAbsent: max === 0,
  rests(rows) {
    const found = new Set(min === 0 ? rows : []);
    for (let count = 1; count <= Math.min(max, min + LONGEST_ROW); count++) {
      rows = [...new Set(takeOnce(rows))];
      if (count >= min) for (const row of rows) found.add(row);
    }
    return [...found];
  },
});

const { group } = fc.letrec<any>((tie) => ({
  leaf: fc.tuple(occurs, fc.constantFrom(...'abcd')).map(([counts, name]) =>
    particleOf(
      counts,
      (more) => element(name, 'int', more),
      (rows) => rows.filter((row) => row[0] === name).map((row) => row.slice(1)),
    ),
  ),
  group: fc
    .tuple(
      occurs,
      fc.boolean(),
      fc.array(fc.oneof({ maxDepth: 2 }, tie('leaf'), tie('group')), { minLength: 1, maxLength: 3 }),
    )
    .map(([counts, isChoice, items]: any) => {
      const content = items.map(({ xsd }) => xsd).join('');
      const present = items.filter(({ isAbsent }) => !isAbsent);
      return particleOf(
        counts,
        (more) => (isChoice ? choice : sequence)(content, more),
        (rows) =>
          isChoice
            ? present.flatMap(({ rests }) => rests(rows))
            : present.reduce((left, { rests }) => rests(left), rows),
      );
    }),
}));

test('a document is valid if its names match the model, and then comes back in its order', () => {
  let validCount = 0;
  fc.assert(
    fc.property(
      group,
      fc.array(joined([...'abcd'], LONGEST_ROW), { minLength: 40, maxLength: 40 }),
      ({ xsd, rests }: any, rows) => {
        const codec = codecOf(schemaOf(rootOf(xsd)), {}, { selfClose: false });
        for (const names of rows) {
          const xml = `<r>${[...names].map((name, index) => `<${name}>${index}</${name}>`).join('')}</r>`;
          const { success, data } = codec.safeDecode(xml);
          expect(success).toBe(rests([names]).includes(''));
          if (success) expect(codec.encode(storedAndReversed(data))).toBe(xml);
          if (success && names.length > 1) validCount++;
        }
      },
    ),
    runs(300),
  );
  expect(validCount).toBeGreaterThan(200);
});

test('large and nested counts are kept exactly', () => {
  const codec = codecOf(
    schemaOf(
      rootOf(
        sequence(
          sequence(
            element('a', 'string', 'maxOccurs="110"') + element('b', 'string', OPTIONAL),
            'minOccurs="3" maxOccurs="110"',
          ),
        ),
      ),
    ),
  );
  const verdicts = [2, 3, 12_100, 12_101].map((count) => codec.safeDecode(`<r>${'<a/>'.repeat(count)}</r>`).success);
  expect(verdicts).toEqual([false, true, true, false]);
});

test('an all group of many elements takes them in any order, each once', () => {
  const names = Array.from({ length: 60 }, (_, index) => `e${index}`);
  const codec = codecOf(schemaOf(rootOf(`<xs:all>${names.map((name) => element(name)).join('')}</xs:all>`)));
  const isValid = (row) => codec.safeDecode(`<r>${row.map((name) => `<${name}/>`).join('')}</r>`).success;
  expect([names.toReversed(), names.slice(1), [...names, 'e0']].map(isValid)).toEqual([true, false, false]);
});

test('many keys and many elements of a wildcard are merged', () => {
  const any = (more) => `<xs:any namespace="urn:w" processContents="skip" ${more}/>`;
  const value = { r: { '@xmlns:w': 'urn:w', a: Array(5000).fill(''), '@children': Array(5000).fill({ 'w:x': '' }) } };
  const write = (content) =>
    codecOf(schemaOf(rootOf(content)))
      .encode(value)
      .replace(/<\/?r[^>]*>/g, '');
  expect(write(sequence(any(MANY) + element('a', 'string', MANY)))).toBe('<w:x/>'.repeat(5000) + '<a/>'.repeat(5000));
  expect(write(sequence(element('a') + any(OPTIONAL), MANY))).toBe('<a/><w:x/>'.repeat(5000));
});
