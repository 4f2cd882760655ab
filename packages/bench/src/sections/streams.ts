import { appendFileSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { product } from '../documents';
import { child, COMMAND, costOf, type ProcessCost } from '../measure';
import { withScratch } from '../scratch';
import { megabytes, printTable } from '../table';

const RECORDS_PER_BLOCK = 2000;
/** The peers take minutes on more, and a whole text must fit one string. */
const LARGEST_FOR_PEERS = 100;
const RIVALS = ['fromXmlStream', 'xml-flow', 'xtreamer', 'txml', 'fromXml'];

/** Returns the number of records. */
function writeCatalogue(file: string, size: number): number {
  const block = Array.from({ length: RECORDS_PER_BLOCK }, (_, index) => product(index)).join('');
  const blocks = Math.ceil((size * 1e6) / block.length);
  writeFileSync(file, '<catalogue>\n');
  for (let count = 0; count < blocks; count++) appendFileSync(file, block);
  appendFileSync(file, '</catalogue>\n');
  return blocks * RECORDS_PER_BLOCK;
}

function rowOf(name: string, input: string, { seconds, peakMegabytes }: ProcessCost): string[] {
  const size = statSync(input).size / 1e6;
  return [name, megabytes(size), `${seconds.toFixed(2)} s`, `${megabytes(size / seconds)}/s`, megabytes(peakMegabytes)];
}

export function streams(sizes: readonly number[]): void {
  const rows: string[][] = [];
  for (const size of sizes) {
    withScratch((pathOf) => {
      const [xml, lines] = [pathOf('catalogue.xml'), pathOf('catalogue.jsonl')];
      const count = writeCatalogue(xml, size);
      const toJson = [COMMAND, 'to-json', '--each', 'product', xml];
      costOf([...toJson, '-o', lines]);
      rows.push(rowOf('bixml to-json --each', xml, costOf(toJson)));
      rows.push(rowOf('bixml to-xml --lines', lines, costOf([COMMAND, 'to-xml', '--lines', lines])));
      for (const rival of size <= LARGEST_FOR_PEERS ? RIVALS : []) {
        const cost = costOf([child('stream-once'), rival, xml, pathOf('count')]);
        const found = Number(readFileSync(pathOf('count'), 'utf8'));
        rows.push(rowOf(found === count ? rival : `${rival} (${found} of ${count} records)`, xml, cost));
      }
    });
  }
  printTable(
    'Streams: a whole process, to or from JSON Lines',
    ['program', 'input', 'time', 'speed', 'peak memory'],
    rows,
  );
}
