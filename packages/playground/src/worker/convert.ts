import { checkOptions, formatPath, pickOptions } from '@bixml/core';
import { decode, FROM_XML_RULES, READ_RULES, textOf, xmlToTree } from '@bixml/from-xml';
import { SchemaInference } from '@bixml/schema/infer';
import type { ConversionResult, ConversionJob, Repaired, WorkerTasks } from '../protocol';
import { findingOf } from './findings';
import { placeInJson } from './json-places';
import { write } from './write';

/** The options that a zod codec reads with. The others shape the value, which the codec's schema does itself. */
const INFERENCE_OPTIONS = ['maxDepth', 'trim', 'namespaces', 'textOnly', 'raw'] as const;

export async function convert(job: ConversionJob): Promise<ConversionResult> {
  const { plan, text, file } = job;
  // The engine of XML Schema expects its options to have been checked.
  checkOptions('the page', pickOptions(plan.read, ['maxDepth']), READ_RULES);
  if (job.source === 'json') {
    const written = await write(job).catch(failureOf);
    return { ...written, faults: placeInJson(text, written.faults) };
  }
  const repaired = plan.repair ? await repair(job) : undefined;
  const xml = repaired?.xml ?? textOf(file?.bytes ?? text, file?.encoding);
  return { ...(await read(xml, job).catch(failureOf)), repaired };
}

export const printTypes: WorkerTasks['printTypes'] = async ({ plan, xml, xsd }) => {
  if (plan.mode === 'xsd') return (await import('./by-schema')).printSchemaModule(xsd, plan);
  const inference = new SchemaInference(pickOptions(plan.read, INFERENCE_OPTIONS));
  await inference.add(xml);
  return inference.print();
};

async function repair({ plan, text, file }: ConversionJob): Promise<Repaired | undefined> {
  const { repairXml } = await import('@bixml/repair');
  const { xml, repairs, count } = repairXml(file?.bytes ?? text, {
    encoding: file?.encoding,
    maxDepth: plan.read.maxDepth,
  });
  if (count === 0) return undefined;
  return { xml, count, repairs: repairs.map(({ message, line, column }) => ({ reason: message, line, column })) };
}

async function read(xml: string, { plan, xsd }: ConversionJob): Promise<ConversionResult> {
  if (plan.mode === 'xsd') return (await import('./by-schema')).readBySchema(xml, xsd, plan);
  if (plan.mode === 'tree')
    return { text: JSON.stringify(xmlToTree(xml, plan.read), undefined, plan.indent), faults: [] };
  checkOptions('fromXml', plan.read, FROM_XML_RULES);
  let lostOrderAt: string | undefined;
  const value = decode(xml, plan.read, { onLostOrder: (path) => (lostOrderAt = formatPath(path)) });
  return { text: JSON.stringify(value, undefined, plan.indent), faults: [], lostOrderAt };
}

function failureOf(error: unknown): ConversionResult {
  return { faults: [findingOf(error)] };
}
