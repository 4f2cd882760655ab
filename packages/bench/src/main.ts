import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { generateAll } from './documents';
import { PEERS } from './peers';
import { isFolder, readSample, sampleOf } from './samples';
import { dropIns, dropInSizes } from './sections/drop-ins';
import { jsonText } from './sections/json-text';
import { memory } from './sections/memory';
import { realStreams } from './sections/real-streams';
import { repair } from './sections/repair';
import { soap } from './sections/soap';
import { startup } from './sections/startup';
import { streams } from './sections/streams';
import { typed } from './sections/typed';
import { unusual } from './sections/unusual';
import { update } from './sections/update';
import { growth, variants } from './sections/variants';
import { decode, encode, encodeBytes } from './sections/whole';
import { xsd } from './sections/xsd';
import { xsdStatement } from './sections/xsd-statement';

function versionOf(name: string): string {
  return `${name} ${JSON.parse(readFileSync(join(__dirname, '..', 'node_modules', name, 'package.json'), 'utf8')).version}`;
}

/** pnpm runs a script in the project's root, and says in INIT_CWD where it was called. */
function fromCaller(path: string): string {
  return resolve(process.env.INIT_CWD ?? '.', path);
}

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({
    options: {
      only: { type: 'string' },
      'stream-sizes': { type: 'string', default: '40,400' },
      schemas: { type: 'string' },
      wsdl: { type: 'string' },
      records: { type: 'string', multiple: true, default: [] },
    },
    allowPositionals: true,
  });
  const paths = positionals.map(fromCaller);
  const folders = paths.filter(isFolder);
  const files = paths.filter((path) => !isFolder(path));
  const recordFiles = values.records.map((given) => {
    const [, file = given, name = ''] = /^(.*)=(.*)$/.exec(given) ?? [];
    return { file: fromCaller(file), name };
  });
  // Generated documents, files and folders each get a mean of their own, so that none colours the figure for another.
  const forEachGroup = (run: typeof decode) => async () => {
    const groups = [generateAll().map(sampleOf), files.map(readSample), folders.map(readSample)];
    for (const samples of groups) if (samples.length > 0) await run(samples);
  };
  const sections: Record<string, () => unknown> = {
    decode: forEachGroup(decode),
    encode: forEachGroup(encode),
    bytes: forEachGroup(encodeBytes),
    json: forEachGroup(jsonText),
    variants: () => variants(generateAll()),
    unusual,
    'drop-ins': () => forEachGroup(dropIns)().then(dropInSizes),
    typed,
    update,
    repair: () => folders.length > 0 && repair(folders),
    xsd: () => values.schemas !== undefined && xsd(fromCaller(values.schemas)),
    statement: () => values.schemas !== undefined && xsdStatement(fromCaller(values.schemas)),
    soap: () => soap(values.wsdl && fromCaller(values.wsdl)),
    growth,
    memory,
    startup,
    streams: () => streams(values['stream-sizes'].split(',').map(Number)),
    records: () => recordFiles.length > 0 && realStreams(recordFiles),
  };
  const chosen = values.only?.split(',') ?? Object.keys(sections);
  if (!chosen.every((name) => Object.hasOwn(sections, name))) {
    console.error(`--only takes some of ${Object.keys(sections).join(',')}`);
    return 2;
  }
  console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}`);
  console.log([...PEERS.map(({ name }) => name), 'soap', 'xml-flow', 'xtreamer', 'zod'].map(versionOf).join(', '));
  for (const name of chosen) await sections[name]!();
  return 0;
}

// camaro's workers would keep the process alive.
void main().then((exitCode) => process.exit(exitCode));
