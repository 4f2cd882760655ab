// Reading XML from an input, through repair where --repair asks for it.
import { BOOLEAN, pickOptions, type Rule } from '@bixml/core';
import { READ_RULES, type XmlInput } from '@bixml/from-xml';
import type { Repair, RepairOptions, RepairStreamOptions } from '@bixml/repair';
import type { Job } from '../job';
import type { Input } from './input';
import { readWhole } from './read-whole';

/** The flag's rule, for the modes that take it. */
export const REPAIR_RULE: Readonly<Record<string, Rule>> = { repair: BOOLEAN };

const MOST_REPAIRS_LISTED = 5;

type RepairStream = (chunks: AsyncIterable<Uint8Array>, options: RepairStreamOptions) => AsyncIterable<string>;

/** The input in chunks. `defaultDepth` is that of the reader which follows, so that repair reports a fault of depth at its place in the input. */
export async function* xmlChunks(job: Job, input: Input, defaultDepth: number): AsyncGenerator<XmlInput> {
  if (!job.flags.repair) yield* input.chunks();
  else yield* repairedChunks(job, input, defaultDepth, (await import('@bixml/repair')).repairXmlStream);
}

export async function* repairedChunks(
  job: Job,
  input: Input,
  defaultDepth: number,
  repairStream: RepairStream,
): AsyncGenerator<string> {
  const report = new RepairReport(job, input);
  try {
    yield* repairStream(input.chunks(), {
      ...repairOptions(job, defaultDepth),
      onRepair: (repair) => report.add(repair),
    });
  } finally {
    report.end();
  }
}

export async function wholeXml(job: Job, input: Input, defaultDepth: number): Promise<XmlInput> {
  const bytes = await readWhole(input);
  if (!job.flags.repair) return bytes;
  const { xml, repairs, count } = (await import('@bixml/repair')).repairXml(bytes, repairOptions(job, defaultDepth));
  const report = new RepairReport(job, input);
  for (const repair of repairs) report.add(repair);
  report.end(count);
  return xml;
}

function repairOptions({ flags }: Job, defaultDepth: number): RepairOptions {
  const names = [...Object.keys(READ_RULES), 'multipleRoots', 'maxRecordSize'];
  return { maxDepth: defaultDepth, ...pickOptions(flags, names) };
}

/** Lists the first few repairs as they come, and at the end says how many there were. */
class RepairReport {
  private count = 0;

  constructor(
    private readonly job: Job,
    private readonly input: Input,
  ) {}

  add({ line, column, message }: Repair): void {
    if (++this.count <= MOST_REPAIRS_LISTED) this.job.note(`${this.input.name}:${line}:${column}: ${message}`);
  }

  end(count = this.count): void {
    if (count === 0) return;
    const listed = count > MOST_REPAIRS_LISTED ? `, of which the first ${MOST_REPAIRS_LISTED} are listed` : '';
    this.job.note(`${this.input.name}: ${count} ${count === 1 ? 'repair' : 'repairs'}${listed}`);
  }
}
