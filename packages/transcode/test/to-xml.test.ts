import { decodeXmlBytes } from '@bixml/from-xml';
import { parseJsonExactly } from '@bixml/json';
import { encode, encodeBytes } from '@bixml/to-xml';
import { readJsonBytes } from '@bixml/transcode';
import fc from 'fast-check';
import { cut, joined, runs } from '../../../test/support/generators';
import { outcomeOf } from '../../../test/support/outcomes';
import { bixml } from '../../cli/test/run-command';
import { anySizes, encoding } from './support';

const space = fc.constantFrom('', '', '', ' ', '\t');
const text = joined(
  [
    'x',
    'some longer text',
    ' ',
    'é',
    '日本',
    '😀',
    '\uf8ff',
    '<',
    '&',
    "'",
    '\\"',
    '\\n',
    '\\\\',
    '\\u00e9',
    '\\u003C',
    '\\u20ac\\ufffd',
    '\\/\\t\\r',
    '\\ud83d\\ude00',
    'preserve',
  ],
  3,
);
const scalar = fc.oneof(
  { weight: 30, arbitrary: text.map((content) => `"${content}"`) },
  {
    weight: 15,
    arbitrary: fc.constantFrom('null', 'true', 'false', '0', '-0', '1.50', '12345678901234567890', '1E+3', '2e-7'),
  },
  fc.constantFrom('"\\u0000"', '"\\b\\f"', '"\\uffff"', '"\\ufeff"', '"\\ud83d"', '"\uffff"'),
);
const key = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom('a', 'b', 'item', 'é', 'p:a', '__proto__', 'xml:space', 'xmlns:p') },
  { weight: 6, arbitrary: fc.constantFrom('@attributes', '@text', '@id', '@a', '$', '_', '@_id', '#text') },
  fc.constantFrom('@cdata', '@comment', '@children', 'a b', 'a_b', '2', '', '\\u0061', '?xml', 'toJSON'),
);
const { value, object } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, { weight: 2, arbitrary: scalar }, tie('list'), {
    weight: 2,
    arbitrary: tie('object'),
  }),
  list: fc
    .tuple(fc.array(tie('value'), { maxLength: 3 }), space)
    .map(([list, gap]) => `[${gap}${list.join(`,${gap}`)}]`),
  object: fc
    .uniqueArray(fc.tuple(key, space, tie('value')), { maxLength: 4, selector: ([name]) => name })
    .map((members) => `{${members.map(([name, gap, member]) => `${gap}"${name}"${gap}:${member}${gap}`)}}`),
}));
const damage = fc
  .tuple(fc.noBias(fc.nat(1e6)), fc.nat(2), fc.constantFrom(...'{}[],:"\\0-.e \n\r\t\x01', '"a":1,', '\\u12', ''))
  .map(
    ([place, removed, added]) =>
      (json) =>
        json.slice(0, place % (json.length + 1)) + added + json.slice((place % (json.length + 1)) + removed),
  );
const change = fc.oneof({ weight: 2, arbitrary: fc.constant((json) => json) }, damage);

const settings = fc.record(
  {
    indent: fc.constant(2),
    root: fc.constant('r'),
    nulls: fc.constant('omit'),
    selfClose: fc.constant(false),
    maxDepth: fc.integer({ min: 1, max: 4 }),
    names: fc.constantFrom('reversible', 'strict'),
    invalidCharacters: fc.constant('replace'),
    namespaces: fc.constantFrom({}, { 'urn:p': 'p' }),
    convention: fc.constantFrom('xml2js', 'fast-xml-parser'),
    declaration: fc.constantFrom({ encoding: 'ISO-8859-1' }, { version: '1.1' }),
  },
  { requiredKeys: [] },
);
const fewSettings = fc
  .tuple(settings, fc.nat(1023), fc.nat(1023))
  .map(([all, one, other]) => Object.fromEntries(Object.entries(all).filter((_, index) => one & other & (1 << index))));

function written(read, options, write = encodeBytes) {
  const notes = [];
  const { value: xml, error } = outcomeOf(() =>
    write(read(), { ...options, onUndeclaredPrefix: ({ message }) => notes.push(message) }),
  );
  return [xml && Buffer.from(xml).toString(), error?.message, notes];
}

/** Returns whether the short way has taken the JSON. */
function compareWhole(bytes, options = {}, write = undefined) {
  const taped = readJsonBytes(bytes, undefined, options, parseJsonExactly);
  if (taped !== undefined)
    expect(written(() => taped, options, write)).toEqual(
      written(() => parseJsonExactly(decodeXmlBytes(bytes)), options),
    );
  return taped !== undefined;
}

test('whole JSON is doubted, or gives the same XML, error and notes', () => {
  let taken = 0;
  fc.assert(
    fc.property(
      fc.oneof(object, value),
      change,
      encoding,
      fewSettings,
      fc.constantFrom(encodeBytes, encodeBytes, encode),
      (json, alter, toBytes, options, write) => {
        if (compareWhole(toBytes(alter(json)), options, write)) taken++;
      },
    ),
    runs(4000),
  );
  expect(taken).toBeGreaterThan(2000);
});

test.each([
  ['many entries', JSON.stringify({ r: { a: Array(5000).fill({ '@k': 1, b: 'x' }) } }), true],
  [
    'texts around the size of a block',
    JSON.stringify({ r: { a: [8191, 8192, 8193, 50_000].map((length) => `<${'é'.repeat(length)}`.slice(0, length)) } }),
    true,
  ],
  [
    'escapes in texts that grow',
    `{"r":{"a":[${[1, 9, 3000, 2].map((count) => `"${'\\u20ac\\"é\\n'.repeat(count)}"`)}]}}`,
    true,
  ],
  ['an escape with too few digits', '{"r":"\\u20a"}', false],
  ['an escape that JSON lacks', '{"r":"\\x0041"}', false],
  ['a byte-order mark and lines', '\ufeff{\r\n "a": 1\n}\n', true],
  ['64 levels', `${'{"a":'.repeat(64)}1${'}'.repeat(64)}`, true],
  ['200 levels', `${'{"a":'.repeat(200)}1${'}'.repeat(200)}`, false],
  ['a repeated key', '{"r":{"a":1,"b":2,"a":3}}', false],
])('JSON with %s', (_, json, isTaken) => {
  expect(compareWhole(Buffer.from(json), { indent: 2 })).toBe(isTaken);
});

/** Under a low limit on records, the command does not take the short way. */
async function compareLines(chunks, flags = []) {
  const result = await bixml(['to-xml', '--lines', ...flags], chunks);
  const expected = await bixml(['to-xml', '--lines', '--max-record-size', '8000000', ...flags], chunks);
  const withoutGuess = ({ stderr, ...rest }) => ({ ...rest, stderr: stderr.replace(/(not valid utf-8).*/, '$1') });
  expect(withoutGuess(result)).toEqual(withoutGuess(expected));
  return result;
}

test('JSON Lines give the same output and errors, however they are cut', async () => {
  const line = fc.tuple(
    fc.oneof({ weight: 9, arbitrary: object }, value),
    fc.constantFrom('\n', '\n', '\n', '\n', '\r\n', '\r\n', '\r', '\n\n', ' \n'),
  );
  const flags = fc.subarray(['--indent=0', '--nulls=omit', '--names=reversible', '--invalid-characters=strip']);
  await fc.assert(
    fc.asyncProperty(
      fc.array(line, { minLength: 2, maxLength: 8 }),
      change,
      encoding,
      anySizes,
      flags,
      async (lines, alter, toBytes, sizes, chosen) => {
        await compareLines(cut(toBytes(alter(lines.flat().join(''))), sizes), chosen);
      },
    ),
    runs(400),
  );
});

test.each([
  ['a line too long to hold', `{"a":"${'x'.repeat(5_000_000)}"}\n{"a":`, /^<stdin>:20002:6: /],
  ['a value on two lines', '{"a":\n1}\n', /^<stdin>:20001:6: /],
  ['a character that XML forbids', '{"a":{"b":[1,"\\u0000"]}}\r\n', /^<stdin>:20001:1: .*\(at \/20000\/a\/b\/1\)/],
])('%s, after many chunks', async (_, rest, complaint) => {
  expect((await compareLines(cut(Buffer.from('{"a":"é"}\n'.repeat(20_000) + rest), [65_536]))).stderr).toMatch(
    complaint,
  );
});
