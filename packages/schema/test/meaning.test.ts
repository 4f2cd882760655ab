// Holds a codec to zod itself: reading the XML of an input must give what the schema gives for that input.

import { xmlCodec } from '@bixml/schema';
import fc from 'fast-check';
import { z } from 'zod';
import { runs } from '../../../test/support/generators';
import { ifZodHas } from './support';

// Each generator gives `{ schema, inputs, write }`, where `write(name, input)` spells an input as XML without the codec.
// They keep to inputs that have a single spelling, such as no union of numbers and digits.

let calls = 0;
let isAsync = false;
/** A user's function that counts its calls. */
const counted = (run) => (value) => {
  calls++;
  return isAsync ? Promise.resolve(run(value)) : run(value);
};

const text = (input) => (input instanceof Date ? input.toISOString() : String(input));
const element = (name, content, attributes = '') => `<${name}${attributes}>${content}</${name}>`;
const scalarOf = (schema, ...inputs) => ({
  schema,
  inputs: fc.constantFrom(...inputs),
  write: (name, input) => element(name, text(input)),
});

const scalar = fc.constantFrom(
  scalarOf(z.string(), 'x', '007', 'true'),
  scalarOf(z.email(), 'a@example.org', 'nobody'),
  scalarOf(z.templateLiteral(['v', z.int()]), 'v1'),
  scalarOf(z.number().min(0), 1.5, 0, -1),
  scalarOf(z.coerce.number(), 7),
  scalarOf(z.nan(), NaN),
  scalarOf(z.bigint(), 12345678901234567890n),
  scalarOf(z.coerce.boolean(), true, false),
  scalarOf(z.stringbool(), 'yes', 'off', 'maybe'),
  scalarOf(z.date(), new Date(0)),
  scalarOf(z.enum(['a', '1']), 'a', '1', 'b'),
  scalarOf(z.literal([2, false]), 2, false),
  scalarOf(z.unknown(), 'x'),
  scalarOf(z.union([z.number(), z.boolean(), z.string()]), 5, true, 'x'),
  ...ifZodHas('xor', () => [scalarOf(z.xor([z.number().min(0), z.number().max(9)]), -1, 5, 10)]),
);

/** These change nothing in how the input is spelled. */
const wrapped = (generator) =>
  fc
    .tuple(
      generator,
      fc.constantFrom(
        (schema) => schema,
        (schema) => schema.readonly(),
        (schema) => schema.optional().nonoptional().or(z.never()),
        (schema) => schema.catch('caught'),
        (schema) => schema.refine(counted((value) => value !== 'x')),
        (schema) => schema.transform(counted((value) => ({ was: value }))),
        (schema) => schema.pipe(z.any()),
        (schema) => z.codec(schema, z.any(), { decode: counted((value) => [value]), encode: ([value]) => value }),
        (schema) => z.lazy(() => schema),
        (schema) =>
          z.preprocess(
            counted((value) => value),
            schema,
          ),
      ),
    )
    .map(([inner, wrap]) => ({ ...inner, schema: wrap(inner.schema) }));

const orElse = (inner, schema, other, spelling) => ({
  schema,
  inputs: fc.oneof(inner.inputs, fc.constant(other)),
  write: (name, input) => (input === other ? spelling(name) : inner.write(name, input)),
});
const optional = (generator) =>
  fc
    .tuple(
      generator,
      fc.constantFrom('optional', ...ifZodHas('exactOptional', () => ['exactOptional']), 'default', 'prefault'),
    )
    .map(([inner, method]) => orElse(inner, inner.schema[method]('x'), undefined, () => ''));
const nullable = (inner) => orElse(inner, inner.schema.nullable(), null, (name) => `<${name} xsi:nil="true"/>`);

const list = (inner) => ({
  schema: z.array(inner.schema).max(2),
  inputs: fc.array(inner.inputs, { maxLength: 3 }),
  write: (name, inputs) => inputs.map((input) => inner.write(name, input)).join(''),
});
const asEntry = (inner) => ({ ...inner, write: (name, input) => element(name, inner.write('item', input)) });
const tuple = ([first, second]) => ({
  schema: z.tuple([first.schema, second.schema]),
  inputs: fc.tuple(first.inputs, second.inputs),
  write: (name, [one, two]) => first.write(name, one) + second.write(name, two),
});

function keyed(schema, fields) {
  const inputs = fc.record(Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, field.inputs])));
  const write = (name, { '@k': k, ...children }) => {
    const content = Object.entries(children).map(([key, input]) => fields[key].write(key, input));
    return element(name, content.join(''), k === undefined ? '' : ` k="${text(k)}"`);
  };
  const withoutMissing = (input) => Object.fromEntries(Object.entries(input).filter(([, v]) => v !== undefined));
  return { schema, inputs: inputs.map(withoutMissing), write };
}

function containers({ k, a, b }) {
  const extra = scalarOf(z.string(), 'more');
  const shape = { '@k': k.schema, a: a.schema, b: b.schema };
  const tagged = (tag, more) => z.object({ tag: z.literal(tag), ...more });
  const variants = [tagged(1, { b: z.never() }), tagged(2, shape)];
  const fields = { '@k': k, a, b };
  return [
    keyed(z.object(shape), { ...fields, extra }),
    keyed(z.looseObject(shape), { ...fields, extra }),
    keyed(z.strictObject(shape), fields),
    keyed(z.strictObject(shape), { ...fields, extra }),
    keyed(z.object({ a: a.schema }).catchall(k.schema), { a, other: k }),
    keyed(z.record(z.string(), k.schema), { x: k, y: k }),
    keyed(z.partialRecord(z.enum(['x', 'y']), k.schema), { x: k }),
    ...ifZodHas('looseRecord', () => [keyed(z.looseRecord(z.literal('x'), k.schema), { x: k, extra })]),
    keyed(z.object({ a: a.schema }).and(z.object({ b: b.schema })), { a, b }),
    keyed(z.object({ n: z.int() }).and(z.looseObject({ b: z.boolean() })), {
      n: scalarOf(z.int(), 1),
      b: scalarOf(z.boolean(), false),
    }),
    ...[z.union(variants), ...ifZodHas('xor', () => [z.xor(variants)]), z.discriminatedUnion('tag', variants)].map(
      (schema) => keyed(schema, { tag: scalarOf(z.int(), 1, 2, 2, 3), ...fields }),
    ),
  ];
}

/** For a schema of one element. */
function single(depth) {
  if (depth === 0) return wrapped(scalar);
  const inner = single(depth - 1);
  const plain = fc.oneof(scalar, inner);
  const child = fc.oneof(
    inner,
    optional(inner),
    inner.map(nullable),
    plain.map(list),
    plain.map(list).map(asEntry).map(list),
    fc.tuple(inner, inner).map(tuple),
  );
  const container = fc
    .tuple(fc.record({ k: wrapped(scalar), a: child, b: child }), fc.nat(12))
    .map(([fields, index]) => containers(fields).at(index) ?? containers(fields)[0]);
  return wrapped(container);
}

async function outcomeOf(parse) {
  calls = 0;
  const { success, data } = await parse();
  return { success, data, calls };
}

test.each([false, true])("a codec gives zod's result, and calls each function as often (async: %s)", async (waits) => {
  isAsync = waits;
  const cases = single(2).chain((generated) =>
    fc.tuple(
      fc.constant(() => generated),
      generated.inputs,
    ),
  );
  let successes = 0;
  await fc.assert(
    fc.asyncProperty(cases, async ([generatedOf, r]) => {
      const { schema: root, write } = generatedOf();
      const schema = z.object({ r: root });
      const parse = waits ? z.safeParseAsync : z.safeParse;
      const expected = await outcomeOf(() => parse(schema, { r }));
      const actual = await outcomeOf(() => parse(xmlCodec(schema), write('r', r)));
      expect(actual.calls).toBeLessThanOrEqual(expected.calls);
      expect([actual.success, actual.data]).toEqual([expected.success, expected.data]);
      if (expected.success) successes++;
    }),
    runs(600),
  );
  expect(successes).toBeGreaterThan(100);
});
