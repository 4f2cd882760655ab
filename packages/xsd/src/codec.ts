import { checkOptions, spell } from '@bixml/core';
import type { XmlInput } from '@bixml/from-xml';
import { checkZodVersion } from '@bixml/schema/zod-version';
import { z } from 'zod';
import { compileXsd } from './compile/compile';
import { Converter } from './converter';
import type { Outcome } from './faults';
import type { Schema } from './model/model';
import { checkFormat, restoreSchema } from './model/stored';
import { CODEC_RULES, CONVERSION_RULES, type ConversionOptions, type XsdCodecOptions } from './options';

checkZodVersion('bixml/xsd');

/** A zod codec between XML text and the value of a document. */
export type XsdCodec<Document> = z.ZodCodec<z.ZodString, z.ZodType<Document, Document>>;

/**
 * A zod codec that reads and writes by an XML Schema, and validates both ways. `Document` is a claim that is not
 * checked; `bixml xsd` generates a module with the true types.
 *
 * @example xsdCodec(readFileSync('order.xsd')).decode(xml) // { order: { '@id': '7', qty: [2] } }
 * @throws XmlError, with the file and the line, for a schema that is broken. The codec itself throws zod's errors.
 */
export function xsdCodec<Document = Record<string, unknown>>(
  xsd: XmlInput,
  options: XsdCodecOptions = {},
): XsdCodec<Document> {
  checkOptions('xsdCodec', options, CODEC_RULES);
  const schema = compileXsd(xsd, options);
  return codecOf(() => schema, options);
}

/** The codec for the model in a module that `bixml xsd` has generated. Only such modules need to call it. */
export function modelCodec<Document>(model: unknown, options: ConversionOptions = {}): XsdCodec<Document> {
  checkOptions('the codec', options, CONVERSION_RULES);
  checkFormat(model);
  return codecOf(() => restoreSchema(model), options);
}

/** The schema is restored on first use, so a program that imports many modules pays only for those that it uses. */
function codecOf<Document>(getSchema: () => Schema, given: ConversionOptions): XsdCodec<Document> {
  let made: Converter | undefined;
  const converter = (): Converter => (made ??= new Converter(getSchema()));
  const options = { ...given };
  return z.codec(z.string(), z.unknown() as z.ZodType<Document, Document>, {
    decode: (xml, { issues }) => resultOf(converter().read(xml, options), issues) as Document,
    encode: (value, { issues }) => resultOf(converter().write(value, options), issues),
  });
}

function resultOf<Result>({ result, faults }: Outcome<Result>, issues: z.core.$ZodRawIssue[]): Result {
  for (const { code, reason, path, ...place } of faults) {
    const params = code === 'BAD_VALUE' ? place : { code, ...place };
    issues.push({ code: 'custom', message: spell(reason), path, params, input: undefined });
  }
  return result ?? z.NEVER;
}
