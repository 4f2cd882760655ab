import { codecOf, libxml2Verdicts, restriction, schemaOf } from './support';

/** A base, its facets, valid texts and invalid ones. The texts are parted by `|`. */
const CASES: [string, object, string, string][] = [
  ['boolean', {}, 'true|0| 1 ', 'TRUE||2'],
  ['decimal', {}, '1.|+.5|-0', '.|1e1||1,5'],
  ['decimal', { totalDigits: 4, fractionDigits: 2 }, '0012.3400|-9999', '12.345|12345'],
  [
    'decimal',
    { minExclusive: '0.1', maxInclusive: '0.100000000000000002' },
    '0.100000000000000001',
    '0.10|0.100000000000000003',
  ],
  ['decimal', { enumeration: ['1.0', '-0'] }, '+01|0.00', '1.1'],
  ['long', {}, '9223372036854775807|-9223372036854775808', '9223372036854775808|-9223372036854775809|1.0'],
  ['unsignedByte', {}, '0|255', '256|-1'],
  ['negativeInteger', {}, '-1', '0|-0'],
  ['double', {}, '1E+5|.5e-3|-INF|NaN', 'inf|0x1|e5|'],
  ['float', { maxExclusive: 1, minInclusive: '-1E0' }, '0.5|-1', '1|INF|-INF'],
  ['float', { enumeration: ['0.1', 'NaN'] }, '1E-1|NaN', '0.2'],
  ['string', { length: 2 }, 'ab|😀😀|  ', 'a|😀|abc'],
  ['token', { minLength: 2, maxLength: 3 }, ' a  b |ab', ' a |abcd'],
  ['normalizedString', { enumeration: 'a b' }, 'a\tb', 'a  b'],
  ['string', { whiteSpace: 'collapse', pattern: ['a b', 'c'] }, ' a  b|c', 'ab'],
  ['language', {}, 'en|de-CH-1996', 'en_US|abcdefghi|en-|'],
  ['Name', {}, ':a|é1', '1a|a b'],
  ['ID', {}, 'a.b', 'a:b|'],
  ['NMTOKENS', { maxLength: 2 }, '1| a  b ', 'a b c|a,b'],
  ['QName', {}, 'a|xml:a', 'p:a|:a|a:b:c'],
  ['QName', { enumeration: 'xs:int' }, 's:int', 'int|s:long'],
  ['anyURI', {}, 'a b|http://a/é?b#c|', '%zz|a#b#c|:a'],
  ['hexBinary', { maxLength: 2 }, '|0aFF', '0|0g|000000'],
  ['base64Binary', { maxLength: 4 }, '|AA==|AAA=|AAAA\nAQ = =', 'A|AB==|AAB=|AA==AAAA|AAAAAAA='],
  [
    'date',
    {},
    '2000-02-29|-0001-01-01Z|12000-12-31+14:00',
    '1900-02-29|2024-02-30|2024-04-31|2024-11-31|0000-01-01|2024-1-1|2024-01-01+14:01',
  ],
  [
    'dateTime',
    {},
    '2024-05-31T24:00:00|2024-05-31T01:02:03.456789-05:30',
    '2024-05-31|2024-05-31T24:00:01|2024-05-31T01:02:60',
  ],
  [
    'dateTime',
    { maxExclusive: '2024-01-01T00:00:00Z' },
    '2024-01-01T00:59:59+01:00|2023-12-31T23:59:59.9Z|2023-12-30T00:00:00',
    '2023-12-31T23:00:00-01:00',
  ],
  ['time', { enumeration: '12:00:00Z' }, '12:00:00.0Z', '12:00:01Z|12:00'],
  ['gYearMonth', { minInclusive: '2024-05' }, '2024-05|2025-01', '2024-04|2024-13'],
  ['gYear', {}, '2024|2024-05:00', '24'],
  ['gMonthDay', {}, '--02-29', '--02-30|02-28'],
  ['gDay', {}, '---31', '---32'],
  ['gMonth', {}, '--12', '--13|--12--'],
  ['duration', {}, '-P1Y2M3DT4H5M6.7S|PT0S', 'P|PT|P1YT|P1.5Y|P1M1Y'],
  ['duration', { maxInclusive: 'P1M' }, 'P27D|P1M', 'P30D|P32D|P1Y'],
];

test.each(CASES)('%s %j', async (base, facets, valid, invalid) => {
  const xsd = schemaOf(`<xs:element name="v">${restriction(base, facets)}</xs:element>`);
  const texts = [...valid.split('|'), ...invalid.split('|')];
  const documents = texts.map((text) => `<v xmlns:s="http://www.w3.org/2001/XMLSchema">${text}</v>`);
  const codec = codecOf(xsd);
  expect(texts.filter((_, index) => codec.safeDecode(documents[index]).success)).toEqual(valid.split('|'));
  const verdicts = await libxml2Verdicts(xsd, documents);
  expect(texts.filter((_, index) => verdicts[index])).toEqual(valid.split('|'));
});

test('a moment with no zone has no order against one within 14 hours that has', () => {
  const facets = { maxInclusive: '2024-01-02T00:00:00Z' };
  const codec = codecOf(schemaOf(`<xs:element name="v">${restriction('dateTime', facets)}</xs:element>`));
  const verdicts = ['09:59:59', '10:00:01'].map((time) => codec.safeDecode(`<v>2024-01-01T${time}</v>`).success);
  expect(verdicts).toEqual([true, false]);
});

test('the patterns of a type and of its base must both match', () => {
  const derived = '<xs:simpleType><xs:restriction base="A"><xs:pattern value=".b"/></xs:restriction></xs:simpleType>';
  const codec = codecOf(
    schemaOf(`${restriction('string', { pattern: 'a.' }, 'A')}<xs:element name="v">${derived}</xs:element>`),
  );
  expect(['ab', 'ax', 'xb'].filter((text) => codec.safeEncode({ v: text }).success)).toEqual(['ab']);
});

test('an item of a list cannot hold a space', () => {
  const codec = codecOf(schemaOf('<xs:element name="v" type="xs:NMTOKENS"/>'));
  expect([['a', 'b'], ['a b'], ['a', '']].map((v) => codec.safeEncode({ v }).success)).toEqual([true, false, false]);
});
