import { errorOf } from '../../../test/support/outcomes';
import { parseJsonExactly } from '../src/parse-exact';

test('numbers keep their digits, and keys that are digits their order', () => {
  expect(parseJsonExactly('{"a": [1.50, -0, true, null], "b": {"2": "\\u0061", "1": 1e3}}')).toEqual({
    a: ['1.50', '-0', 'true', null],
    b: new Map([
      ['2', 'a'],
      ['1', '1e3'],
    ]),
  });
});

test('a repeated key is an error, however it is spelled', () => {
  expect(errorOf(() => parseJsonExactly('{"a": 1, "\\u0061": 2}'))).toMatchObject({ code: 'BAD_VALUE', column: 10 });
});

test('deep JSON does not overflow the stack', () => {
  expect(parseJsonExactly('['.repeat(100_000) + ']'.repeat(100_000))).toHaveLength(1);
});
