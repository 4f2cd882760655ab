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

test.each([
  [choice(element('a') + sequence(element('b') + element('c')), 'maxOccurs="300"'), '<a/><b/><c/>', 150],
  [choice(element('a', 'string', 'maxOccurs="2"') + element('b'), 'minOccurs="100" maxOccurs="300"'), '<a/><a/>', 300],
  [
    sequence(
      choice(element('a') + element('b'), 'maxOccurs="200"') + element('c', 'string', OPTIONAL),
      'maxOccurs="2"',
    ),
    '<a/><b/>',
    200,
  ],
  [
    sequence(choice(element('a') + element('b'), 'maxOccurs="100"') + element('c'), 'maxOccurs="100"'),
    `${'<a/>'.repeat(100)}<c/>`,
    100,
  ],
  [sequence(element('a', 'string', 'maxOccurs="5000"')), '<a/>', 5000],
])('a count whose rounds share their steps still ends exactly: %#', (content, round, most) => {
  const codec = codecOf(schemaOf(rootOf(content)));
  const errors = [most - 1, most, most + 1].map((count) => codec.safeDecode(`<r>${round.repeat(count)}</r>`).error);
  expect(errors.map((error) => error === undefined)).toEqual([true, true, false]);
});

test('in the middle of a long count, a fault says what is expected', () => {
  const codec = codecOf(schemaOf(rootOf(sequence(element('a') + element('b'), 'maxOccurs="999"'))));
  expect(codec.safeDecode(`<r>${'<a/><b/>'.repeat(100)}<a/><a/></r>`).error.issues[0].message).toMatch(
    /^Expected "b", but/,
  );
});

test('an all group that has run out of room for its steps still takes any order', () => {
  const names = Array.from({ length: 150 }, (_, index) => `e${index}`);
  const members = names.map((name, index) => element(name, 'string', index === 70 ? '' : OPTIONAL));
  const codec = codecOf(schemaOf(rootOf(`<xs:all>${members.join('')}</xs:all>`)));
  const read = (row) => codec.safeDecode(`<r>${row.map((name) => `<${name}/>`).join('')}</r>`);
  expect(names.every((_, turn) => read([...names.slice(turn), ...names.slice(0, turn)]).success)).toBe(true);
  expect(read(['e0']).error.issues[0].message).toMatch(/^Expected "e70", "e1", /);
});
