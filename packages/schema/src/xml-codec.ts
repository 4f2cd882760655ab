import { checkOptions } from '@bixml/core';
import { z } from 'zod';
import { type Convert, documentMapping } from './document-mapping';
import { type Payload, then } from './mapping/mapping';
import { CODEC_RULES, type XmlCodecOptions } from './options';
import { xmlTextSchema } from './zod-version';

/**
 * A zod codec between XML text and typed values. The schema decides each shape and type, so nothing is guessed.
 *
 * @example xmlCodec(z.object({ order: z.object({ '@id': z.string(), qty: z.array(z.number()) }) })).decode(xml)
 * @throws XmlError, with the path, for a schema that XML cannot express. The codec itself throws zod's errors.
 */
export function xmlCodec<Schema extends z.core.$ZodType>(
  schema: Schema,
  options: XmlCodecOptions = {},
): z.ZodCodec<z.ZodString, Schema> {
  checkOptions('xmlCodec', options, CODEC_RULES);
  const { read, write } = documentMapping(schema, options);

  // An ordinary codec converts, and then parses the result. But which option of a union an element is read by is known
  // only by parsing, so ours does both in one pass. It is a subclass so that `.refine()` and other copies keep that.
  const XmlCodec = z.core.$constructor<z.ZodCodec>('XmlCodec', (codec, def) => {
    z.ZodCodec.init(codec, def);
    codec._zod.parse = (payload, context) => {
      if (context.direction === 'backward') return write(payload, context);
      return then(def.in._zod.run(payload, context), (text) =>
        text.issues.length > 0 ? Object.assign(text, { aborted: true }) : read(text, context),
      );
    };
  });
  return new XmlCodec({
    type: 'pipe',
    // `zod/compile` would turn this into an ordinary codec, but it leaves alone a schema whose check has a condition.
    in: xmlTextSchema().refine(() => true, { when: () => false }),
    out: schema,
    transform: asFunction(read, 'forward'),
    reverseTransform: asFunction(write, 'backward'),
  }) as z.ZodCodec<z.ZodString, Schema>;
}

/** For `z.invertCodec`, which builds a new codec out of the two functions in a codec's definition. */
function asFunction(convert: Convert, direction: 'forward' | 'backward'): (value: unknown, outer: Payload) => unknown {
  return (value, outer) =>
    then(convert({ value, issues: [] }, { direction }), (result) => {
      for (const issue of result.issues) outer.issues.push(issue);
      return result.value;
    });
}
