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

const TOLERANCE = 0.05;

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
  return compare(
    'A value to XML',
    ENCODERS.map((peer) => encoding(peer, peer.encoder!())),
    samples,
  );
}

export function encodeBytes(samples: readonly Sample[]): Promise<void> {
  return compare('A value to the bytes of XML', ENCODERS.map(encodingToBytes), samples);
}

/** One text at a time, since camaro can lose a reply when it is given several at once. A failure gives `undefined`. */
async function prepareAll(entrant: Entrant, texts: readonly string[]): Promise<(Prepared | undefined)[]> {
  const prepared: (Prepared | undefined)[] = [];
  for (const xml of texts) prepared.push(await entrant.prepare(xml).catch(() => undefined));
  return prepared;
}

/** A little may differ: fast-xml-parser leaves references such as `&#233;` as they are, and most articles have some. */
function haveSameContent(ours: Prepared | undefined, theirs: Prepared | undefined): boolean {
  return (
    ours !== undefined && theirs !== undefined && Math.abs(theirs.content - ours.content) <= ours.content * TOLERANCE
  );
}

async function compare(title: string, [own, ...rivals]: readonly Entrant[], samples: readonly Sample[]): Promise<void> {
  const ratios = rivals.map((): number[] => []);
  const rows: string[][] = [];
  for (const { name, texts } of samples) {
    const ours = await prepareAll(own!, texts);
    const cells: string[] = [];
    for (const [column, rival] of rivals.entries()) {
      const theirs = await prepareAll(rival, texts);
      const isSameJob = (_: unknown, index: number): boolean => haveSameContent(ours[index], theirs[index]);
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
