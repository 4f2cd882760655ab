import fc from 'fast-check';
import { runs } from '../../../test/support/generators';
import { outcomeOf } from '../../../test/support/outcomes';
import { parseJsonExactly, parseWithOwnReader } from '../src/parse-exact';
import { parseNatively } from '../src/parse-natively';

const number = fc
  .tuple(
    fc.constantFrom('', '', '-'),
    fc.constantFrom('0', '7', '120', '999999999999999', '9007199254740993', '1'.repeat(22)),
    fc.constantFrom('', '', '', '.5', '.50', '.0', '.000001', '.0000001', '.12345678901234', '.1234567890123456789'),
    fc.constantFrom('', '', '', '', 'e2', 'E-7'),
  )
  .map((parts) => parts.join(''));
const string = fc
  .constantFrom('a', 'b', 'c', '\\u0061', '2', '1', '', ':', '\\":', '__proto__')
  .map((text) => `"${text}"`);
const space = fc.constantFrom('', '', ' ', '\n');
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(number, string, fc.constantFrom('true', 'null')),
    tie('array'),
    tie('object'),
  ),
  array: fc
    .tuple(fc.array(tie('json'), { maxLength: 3 }), space)
    .map(([list, gap]) => `[${gap}${list.join(`,${gap}`)}]`),
  object: fc
    .array(fc.tuple(string, space, fc.constant(':'), space, tie('json')), { maxLength: 3 })
    .map((members) => `{${members.map((parts) => parts.join(''))}}`),
}));

const inOrder = (value) => JSON.stringify(value, (_, member) => (member instanceof Map ? ['map', ...member] : member));

test('the quick way gives what our own reader gives', () => {
  fc.assert(
    fc.property(json, (text) => {
      expect(inOrder(outcomeOf(() => parseJsonExactly(text)))).toBe(inOrder(outcomeOf(() => parseWithOwnReader(text))));
    }),
    runs(3000),
  );
});

test('ordinary JSON takes the quick way', () => {
  const text = '{"id": 12, "url": "https://example.org/3e5", "tags": [0.25, -1, true, null], "at": {"x" : "10:30"}}';
  expect(parseNatively(text)).toEqual({
    id: '12',
    url: 'https://example.org/3e5',
    tags: ['0.25', '-1', 'true', null],
    at: { x: '10:30' },
  });
});

test('deep JSON does not overflow the stack', () => {
  expect(parseJsonExactly('['.repeat(100_000) + ']'.repeat(100_000))).toHaveLength(1);
});
