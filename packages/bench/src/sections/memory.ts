import { writeFileSync } from 'node:fs';
import { generate, type DocumentKind, sizeOf } from '../documents';
import { child, costOf } from '../measure';
import { PEERS } from '../peers';
import { withScratch } from '../scratch';
import { megabytes, printTable } from '../table';

const LARGE_KINDS: readonly DocumentKind[] = ['records', 'attributes', 'text', 'non-Latin', 'feed'];
const SCALE = 40;

export async function memory(): Promise<void> {
  const decoded: string[][] = [];
  const encoded: string[][] = [];
  const encoders = PEERS.filter((peer) => peer.encoder);
  for (const kind of LARGE_KINDS) {
    const document = generate(kind, SCALE);
    const values = await Promise.all(encoders.map(async (peer) => JSON.stringify(await peer.decoder()(document.xml))));
    withScratch((pathOf) => {
      const peakOf = (peer: string, direction: string, input: string): string => {
        writeFileSync(pathOf('input'), input);
        return megabytes(costOf([child('convert-once'), peer, direction, pathOf('input')]).peakMegabytes);
      };
      decoded.push([kind, sizeOf(document), ...PEERS.map(({ name }) => peakOf(name, 'decode', document.xml))]);
      encoded.push([
        kind,
        sizeOf(document),
        ...encoders.map(({ name }, index) => peakOf(name, 'encode', values[index]!)),
      ]);
    });
  }
  printTable(
    'Peak memory of a process that decodes one document',
    ['document', 'size', ...PEERS.map(({ name }) => name)],
    decoded,
  );
  printTable(
    'Peak memory of a process that encodes one document',
    ['document', 'size', ...encoders.map(({ name }) => name)],
    encoded,
  );
}
