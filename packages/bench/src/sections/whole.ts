import { fromXml } from 'bixml';
import { type Document, sizeOf } from '../documents';
import { geometricMean, race, type Work } from '../measure';
import { countContent, type Peer, PEERS } from '../peers';
import { milliseconds, printTable, times } from '../table';

interface Entrant {
  name: string;
  /** The work to time, and how much content its result has. */
  prepare(xml: string): Promise<{ work: Work; content: number }>;
}

const JSON_PARSE: Entrant = {
  name: 'JSON.parse',
  async prepare(xml) {
    const json = Buffer.from(JSON.stringify(fromXml(xml))).toString();
    return { work: () => JSON.parse(json), content: countContent(JSON.parse(json)) };
  },
};

function decoding(peer: Peer): Entrant {
  const decode = peer.decoder();
  return {
    name: peer.name,
    prepare: async (xml) => ({ work: () => decode(xml), content: countContent(await decode(xml), peer.nameKeys) }),
  };
}

function encoding(peer: Peer): Entrant {
  const encode = peer.encoder!();
  return {
    name: peer.name,
    async prepare(xml) {
      const value = (await peer.decoder()(xml)) as never;
      return { work: () => encode(value), content: countContent(fromXml(encode(value))) };
    },
  };
}

export function decode(documents: readonly Document[]): Promise<void> {
  return compare('XML to a value', [...PEERS.map(decoding), JSON_PARSE], documents);
}

export function encode(documents: readonly Document[]): Promise<void> {
  return compare('A value to XML', PEERS.filter((peer) => peer.encoder).map(encoding), documents);
}

async function compare(title: string, entrants: readonly Entrant[], documents: readonly Document[]): Promise<void> {
  const rivals = entrants.slice(1);
  const ratios = rivals.map((): number[] => []);
  const rows: string[][] = [];
  for (const document of documents) {
    const own = await entrants[0]!.prepare(document.xml);
    const prepared = await Promise.all(rivals.map((rival) => rival.prepare(document.xml).catch(() => undefined)));
    const equals = prepared.filter((rival) => rival?.content === own.content);
    const [ownTime, ...rivalTimes] = await race([own, ...equals].map((entrant) => entrant!.work));
    const cells = prepared.map((rival, column) => {
      if (!equals.includes(rival)) return rival === undefined ? 'fails' : 'differs';
      const ratio = rivalTimes[equals.indexOf(rival)]! / ownTime!;
      ratios[column]!.push(ratio);
      return times(ratio);
    });
    rows.push([document.name, sizeOf(document), milliseconds(ownTime!), ...cells]);
  }
  rows.push([
    '**geometric mean**',
    '',
    '',
    ...ratios.map((column) => (column.length > 0 ? times(geometricMean(column)) : '')),
  ]);
  printTable(
    `${title}: bixml's time, and how many times as long each peer takes`,
    ['document', 'size', ...entrants.map(({ name }) => name)],
    rows,
  );
}
