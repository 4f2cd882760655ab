import { checkOptions, theOption, words, XmlError } from '@bixml/core';
import type { XmlInput } from '@bixml/from-xml';
import { checkZodVersion, xmlTextSchema } from '@bixml/schema/zod-version';
import { z } from 'zod';
import { compileXsd } from './compile/compile';
import { Converter } from './converter';
import type { Outcome } from './faults';
import { issueOf } from './issues';
import { withOwnId } from './json-schema/json-schema';
import { methodsOf, type XsdMethods } from './methods';
import type { Schema } from './model/model';
import { checkFormat, FIRST_FORMAT, restoreSchema } from './model/stored';
import {
  checkKeysOption,
  CODEC_RULES,
  CONVERSION_RULES,
  type ConversionOptions,
  type XsdCodecOptions,
} from './options';

checkZodVersion('bixml/xsd');

/** A zod codec between XML text and the value of a document. */
export type XsdCodec<Document> = z.ZodCodec<z.ZodString, z.ZodType<Document, Document>> & XsdMethods<Document>;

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
  checkKeysOption(schema, options);
  return codecOf(() => schema, options);
}

/** The codec for the model in a module that `bixml xsd` has generated. Only such modules need to call it. */
export function modelCodec<Document>(model: unknown, options: ConversionOptions = {}): XsdCodec<Document> {
  checkOptions('the codec', options, CONVERSION_RULES);
  checkFormat(model);
  const lacking = (['keys', 'defaults'] as const).find((name) => options[name] && model.format === FIRST_FORMAT);
  if (lacking !== undefined) {
    const advice = 'generate it again with "bixml xsd"';
    throw new XmlError(
      'BAD_OPTION',
      words`${theOption(lacking)} needs more than a module of an earlier release holds; ${advice}`,
    );
  }
  checkKeysOption(model, options);
  return codecOf(() => restoreSchema(model), options);
}

/** The schema is restored on first use, so a program that imports many modules pays only for those that it uses. */
function codecOf<Document>(getSchema: () => Schema, given: ConversionOptions): XsdCodec<Document> {
  let made: Converter | undefined;
  const converter = (): Converter => (made ??= new Converter(getSchema()));
  const options = { ...given };
  const methods = methodsOf<Document>(converter, options);
  const document = z.unknown() as z.ZodType<Document, Document>;
  // This is zod's hook for a schema that knows its own JSON Schema.
  document._zod.toJSONSchema = () => withOwnId(methods.jsonSchema());
  const codec = z.codec(xmlTextSchema(), document, {
    decode: (xml, { issues }) => resultOf(converter().read(xml, options), issues) as Document,
    encode: (value, { issues }) => resultOf(converter().write(value, options), issues),
  });
  return Object.assign(codec, methods);
}

function resultOf<Result>({ result, faults }: Outcome<Result>, issues: z.core.$ZodRawIssue[]): Result {
  for (const fault of faults) issues.push({ ...issueOf(fault), input: undefined });
  return result ?? z.NEVER;
}
