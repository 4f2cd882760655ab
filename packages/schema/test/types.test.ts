import { join } from 'node:path';
import { compile, folderWith } from '../../../test/support/project';

const SOURCE = `
import { xmlCodec, xmlRecords } from 'bixml/schema';
import { z } from 'zod';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

const Line = z.object({ '@sku': z.string(), qty: z.number().default(1), gift: z.boolean().optional() });
const Order = xmlCodec(z.object({ order: z.object({ line: z.array(Line) }) }));
type Expected = { '@sku': string; qty: number; gift?: boolean | undefined };

const decoded = Order.decode('');
const encoded = Order.encode(decoded);
const records = xmlRecords('', 'line', Line);
export const checks: [
  Same<typeof decoded, { order: { line: Expected[] } }>,
  Same<typeof encoded, string>,
  Same<typeof records, AsyncGenerator<Expected, void, undefined>>,
] = [true, true, true];

// @ts-expect-error The quantity is a number.
Order.encode({ order: { line: [{ '@sku': 'a', qty: '1' }] } });
// @ts-expect-error The schema shapes the value, and no option does.
xmlCodec(Line, { arrays: true });
`;

test('results have the types of their schemas', () => {
  expect(compile([join(folderWith({ 'types.mts': SOURCE }), 'types.mts')])).toBe('');
});
