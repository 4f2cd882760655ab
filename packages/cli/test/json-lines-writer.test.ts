import fc from 'fast-check';
import { awkwardText, illegalText, runs } from '../../../test/support/generators';
import { JsonLinesWriter } from '../src/output/json-lines-writer';

test('JSON Lines are the bytes of JSON.stringify', () => {
  const text = fc.oneof(
    awkwardText,
    illegalText,
    fc.constantFrom('\\', '\x7f\x80\u07ff\u0800\ud7ff', '日'.repeat(129), 'é'.repeat(70_000)),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      text,
      fc.constant(null),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(text, tie('value'), { maxKeys: 3 }),
    ),
  }));
  fc.assert(
    fc.property(fc.array(value, { maxLength: 3 }), (records) => {
      const expected = records.map((record) => `${JSON.stringify(record)}\n`).join('');
      expect(Buffer.from(expected).equals(new JsonLinesWriter().write(records))).toBe(true);
    }),
    runs(300),
  );
  expect(new JsonLinesWriter().write(Array(50_000).fill({ 日: [] }))).toHaveLength(50_000 * 11);
});
