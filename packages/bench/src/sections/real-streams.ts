import { spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { COMMAND, geometricMean, median, run, runNode } from '../measure';
import { withScratch } from '../scratch';
import { printTable, times } from '../table';

const SIZE = 150e6;
const RUNS = 3;

export interface RecordFile {
  file: string;
  /** The name of its records. */
  name: string;
}

/** Writes the file's records over and over, as they are spelled there, inside one root. */
function writeRepeated({ file, name }: RecordFile, target: string): void {
  // An empty tag is taken only where the file has no other kind, as such tags may be mere references to the records.
  const text = readFileSync(file, 'utf8');
  const start = `[ \\t]*<${name}(?:\\s[^>]*)?`;
  const records =
    text.match(new RegExp(`${start}(?<!/)>[^]*?</${name}>`, 'g')) ?? text.match(new RegExp(`${start}/>`, 'g'));
  if (records === null) throw new Error(`${file} has no <${name}>`);
  const block = Buffer.from(`${records.join('\n')}\n`);
  writeFileSync(target, '<records>\n');
  for (let size = 0; size < SIZE; size += block.length) appendFileSync(target, block);
  appendFileSync(target, '</records>\n');
}

/** The command against libxml2's streaming parser, which only checks the XML and writes nothing. */
export function realStreams(files: readonly RecordFile[]): void {
  if (spawnSync('xmllint', ['--version']).status !== 0) throw new Error('--records needs xmllint');
  const columns: number[][] = [[], []];
  const rows = files.map((records) => {
    withScratch((pathOf) => {
      const [xml, lines] = [pathOf('records.xml'), pathOf('records.jsonl')];
      writeRepeated(records, xml);
      const toJson = [COMMAND, 'to-json', '--each', records.name, xml];
      runNode([...toJson, '-o', lines]);
      const rounds = Array.from({ length: RUNS }, () => [
        run('xmllint', ['--stream', '--noout', xml]).seconds,
        runNode(toJson).seconds,
        runNode([COMMAND, 'to-xml', '--lines', lines]).seconds,
      ]);
      const [base, ...ours] = [0, 1, 2].map((index) => median(rounds.map((round) => round[index]!)));
      ours.forEach((seconds, index) => columns[index]!.push(seconds / base!));
    });
    return [basename(records.file), ...columns.map((column) => times(column.at(-1)!))];
  });
  printTable(
    'Streams of 150 MB of real records: time as a multiple of xmllint --stream --noout on the XML',
    ['records of', 'to-json --each', 'to-xml --lines'],
    [...rows, ['**geometric mean**', ...columns.map((column) => times(geometricMean(column)))]],
  );
}
