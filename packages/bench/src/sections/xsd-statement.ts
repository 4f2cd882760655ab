import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { child, COMMAND, costOf, median, race, run } from '../measure';
import { load } from '../peers';
import { filesAt } from '../samples';
import { withScratch } from '../scratch';
import { megabytes, milliseconds, printTable, times } from '../table';

const SIZE = 150e6;
const RUNS = 3;
const ENTRIES = /<Ntry>[^]*?<\/Ntry>\s*/g;

/** Writes the sample with its entries over and over in the place of the first, and returns how many there are then. */
function writeStatement(sample: string, target: string): number {
  const entries = sample.match(ENTRIES)!;
  const block = entries.join('').repeat(100);
  const start = sample.indexOf('<Ntry>');
  const rounds = Math.ceil(SIZE / block.length);
  writeFileSync(target, sample.slice(0, start));
  for (let round = 0; round < rounds; round++) appendFileSync(target, block);
  appendFileSync(target, sample.slice(start));
  return (rounds * 100 + 1) * entries.length;
}

function commandRows(xsd: string, xml: string): string[][] {
  const commands = [['check'], ['to-json', '--each', 'Ntry']];
  const rounds = Array.from({ length: RUNS }, () => ({
    base: run('xmllint', ['--nonet', '--stream', '--noout', '--schema', xsd, xml]).seconds,
    costs: commands.map((words) => costOf([COMMAND, ...words, '--xsd', xsd, xml])),
  }));
  return commands.map((words, index) => [
    `\`${words.join(' ')} --xsd\``,
    `${times(median(rounds.map(({ base, costs }) => costs[index]!.seconds / base)))} that of xmllint`,
    megabytes(median(rounds.map(({ costs }) => costs[index]!.peakMegabytes))),
  ]);
}

/** The conversions of a large bank statement, for the family `camt053` in the file that --schemas names. */
export async function xsdStatement(listFile: string): Promise<void> {
  const families = JSON.parse(readFileSync(listFile, 'utf8')) as { name: string; entry: string }[];
  const family = families.find(({ name }) => name === 'camt053');
  if (family === undefined) return;
  const folder = join(dirname(listFile), family.name);
  const xsd = join(folder, family.entry);
  const sample = filesAt(join(folder, 'samples')).find((file) => readFileSync(file, 'utf8').includes('<NtryDtls>'))!;
  const { rows, text, count } = withScratch((pathOf) => {
    const xml = pathOf('statement.xml');
    const count = writeStatement(readFileSync(sample, 'utf8'), xml);
    return { rows: commandRows(xsd, xml), text: readFileSync(xml, 'utf8'), count };
  });
  const codec = load('bixml/xsd').xsdCodec(readFileSync(xsd));
  const [decoding] = await race([() => codec.decode(text)]);
  const value = codec.decode(text);
  const [encoding, plain] = await race([() => codec.encode(value), () => load('bixml').toXml(value)]);
  const streamRow = (factor: number): string[] => [
    `\`encodeStream\` of ${megabytes((factor * SIZE) / 1e6)}`,
    '',
    megabytes(costOf([child('encode-stream'), xsd, sample, String(factor * count)]).peakMegabytes),
  ];
  printTable(
    'A camt.053 statement of 150 MB by its schema, beside xmllint --stream --schema',
    ['', 'time', 'peak memory'],
    [
      ...rows,
      ['`decode`', milliseconds(decoding!)],
      ['`encode`', `${times(encoding! / plain!)} that of \`toXml\``],
      streamRow(1),
      streamRow(4),
    ],
  );
}
