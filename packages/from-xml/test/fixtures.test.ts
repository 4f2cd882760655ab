import { getFixture, listFixtures, listInvalidFixtures } from '@bixml/fixtures';
import { fromXml } from '@bixml/from-xml';
import { Json } from '@bixml/json';
import { XMLParser } from 'fast-xml-parser';
import { parseStringPromise } from 'xml2js';
import { errorOf } from '../../../test/support/outcomes';

const without = (...tags) => listFixtures().filter((fixture) => !tags.some((tag) => fixture.tags.includes(tag)));

describe.each(listFixtures())('$name', ({ xml, bytes, expected }) => {
  test('gives the expected value, with its keys in order', () => {
    expect(JSON.stringify(fromXml(xml))).toBe(JSON.stringify(expected.withAttributes));
    expect(fromXml(bytes)).toEqual(expected.withAttributes);
  });

  test('gives the expected JSON without attributes', () => {
    expect(Json.fromXml(xml, true, { doctypeEntities: true })).toBe(JSON.stringify(expected.withoutAttributes));
  });
});

test.each(listInvalidFixtures())('$name is refused', ({ xml, bytes, error }) => {
  expect(errorOf(() => fromXml(xml))).toMatchObject(error);
  expect(errorOf(() => fromXml(bytes))).toMatchObject(error);
});

// The tags that are left out mark the differences which docs/migration.md lists.
describe('fast-xml-parser', () => {
  const common = { ignoreAttributes: false, parseTagValue: false, ignoreDeclaration: true, ignorePiTags: true };
  const comparable = without(
    'member-names',
    'mixed',
    'character-references',
    'xml-space',
    'attribute-space',
    'entities',
    'cdata-space',
  );

  test.each(comparable)('agrees with the expected value of $name', ({ xml, expected }) => {
    const asZend = { ...common, attributesGroupName: '@attributes', attributeNamePrefix: '', textNodeName: '@text' };
    expect(new XMLParser(asZend).parse(xml)).toEqual(expected.withAttributes);
  });

  test.each(comparable)('has the keys of its convention for $name', ({ xml }) => {
    expect(fromXml(xml, { convention: 'fast-xml-parser' })).toEqual(new XMLParser(common).parse(xml));
  });
});

describe('xml2js', () => {
  const comparable = without('member-names', 'attribute-space', 'entities', 'whitespace');

  test.each(comparable)('has the keys of its convention for $name', async ({ xml }) => {
    expect(fromXml(xml, { convention: 'xml2js', arrays: true })).toEqual(await parseStringPromise(xml, { trim: true }));
  });

  test('without explicitArray, it is the convention alone', async () => {
    const { xml } = getFixture('books');
    expect(fromXml(xml, { convention: 'xml2js' })).toEqual(await parseStringPromise(xml, { explicitArray: false }));
  });
});
