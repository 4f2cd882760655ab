import { xmlCodec } from '@bixml/schema';
import fc from 'fast-check';
import { z } from 'zod';
import { awkwardText, runs } from '../../../test/support/generators';

// Each generator gives a schema with the generator of its values. They leave out the exceptions in docs/schemas.md.
const scalar = fc.constantFrom(
  { schema: z.string(), values: awkwardText },
  { schema: z.number(), values: fc.double({ noNaN: true, noDefaultInfinity: true }) },
  { schema: z.bigint(), values: fc.bigInt() },
  { schema: z.boolean(), values: fc.boolean() },
  { schema: z.date(), values: fc.date({ noInvalidDate: true }) },
  { schema: z.enum(['a', '1']), values: fc.constantFrom('a', '1') },
  { schema: z.union([z.number(), z.boolean()]), values: fc.oneof(fc.integer(), fc.boolean()) },
);
const optional = ({ schema, values }) => ({ schema: schema.optional(), values: fc.option(values, { nil: undefined }) });
const nullable = ({ schema, values }) => ({ schema: schema.nullable(), values: fc.option(values) });
const list = ({ schema, values }) => ({ schema: z.array(schema), values: fc.array(values, { maxLength: 3 }) });
const record = ({ schema, values }) => ({
  schema: z.record(z.string(), schema),
  values: fc.dictionary(fc.constantFrom('k', 'l'), values, { noNullPrototype: true }),
});

function object(fields) {
  const each = (part) => Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, field[part]]));
  return { schema: z.object(each('schema')), values: fc.record(each('values'), { noNullPrototype: true }) };
}

function element(depth) {
  const attribute = fc.oneof(scalar, scalar.map(optional), scalar.map(nullable));
  const withText = fc.record({ '@k': attribute, '@text': scalar }).map(object);
  if (depth === 0) return fc.oneof(scalar, withText);
  const inner = element(depth - 1);
  const child = fc.oneof(
    inner,
    inner.map(optional),
    inner.map(nullable),
    inner.map(list),
    inner.map(nullable).map(list),
    inner.map(list).map(list),
  );
  return fc.oneof(
    scalar,
    withText,
    inner.map(record),
    fc.record({ '@k': attribute, a: child, b: child }, { requiredKeys: [] }).map(object),
  );
}

test('decode(encode(value)) is the value', () => {
  const cases = element(3).chain(({ schema, values }) =>
    fc.tuple(
      fc.constant(() => schema),
      values,
    ),
  );
  fc.assert(
    fc.property(cases, ([schemaOf, r]) => {
      const codec = xmlCodec(z.object({ r: schemaOf() }), { trim: false });
      expect(codec.decode(codec.encode({ r }))).toEqual({ r });
    }),
    runs(1000),
  );
});
