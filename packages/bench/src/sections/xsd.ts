import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { COMMAND, geometricMean, inTurn, median, race, runNode } from '../measure';
import { fastXmlParserDecoder, load, succeeds } from '../peers';
import { readSample } from '../samples';
import { withScratch } from '../scratch';
import { milliseconds, printTable, times } from '../table';

/** An entry of the file that --schemas names. Its folder lies beside that file, and has a folder "samples". */
interface Family {
  name: string;
  /** The first schema file and an OASIS catalog, from the family's folder. */
  entry: string;
  catalog?: string;
}

type Codec = { decode(xml: string): unknown };

/** The codec of the module that `bixml xsd` generates, with the module's size and the time that generating takes. */
function generateCodec(folder: string, { entry, catalog }: Family): { codec: Codec; size: number; seconds: number } {
  const flags = [join(folder, entry), ...(catalog === undefined ? [] : ['--catalog', join(folder, catalog)])];
  return withScratch((pathOf) => {
    const file = pathOf('schema.ts');
    const seconds = median([0, 1, 2].map(() => runNode([COMMAND, 'xsd', ...flags, '-o', file]).seconds));
    const { code } = load('esbuild').transformSync(readFileSync(file, 'utf8'), { loader: 'ts', format: 'cjs' });
    // The scratch folder cannot find bixml by name, so the module is told where it is.
    writeFileSync(pathOf('schema.cjs'), code.replace('"bixml/xsd"', JSON.stringify(load.resolve('bixml/xsd'))));
    return { codec: load(pathOf('schema.cjs')).codec, size: statSync(file).size, seconds };
  });
}

export async function xsd(listFile: string): Promise<void> {
  const parse = fastXmlParserDecoder();
  const ratios: number[] = [];
  const rows: string[][] = [];
  for (const family of JSON.parse(readFileSync(listFile, 'utf8')) as Family[]) {
    const folder = join(dirname(listFile), family.name);
    const { codec, size, seconds } = generateCodec(folder, family);
    const texts = readSample(join(folder, 'samples')).texts.filter((xml) => succeeds(() => parse(xml)));
    const sides = [(xml: string) => codec.decode(xml), parse];
    const [own, rival] = await race(sides.map((side) => inTurn(texts.map((xml) => () => side(xml)))));
    ratios.push(rival! / own!);
    rows.push([family.name, times(rival! / own!), milliseconds(seconds * 1000), `${Math.round(size / 1000)} kB`]);
  }
  printTable(
    "XML Schemas: how many times as long as a validating decode fast-xml-parser's plain parse takes",
    ['schema', 'fast-xml-parser', 'bixml xsd takes', 'its module'],
    [...rows, ['**geometric mean**', times(geometricMean(ratios))]],
  );
}
