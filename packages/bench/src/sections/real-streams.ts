import { spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { child, COMMAND, costOf, geometricMean, median, run, runNode } from '../measure';
import { withScratch } from '../scratch';
import { megabytes, printTable, times } from '../table';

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
  const columns: number[][] = [[], [], []];
  const others: string[][] = [];
  const rows = files.map((records) => {
    withScratch((pathOf) => {
      const [xml, lines] = [pathOf('records.xml'), pathOf('records.jsonl')];
      writeRepeated(records, xml);
      const toJson = [COMMAND, 'to-json', '--each', records.name, xml];
      runNode([...toJson, '-o', lines]);
      // The short way knows no `--empty`, so this is the same conversion through values.
      const throughValues = [...toJson, '--empty', ''];
      const uniform = [...toJson, '--uniform', '--types'];
      const rounds = Array.from({ length: RUNS }, () => [
        run('xmllint', ['--stream', '--noout', xml]).seconds,
        ...[toJson, [COMMAND, 'to-xml', '--lines', lines], throughValues, uniform].map((call) => runNode(call).seconds),
      ]);
      const [base, ...ours] = rounds[0]!.map((_, index) => median(rounds.map((round) => round[index]!)));
      columns.forEach((column, index) => column.push(ours[index]! / base!));
      const peaks = [toJson, [COMMAND, 'to-xml', '--lines', lines], uniform].map((call) =>
        megabytes(costOf(call).peakMegabytes),
      );
      const doubted = runNode([child('count-doubts'), xml, records.name]).stderr.trim();
      others.push([basename(records.file), doubted, times(ours[3]! / ours[2]!), ...peaks]);
    });
    return [basename(records.file), ...columns.map((column) => times(column.at(-1)!))];
  });
  printTable(
    'Streams of 150 MB of real records: time as a multiple of xmllint --stream --noout on the XML',
    ['records of', 'to-json --each', 'to-xml --lines', 'to-json --each, through values'],
    [...rows, ['**geometric mean**', ...columns.map((column) => times(geometricMean(column)))]],
  );
  printTable(
    'The same records',
    [
      'records of',
      'left to the ordinary reader',
      '--uniform --types against values',
      'peak: to JSON',
      'to XML',
      '--uniform',
    ],
    others,
  );
}
