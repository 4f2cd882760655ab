import { fromXml } from '@bixml/from-xml';
import { Json } from '@bixml/json';
import { errorOf, nestedElements } from '../../../test/support/outcomes';

describe('options', () => {
  test.each([
    ['<a b=" 1 "> x </a>', { trim: false }, { '@attributes': { b: ' 1 ' }, '@text': ' x ' }],
    ['<a> <b> </b> </a>', { trim: false }, { b: ' ' }],
    ['<a> <![CDATA[ x ]]> </a>', {}, 'x'],
    ['<a> <![CDATA[ x ]]> </a>', { cdata: true }, { '@cdata': ' x ' }],
    ['<a><![CDATA[]]></a>', { cdata: true }, { '@cdata': '' }],
    ['<a xmlns="u" xmlns:p="v">x</a>', { xmlns: false }, 'x'],
    ['<a xml:space="preserve"> x </a>', { ignoreAttributes: true }, ' x '],
    ['<a>&nbsp;</a>', { entities: { nbsp: '<b>&amp;' } }, '<b>&amp;'],
    ['<a>x</a>', { trim: undefined }, 'x'],
  ])('%s under %j', (xml, options, expected) => {
    expect(fromXml(xml, options)).toEqual({ a: expected });
  });

  test.each([
    { maxdepth: 1 },
    { maxDepth: 1001 },
    { maxDepth: '3' },
    { trim: 1 },
    { arrays: 'a[1]' },
    { raw: ['//a'] },
    null,
    true,
  ])('%j is refused', (options) => {
    expect(errorOf(() => fromXml('<a/>', options)).code).toBe('BAD_OPTION');
  });
});

test.each([undefined, null, 5, {}, ['<a/>']])('%j is no document', (input) => {
  expect(errorOf(() => fromXml(input)).code).toBe('BAD_VALUE');
});

test('__proto__ is an own key', () => {
  const { a } = fromXml('<a __proto__="1"><__proto__><x>1</x></__proto__></a>');
  expect(JSON.stringify(a)).toBe('{"@attributes":{"__proto__":"1"},"__proto__":{"x":"1"}}');
  expect(a.x).toBeUndefined();
});

describe('the depth guard', () => {
  afterEach(() => {
    Json.maxRecursionDepthAllowed = 25;
  });

  test('refuses 100,000 levels, and allows 1,000 when asked', () => {
    expect(errorOf(() => fromXml(nestedElements(100_000), { maxDepth: 1000 })).code).toBe('TOO_DEEP');
    expect(Json.fromXml(nestedElements(1001), true, { maxDepth: 1000 })).toHaveLength(1001 * '{"a":}'.length + 2);
  });

  test('of Json holds for Json.fromXml alone', () => {
    Json.maxRecursionDepthAllowed = 0;
    expect(errorOf(() => Json.fromXml('<a><b/></a>')).code).toBe('TOO_DEEP');
    expect(Json.fromXml('<a><b/></a>', true, { maxDepth: 1 })).toBe('{"a":{"b":""}}');
    expect(fromXml('<a><b/></a>')).toEqual({ a: { b: '' } });
  });
});

test("Json.fromXml has Zend's defaults", () => {
  expect(Json.fromXml('<a b="1" xmlns="u">x</a>')).toBe('{"a":"x"}');
  expect(Json.fromXml('<a b="1" xmlns="u">x</a>', false)).toBe('{"a":{"@attributes":{"b":"1"},"@text":"x"}}');
  expect(errorOf(() => Json.fromXml('<!DOCTYPE a [<!ENTITY e "x">]><a/>')).code).toBe('BAD_ENTITY');
  expect(errorOf(() => Json.fromXml('<a/>', { trim: false })).code).toBe('BAD_OPTION');
});
