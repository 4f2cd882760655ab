import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as ourFastXmlParser from 'bixml/fast-xml-parser';
import * as ourXml2js from 'bixml/xml2js';
import { geometricMean, inTurn, race } from '../measure';
import { load, succeeds } from '../peers';
import type { Sample } from '../samples';
import { printTable, times } from '../table';

/** One program, which runs on a peer and on its drop-in alike. */
interface Program {
  parse(xml: string): unknown;
  build(value: unknown): string;
}

function onXml2js({ Builder, parseString }: typeof ourXml2js): Program {
  return {
    parse(xml) {
      let value: unknown;
      parseString(xml, (error, result) => {
        if (error) throw error;
        value = result;
      });
      return value;
    },
    build: (value) => new Builder().buildObject(value),
  };
}

function onFastXmlParser({ XMLBuilder, XMLParser }: typeof ourFastXmlParser): Program {
  const options = { ignoreAttributes: false };
  return {
    parse: (xml) => new XMLParser(options).parse(xml),
    build: (value) => new XMLBuilder(options).build(value),
  };
}

export async function dropIns(samples: readonly Sample[]): Promise<void> {
  const pairs = [
    [onXml2js(ourXml2js), onXml2js(load('xml2js'))],
    [onFastXmlParser(ourFastXmlParser), onFastXmlParser(load('fast-xml-parser'))],
  ];
  const rows: number[][] = [];
  for (const { texts } of samples) {
    const row: number[] = [];
    for (const pair of pairs) {
      const read = texts.filter((xml) => pair.every((side) => succeeds(() => side.build(side.parse(xml)))));
      const values = read.map(pair[1]!.parse);
      const parsing = await race(pair.map((side) => inTurn(read.map((xml) => () => side.parse(xml)))));
      const building = await race(pair.map((side) => inTurn(values.map((value) => () => side.build(value)))));
      row.push(...[parsing, building].map(([ours, theirs]) => (read.length === 0 ? NaN : theirs! / ours!)));
    }
    rows.push(row);
  }
  const head = ['xml2js, parse', 'xml2js, build', 'fast-xml-parser, parse', 'fast-xml-parser, build'];
  const means = head.map((_, column) => geometricMean(rows.map((row) => row[column]!).filter(Number.isFinite)));
  const names = [...samples.map(({ name }) => name), 'geometric mean'];
  const cell = (ratio: number): string => (Number.isFinite(ratio) ? times(ratio) : 'refused');
  const table = [...rows, means].map((row, index) => [names[index]!, ...row.map(cell)]);
  printTable('Drop-ins: how many times as long as its drop-in each peer takes', ['sample', ...head], table);
}

export function dropInSizes(): void {
  const { buildSync } = load('esbuild') as typeof import('esbuild');
  const sizeOf = (names: string, from: string): string => {
    const stdin = { contents: `export { ${names} } from '${from}';`, resolveDir: join(__dirname, '..', '..') };
    // xml2js needs these modules of Node. A browser's stand-ins for them are not counted.
    const external = ['events', 'timers', 'stream', 'string_decoder'];
    const settings = { stdin, external, tsconfigRaw: {}, bundle: true, minify: true, format: 'esm' } as const;
    const [script] = buildSync({ ...settings, write: false }).outputFiles;
    return `${(gzipSync(script!.contents, { level: 9 }).length / 1000).toFixed(1)} kB`;
  };
  const rows = [
    ['xml2js', 'parseString, Builder'],
    ['xml2js', 'Builder'],
    ['fast-xml-parser', 'XMLParser, XMLBuilder, XMLValidator'],
    ['fast-xml-parser', 'XMLBuilder'],
  ].map(([peer, names]) => [peer!, names!, sizeOf(names!, peer!), sizeOf(names!, `bixml/${peer}`)]);
  printTable('Drop-ins: bundles, minified and gzipped', ['package', 'imports', 'the peer', 'the drop-in'], rows);
}
