// The worker loads this file, and with it the engine of XML Schema, only when a schema is first used.
import { formatPath } from '@bixml/core';
import { parseTypedJson } from '@bixml/json';
import { compileXsd, Converter, type Fault, printModule } from '@bixml/xsd/engine';
import type { ConversionResult, Finding, Plan } from '../protocol';
import { findingOf } from './findings';

interface Compiled {
  xsd: string;
  schema: ReturnType<typeof compileXsd>;
  converter: Converter;
}

/** Most edits are to the document, so the schema is compiled again only when its own text has changed. */
let latest: Compiled | undefined;

export function readBySchema(xml: string, xsd: string, plan: Plan): ConversionResult {
  return convertBy(xsd, (converter) => {
    const { result, faults, count } = converter.readLeniently(xml, plan.read);
    const findings = faults.map(findingOfFault);
    if (result === undefined) return { faults: findings };
    const text = JSON.stringify(result, undefined, plan.indent);
    if (count === 0) return { text, faults: [] };
    if (plan.lenient) return { text, faults: [], tolerated: { faults: findings, count } };
    // Strict reading may name other faults, and the page lists those that its program would.
    return { faults: converter.read(xml, plan.read).faults.map(findingOfFault), canBeLenient: true };
  });
}

export function writeBySchema(json: string, xsd: string, plan: Plan): ConversionResult {
  return convertBy(xsd, (converter) => {
    const { result, faults } = converter.write(parseTypedJson(json), plan.write);
    return { text: result, faults: faults.map(findingOfFault) };
  });
}

export function printSchemaModule(xsd: string, plan: Plan): string {
  return printModule(compile(xsd).schema, plan.read);
}

function compile(xsd: string): Compiled {
  if (latest?.xsd === xsd) return latest;
  const schema = compileXsd(xsd);
  return (latest = { xsd, schema, converter: new Converter(schema) });
}

function convertBy(xsd: string, convert: (converter: Converter) => ConversionResult): ConversionResult {
  let converter: Converter;
  try {
    ({ converter } = compile(xsd));
  } catch (error) {
    return { faults: [findingOf(error)], isSchemaAtFault: true };
  }
  return convert(converter);
}

function findingOfFault({ reason, path, line, column }: Fault): Finding {
  return { reason, path: path.length === 0 ? undefined : formatPath(path), line, column };
}
