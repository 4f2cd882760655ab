import { readFileSync } from 'node:fs';
import { fromXml } from 'bixml';
import { repairXml } from 'bixml/repair';
import { inTurn, race } from '../measure';
import { fastXmlParserDecoder, succeeds } from '../peers';
import { filesAt, nameOf, unlessRefused } from '../samples';
import { printTable, times } from '../table';

/** Both sides start from bytes, since a wrong encoding is one of the things to mend. */
export async function repair(folders: readonly string[]): Promise<void> {
  const parse = fastXmlParserDecoder();
  const ours = (bytes: Buffer): unknown => fromXml(repairXml(bytes).xml, { maxDepth: 256 });
  const theirs = (bytes: Buffer): unknown => parse(bytes.toString());
  const rows: string[][] = [];
  for (const folder of folders) {
    const all = filesAt(folder).map((file) => readFileSync(file));
    const read = all.filter((bytes) => unlessRefused(() => ours(bytes)) && succeeds(() => theirs(bytes)));
    const broken = read.filter((bytes) => repairXml(bytes).count > 0);
    if (broken.length === 0) continue;
    for (const [which, files] of Object.entries({ all: read, 'only the broken': broken })) {
      const [own, rival] = await race([ours, theirs].map((side) => inTurn(files.map((bytes) => () => side(bytes)))));
      rows.push([`${nameOf(folder)}, ${which}`, String(files.length), times(rival! / own!)]);
    }
  }
  const title = 'Broken files: how many times as long as repairXml and fromXml fast-xml-parser takes';
  printTable(title, ['sample', 'files', 'fast-xml-parser'], rows);
}
