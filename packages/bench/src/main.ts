import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { generateAll, readDocument } from './documents';
import { PEERS } from './peers';
import { memory } from './sections/memory';
import { startup } from './sections/startup';
import { streams } from './sections/streams';
import { typed } from './sections/typed';
import { growth, variants } from './sections/variants';
import { decode, encode } from './sections/whole';

function versionOf(name: string): string {
  return `${name} ${JSON.parse(readFileSync(join(__dirname, '..', 'node_modules', name, 'package.json'), 'utf8')).version}`;
}

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({
    options: { only: { type: 'string' }, 'stream-sizes': { type: 'string', default: '40,400' } },
    allowPositionals: true,
  });
  const files = positionals.map((file) => readDocument(resolve(process.env.INIT_CWD ?? '.', file)));
  // Each group gets a mean of its own, so that generated documents do not colour the figure for real ones.
  const forEachGroup = (run: typeof decode) => async () => {
    for (const documents of [generateAll(), files]) if (documents.length > 0) await run(documents);
  };
  const sections: Record<string, () => unknown> = {
    decode: forEachGroup(decode),
    encode: forEachGroup(encode),
    variants: () => variants(generateAll()),
    typed,
    growth,
    memory,
    startup,
    streams: () => streams(values['stream-sizes'].split(',').map(Number)),
  };
  const chosen = values.only?.split(',') ?? Object.keys(sections);
  if (!chosen.every((name) => Object.hasOwn(sections, name))) {
    console.error(`--only takes some of ${Object.keys(sections).join(',')}`);
    return 2;
  }
  console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}`);
  console.log([...PEERS.map(({ name }) => name), 'xml-flow', 'xtreamer', 'zod'].map(versionOf).join(', '));
  for (const name of chosen) await sections[name]!();
  return 0;
}

// camaro's workers would keep the process alive.
void main().then((exitCode) => process.exit(exitCode));
