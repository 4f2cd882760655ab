import { readFileSync } from 'node:fs';
import { flatten } from '../measure';
import { PEERS } from '../peers';

const [name, direction, file] = process.argv.slice(2);
const peer = PEERS.find((candidate) => candidate.name === name)!;
const read = (): string => readFileSync(file!, 'utf8');

void Promise.resolve(
  direction === 'decode' ? peer.decoder()(read()) : peer.encoder!()(JSON.parse(read()) as never),
).then((result) => {
  flatten(result);
  // camaro's workers would keep the process alive.
  process.exit();
});
