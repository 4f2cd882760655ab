import { editXml, fromXml, toXml, treeToXml, xmlToTree } from 'bixml';
import { type GeneratedDocument, generateAll } from '../documents';
import { geometricMean, race, type Work } from '../measure';
import { fastXmlParserDecoder } from '../peers';
import { printTable, times } from '../table';

function variantsOf(xml: string): Record<string, Work> {
  const bytes = Buffer.from(xml.replace(/^<\?xml[^>]*>/, ''));
  const tree = xmlToTree(xml);
  const parse = fastXmlParserDecoder();
  return {
    'fromXml(bytes)': () => fromXml(bytes),
    'fast-xml-parser, then JSON.stringify': () => JSON.stringify(parse(xml)),
    'ordered: true': () => fromXml(xml, { ordered: true }),
    'arrays: true': () => fromXml(xml, { arrays: true }),
    "convention: 'fast-xml-parser'": () => fromXml(xml, { convention: 'fast-xml-parser' }),
    "namespaces: 'strip'": () => fromXml(xml, { namespaces: 'strip' }),
    xmlToTree: () => xmlToTree(xml),
    'editXml, with no edit': () => editXml(xml, () => undefined),
    treeToXml: () => treeToXml(tree),
  };
}

export async function variants(documents: readonly GeneratedDocument[]): Promise<void> {
  const ratios = new Map<string, number[]>();
  for (const { xml } of documents) {
    const works = Object.entries(variantsOf(xml));
    const [plain, ...others] = await race([() => fromXml(xml), ...works.map(([, work]) => work)]);
    works.forEach(([name], index) => ratios.set(name, [...(ratios.get(name) ?? []), others[index]! / plain!]));
  }
  const rows = [...ratios].map(([name, column]) => [name, times(geometricMean(column))]);
  printTable('Other calls: time as a multiple of fromXml(xml), geometric mean', ['call', 'time'], rows);
}

export async function growth(): Promise<void> {
  const larger = generateAll(10);
  const rows: string[][] = [];
  for (const [index, { name, xml }] of generateAll().entries()) {
    const texts = [xml, larger[index]!.xml];
    const decoding = await race(texts.map((text) => () => fromXml(text)));
    const encoding = await race(texts.map((text) => fromXml(text)).map((value) => () => toXml(value)));
    rows.push([
      name,
      ...[texts.map(({ length }) => length), decoding, encoding].map(([small, large]) => times(large! / small!)),
    ]);
  }
  printTable('Ten times the records', ['document', 'size', 'fromXml', 'toXml'], rows);
}
