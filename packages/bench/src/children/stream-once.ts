// Writes each <product> of a file as a line of JSON, and saves how many there were.
import { once } from 'node:events';
import { createReadStream, readFileSync, writeFileSync, writeSync } from 'node:fs';
import { load, PEERS } from '../peers';

type Emit = (record: unknown) => void;

const BLOCK_SIZE = 65_536;

const READERS: Record<string, (file: string, emit: Emit) => Promise<unknown>> = {
  async fromXmlStream(file, emit) {
    for await (const record of load('bixml').fromXmlStream(createReadStream(file), { each: 'product' })) emit(record);
  },
  async fromXml(file, emit) {
    for (const record of load('bixml').fromXml(readFileSync(file)).catalogue.product) emit(record);
  },
  'xml-flow': (file, emit) => once(load('xml-flow')(createReadStream(file)).on('tag:product', emit), 'end'),
  // It only cuts out each record's text, so it gets the fastest peer to parse that.
  xtreamer(file, emit) {
    const parse = PEERS.find(({ name }) => name === 'txml')!.decoder();
    const records = createReadStream(file).pipe<NodeJS.ReadWriteStream>(load('xtreamer')('product'));
    return once(
      records.on('data', (record: Buffer) => emit(parse(record.toString()))),
      'end',
    );
  },
  txml(file, emit) {
    const parser = load('txml').transformStream('<catalogue>'.length, { decodeEntities: true });
    return once(createReadStream(file, 'utf8').pipe<NodeJS.ReadWriteStream>(parser).on('data', emit), 'end');
  },
};

const [name, file, countFile] = process.argv.slice(2);
let count = 0;
let lines = '';

void READERS[name!]!(file!, (record) => {
  count++;
  lines += `${JSON.stringify(record)}\n`;
  if (lines.length < BLOCK_SIZE) return;
  writeSync(1, lines);
  lines = '';
}).then(() => {
  writeSync(1, lines);
  writeFileSync(countFile!, String(count));
});
