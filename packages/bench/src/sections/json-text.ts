import { fromXml, Json } from 'bixml';
import { geometricMean, inTurn, race } from '../measure';
import type { Sample } from '../samples';
import { loadShortWay } from '../short-way';
import { printTable, times } from '../table';

/** `Json.fromXml` against `fromXml`, which makes no text. */
export async function jsonText(samples: readonly Sample[]): Promise<void> {
  const { transcodeDocument } = loadShortWay();
  const options = { doctypeEntities: true };
  const ratios: number[] = [];
  const rows: string[][] = [];
  for (const { name, texts } of samples) {
    const [plain, json] = await race([
      inTurn(texts.map((text) => () => fromXml(text))),
      inTurn(texts.map((text) => () => Json.fromXml(text, false, options))),
    ]);
    ratios.push(json! / plain!);
    const doubted = texts.filter((text) => transcodeDocument(text, options) === undefined);
    rows.push([name, times(json! / plain!), `${doubted.length} of ${texts.length}`]);
  }
  printTable(
    'Json.fromXml(xml, false): time as a multiple of fromXml(xml)',
    ['document', 'time', 'left to the ordinary reader'],
    [...rows, ['**geometric mean**', times(geometricMean(ratios)), '']],
  );
}
