import { fromXml, toXmlBytes } from 'bixml';
import { geometricMean, inTurn, race, type Work } from '../measure';
import { countContent, type Peer, PEERS } from '../peers';
import type { Sample } from '../samples';
import { printTable, times } from '../table';

interface Prepared {
  work: Work;
  /** How much content the work's result has. */
  content: number;
}

interface Entrant {
  name: string;
  prepare(xml: string): Promise<Prepared>;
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

function encoding(peer: Peer, encode: (value: never) => string | Uint8Array): Entrant {
  return {
    name: peer.name,
    async prepare(xml) {
      const value = (await peer.decoder()(xml)) as never;
      return { work: () => encode(value), content: countContent(fromXml(encode(value))) };
    },
  };
}

function encodingToBytes(peer: Peer): Entrant {
  const encode = peer.encoder!();
  return encoding(peer, peer.name === 'bixml' ? toXmlBytes : (value) => Buffer.from(encode(value)));
}

const ENCODERS = PEERS.filter((peer) => peer.encoder);

export function decode(samples: readonly Sample[]): Promise<void> {
  return compare('XML to a value', [...PEERS.map(decoding), JSON_PARSE], samples);
}

export function encode(samples: readonly Sample[]): Promise<void> {
  return compare('A value to XML', ENCODERS.map((peer) => encoding(peer, peer.encoder!())), samples);
}

export function encodeBytes(samples: readonly Sample[]): Promise<void> {
  return compare('A value to the bytes of XML', ENCODERS.map(encodingToBytes), samples);
}

async function compare(title: string, [own, ...rivals]: readonly Entrant[], samples: readonly Sample[]): Promise<void> {
  const ratios = rivals.map((): number[] => []);
  const rows: string[][] = [];
  for (const { name, texts } of samples) {
    const ours = await Promise.all(texts.map((xml) => own!.prepare(xml)));
    const cells: string[] = [];
    for (const [column, rival] of rivals.entries()) {
      const theirs = await Promise.all(texts.map((xml) => rival.prepare(xml).catch(() => undefined)));
      const isSameJob = (_: unknown, index: number): boolean => theirs[index]?.content === ours[index]!.content;
      const count = texts.filter(isSameJob).length;
      if (count === 0) {
        cells.push(theirs.some(Boolean) ? 'differs' : 'fails');
        continue;
      }
      const works = [ours, theirs].map((side) => inTurn(side.filter(isSameJob).map((prepared) => prepared!.work)));
      const [ownTime, rivalTime] = await race(works);
      ratios[column]!.push(rivalTime! / ownTime!);
      cells.push(times(rivalTime! / ownTime!) + (count < texts.length ? ` (${count} files)` : ''));
    }
    rows.push([name, String(texts.length), `${Math.round(Buffer.byteLength(texts.join('')) / 1000)} kB`, ...cells]);
  }
  const means = ratios.map((column) => (column.length > 0 ? times(geometricMean(column)) : ''));
  printTable(
    `${title}: how many times as long as bixml each peer takes`,
    ['sample', 'files', 'size', ...rivals.map(({ name }) => name)],
    [...rows, ['**geometric mean**', '', '', ...means]],
  );
}
