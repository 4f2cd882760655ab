import { checkOptions, pickOptions, XmlError } from '@bixml/core';
import { decode } from '@bixml/from-xml';
import { encode } from '@bixml/to-xml';
import { z } from 'zod';
import { compileSchema } from './mapping/compile';
import type { Mapping } from './mapping/mapping';
import { checkRoot } from './mapping/root';
import { CODEC_RULES, READ_OPTIONS, WRITE_OPTIONS, type XmlCodecOptions } from './options';
import { issueOf, trackNil } from './reading';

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
  const mapping = compileSchema(schema, 'child');
  checkRoot(schema);
  const readOptions = pickOptions(options, READ_OPTIONS);
  const writeOptions = pickOptions(options, WRITE_OPTIONS);
  return z.codec(z.string(), schema, {
    decode: (xml, { issues }) =>
      reportingTo(issues, xml, () => {
        const { nilValues, nilValue } = trackNil();
        // Watching for nil costs time, and most documents have none.
        const value = decode(xml, { ...readOptions, nil: xml.includes(':nil') }, { nilValue });
        return mapping.read(value, { nilValues, path: [], issues }) as z.input<Schema>;
      }),
    encode: (value, { issues }) => reportingTo(issues, value, () => write(mapping, value, writeOptions)),
  });
}

function write(
  mapping: Mapping,
  value: unknown,
  options: Pick<XmlCodecOptions, (typeof WRITE_OPTIONS)[number]>,
): string {
  const writing = { hasNull: false, depth: 0 };
  const roots = Object.entries(mapping.write(value, writing) ?? {}).filter(([, root]) => root !== undefined);
  if (roots.length !== 1 || Array.isArray(roots[0]![1]))
    throw new XmlError('BAD_VALUE', 'A document needs exactly one root element');
  return encode(Object.fromEntries(roots), { ...options, names: 'strict', nulls: writing.hasNull ? 'nil' : 'empty' });
}

function reportingTo<Result>(issues: z.core.$ZodRawIssue[], input: unknown, convert: () => Result): Result {
  try {
    return convert();
  } catch (error) {
    issues.push(issueOf(error, input));
    return z.NEVER;
  }
}
