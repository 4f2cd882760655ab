import { editXml, elements, fromXml, updateXml, type XmlObject } from 'bixml';
import { generateAll } from '../documents';
import { race } from '../measure';
import { printTable, times } from '../table';

const SHORT_LIST = 2000;

export async function update(): Promise<void> {
  await oneChange();
  await shuffledLists();
}

/** Both sides give the root a new attribute. The value is read beforehand, as a caller has done. */
async function oneChange(): Promise<void> {
  const rows: string[][] = [];
  for (const { name, xml } of generateAll()) {
    const value = fromXml<Record<string, XmlObject>>(xml, { maxDepth: 256 });
    for (const root of Object.values(value)) root['@added'] = 'x';
    const [edited, updated] = await race([
      () => editXml(xml, (tree) => (elements(tree).next().value!.attributes.added = 'x')),
      () => updateXml(xml, value),
    ]);
    rows.push([name, times(updated! / edited!)]);
  }
  printTable('One change: how many times as long as editXml updateXml takes', ['document', 'updateXml'], rows);
}

async function shuffledLists(): Promise<void> {
  const rows: string[][] = [];
  for (const [entries, version] of Object.entries({ 'as they were': 1, 'each changed': 2 })) {
    const [short, long] = await race([SHORT_LIST, 10 * SHORT_LIST].map((length) => shuffling(length, version)));
    rows.push([entries, times(long! / short!)]);
  }
  printTable('A shuffled list: how many times as long ten times the entries take', ['entries', 'updateXml'], rows);
}

function shuffling(length: number, version: number): () => string {
  const lines = Array.from({ length }, (_, id) => `  <entry><id>${id}</id><version>1</version></entry>\n`);
  const xml = `<list>\n${lines.join('')}</list>`;
  // Steps of a prime that does not divide the length reach each entry once.
  const entry = lines.map((_, index) => ({ id: (index * 7919) % length, version }));
  return () => updateXml(xml, { list: { entry } });
}
