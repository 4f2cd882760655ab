// Reading XML from an input, through repair where --repair asks for it.
import { BOOLEAN, pickOptions, type Rule } from '@bixml/core';
import { READ_RULES, type XmlInput } from '@bixml/from-xml';
import type { RepairOptions, RepairStreamOptions } from '@bixml/repair';
import type { Job } from '../job';
import type { Input, Named } from './input';

/** Repair itself checks the names. */
export const NEVER_NESTED_RULE: Readonly<Record<string, Rule>> = {
  neverNested: { expected: 'names', accepts: Array.isArray },
};
/** The rules of repair's flags, for the modes that take them. */
export const REPAIR_RULE: Readonly<Record<string, Rule>> = { repair: BOOLEAN, ...NEVER_NESTED_RULE };

type RepairStream = (chunks: AsyncIterable<Uint8Array>, options: RepairStreamOptions) => AsyncIterable<string>;

/** The input in chunks. `defaultDepth` is that of the reader which follows, so that repair reports a fault of depth at its place in the input. */
export async function* xmlChunks(
  job: Job,
  input: Input,
  defaultDepth: number,
  { isQuiet = false } = {},
): AsyncGenerator<XmlInput> {
  if (!job.flags.repair) return yield* input.chunks();
  const { repairXmlStream } = await import('@bixml/repair');
  yield* isQuiet
    ? repairXmlStream(input.chunks(), repairOptions(job, defaultDepth))
    : repairedChunks(job, input, defaultDepth, repairXmlStream);
}

export async function* repairedChunks(
  job: Job,
  input: Input,
  defaultDepth: number,
  repairStream: RepairStream,
): AsyncGenerator<string> {
  const report = new (await import('../repair-report')).RepairReport(job, input);
  try {
    yield* repairStream(input.chunks(), {
      ...repairOptions(job, defaultDepth),
      onRepair: (repair) => report.add(repair),
    });
  } finally {
    report.end();
  }
}

/** A whole input, mended if --repair asks for that. */
export async function wholeXml(job: Job, bytes: Uint8Array, input: Named, defaultDepth: number): Promise<XmlInput> {
  if (!job.flags.repair) return bytes;
  const { repairWhole } = await import('@bixml/repair/internal');
  const report = new (await import('../repair-report')).RepairReport(job, input);
  const xml = repairWhole(bytes, { ...repairOptions(job, defaultDepth), onRepair: (repair) => report.add(repair) });
  report.end();
  return xml;
}

function repairOptions({ flags }: Job, defaultDepth: number): RepairOptions {
  const names = [...Object.keys(READ_RULES), 'multipleRoots', 'neverNested', 'maxRecordSize'];
  return { maxDepth: defaultDepth, ...pickOptions(flags, names) };
}
