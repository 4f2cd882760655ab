import { DEPTH_CEILING, printable } from '@bixml/core';
import { type FromXmlOptions, type Step, STREAM_RULES, visitElements } from '@bixml/from-xml';
import { REPAIR_RULE, xmlChunks } from '../io/xml-input';
import type { Job } from '../job';

interface PathCount {
  path: string;
  count: number;
  children: Map<string, PathCount>;
}

export async function paths(job: Job): Promise<void> {
  const options = job.options<FromXmlOptions>('paths', { ...STREAM_RULES, ...REPAIR_RULE });
  await job.forEachInput(async (input) => {
    const tallies: PathCount[] = [];
    try {
      await visitElements(xmlChunks(job, input, DEPTH_CEILING), options, { select: countInto(tallies) });
    } finally {
      // The start of a broken file, or of one cut by `head`, still shows what to give --each.
      await job.write(tallies.map(({ path, count }) => `${printable(path)}\t${count}\n`).join(''));
    }
  });
}

/** Adds a tally for each path, in the order in which they first occur. */
function countInto(tallies: PathCount[]): Step {
  const open: PathCount[] = [{ path: '', count: 0, children: new Map() }];
  return {
    open(element) {
      const parent = open[element.path.length - 1]!;
      let tally = parent.children.get(element.name);
      if (tally === undefined) {
        tally = { path: `${parent.path}/${element.name}`, count: 0, children: new Map() };
        parent.children.set(element.name, tally);
        tallies.push(tally);
      }
      tally.count++;
      open[element.path.length] = tally;
      element.isSkipped = true;
    },
  };
}
