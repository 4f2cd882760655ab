import fc from 'fast-check';
import { xmlCodec } from '@bixml/schema';
import { z } from 'zod';
import { runs } from '../../../test/support/generators';
import { codecOf, issueOf, valueOf } from './support';

test.each([
  ['2024-03-05T09:30:00-05:30', '2024-03-05T15:00:00Z'],
  ['2024-03-05T09:30:00+05:30', '2024-03-05T04:00:00Z'],
  ['2024-03-05-08:00', '2024-03-05T08:00:00Z'],
  ['0024-02-29T00:00:00.5', '0024-02-29T00:00:00.500Z'],
  ['2000-02-29t09:30:00,25 -05', '2000-02-29T14:30:00.250Z'],
  ['2024-03-05T24:00:00Z', '2024-03-06T00:00:00Z'],
  ['2024-06-06T12:00:00.1239999Z', '2024-06-06T12:00:00.123Z'],
  ['2024-03-05T09:30+01:00', '2024-03-05T08:30:00Z'],
  ['2024-03-05 09:30:00 -0100', '2024-03-05T10:30:00Z'],
  ['Tue, 05 Mar 2024 09:30:00 +0100', '2024-03-05T08:30:00Z'],
  ['Tue, 05 Mar 2024 09:30:00 -0330', '2024-03-05T13:00:00Z'],
  ['Tue, 05 Mar 2024 09:30:00 GMT+01:00', '2024-03-05T08:30:00Z'],
  ['tue 5 MAR 2024 9:30 pst', '2024-03-05T17:30:00Z'],
  ['Thursday, 5 September 2024 09:30:00 EDT', '2024-09-05T13:30:00Z'],
  ['Tue,\n  05 Mar 2024 09:30:00 -0800 (PST)', '2024-03-05T17:30:00Z'],
  ['05 Mar 49 0930 Z', '2049-03-05T09:30:00Z'],
  ['05 Mar 50 09:30 UT', '1950-03-05T09:30:00Z'],
  ['05 Mar 124 09:30 A', '2024-03-05T09:30:00Z'],
  ['March 5, 2024 09:30 UTC', '2024-03-05T09:30:00Z'],
  ['Tue Mar 05 2024 09:30:00 GMT-0100 (Azores Standard Time)', '2024-03-05T10:30:00Z'],
  ['(sent (twice)) Tue , 05 Mar 2024 09 : 30 : 00 +0100', '2024-03-05T08:30:00Z'],
  ['Tuesday, 05-Mar-2024 09:30:00 GMT', '2024-03-05T09:30:00Z'],
  ['Tue Mar  5 09:30:00 2024', '2024-03-05T09:30:00Z'],
  ['Tue Mar 05 09:30:00 EST 2024', '2024-03-05T14:30:00Z'],
  ['05 Mar 2024', '2024-03-05T00:00:00Z'],
])('%j is the date %s', (text, date) => {
  expect(valueOf(z.date(), `<a>${text}</a>`)).toEqual(new Date(date));
  expect(valueOf(z.coerce.date(), `<a>${text}</a>`)).toEqual(new Date(date));
});

test.each([
  '01/02/2024',
  '05 Mar 24',
  '05-Mar-24 09:30 GMT',
  '1709631000',
  '1900-02-29',
  '2024-13-01',
  '2024-01-00',
  '30 Feb 2024 09:30 GMT',
  '05 Set 2024 09:30 GMT',
  '05 Mar 2024 25:30 GMT',
  '05 Mar 2024 09:30 PM',
  '30 Feb 2024 09:30 IST',
])('%j is no date', (text) => {
  expect(issueOf(z.coerce.date(), `<a>${text}</a>`).message).toMatch(
    `RFC 822 (Tue, 05 Mar 2024 09:30:00 GMT), but found "${text}"`,
  );
});

test.each([
  ['0.333333333333333333', 1 / 3],
  ['-123456.78901234567890123', -123456.78901234567],
  ['1.23456789012345678901e5', 123456.78901234567],
  ['9007199254740992.5', 2 ** 53],
  ['1e-400', 0],
])('%s is rounded', (text, number) => {
  expect(valueOf(z.number(), `<a>${text}</a>`)).toBe(number);
});

test('a decimal of any length is the number that JavaScript makes of it', () => {
  const codec = codecOf({ a: z.number() });
  fc.assert(
    fc.property(fc.stringMatching(/^-?(\d{1,15}(\.\d{0,20})?|\.\d{1,20})$/), (text) => {
      expect(codec.decode(`<r><a>${text}</a></r>`).r.a).toBe(Number(text));
    }),
    runs(1000),
  );
});

test.each(['.', '1.2.3', '1,5', '-'])('%j is no number', (text) => {
  expect(issueOf(z.number(), `<a>${text}</a>`).code).toBe('invalid_type');
});

test.each(['9007199254740993', '-9007199254740993.5', '9.007199254740993e15', '1e400'])('%s is too large', (text) => {
  expect(issueOf(z.number(), `<a>${text}</a>`).message).toMatch(new RegExp(`z.bigint.*found "${text}"`));
});

test.each([
  [-5e-8, '-0.00000005'],
  [2 ** 60, '1152921504606846976'],
  [1e21, '1e+21'],
])('%d is written as %s, and read back', (a, text) => {
  expect(codecOf({ a: z.number() }).encode({ r: { a } })).toBe(`<r><a>${text}</a></r>`);
  expect(valueOf(z.number(), `<a>${text}</a>`)).toBe(a);
});

test.each([
  ['Tue, 05 Mar 2024 09:30:00 CET', '2024-03-05T08:30'],
  ['Fri, 05 Jul 2024 09:30:00 cest', '2024-07-05T07:30'],
  ['Tue Mar 5 09:30:00 JST 2024', '2024-03-05T00:30'],
  ['2024-03-05 09:30:00 ACST', '2024-03-05T00:00'],
  ['05 Mar 2024 09:30 MSK', '2024-03-05T06:30'],
  ['05 Mar 2013 09:30 MSK', '2013-03-05T05:30'],
])('the zone of %j has one meaning', (text, utc) => {
  expect(xmlCodec(z.object({ a: z.date() })).decode(`<a>${text}</a>`).a).toEqual(new Date(`${utc}Z`));
});

test.each([
  ['05 Mar 2024 09:30 IST', 'IST'],
  ['Tue Mar 5 09:30:00 BST 2024', 'BST'],
  ['05 Mar 2024 09:30 +0175', '+0175'],
  ['2024-03-05T09:30:00+15:00', '+15:00'],
])('the issue for %j blames the zone', (text, zone) => {
  expect(issueOf(z.date(), `<a>${text}</a>`).message).toContain(`the zone ${zone} is unknown, or has several`);
});
