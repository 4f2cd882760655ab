// Writes a statement whose entries come from a generator, and drops the output.
import { readFileSync } from 'node:fs';
import { load } from '../peers';

const [xsdFile, sampleFile, count] = process.argv.slice(2);
const codec = load('bixml/xsd').xsdCodec(readFileSync(xsdFile!), { indent: 4 });
const value = codec.decode(readFileSync(sampleFile!, 'utf8'));
const [statement] = value.Document.BkToCstmrStmt.Stmt;
const entries: unknown[] = statement.Ntry;

statement.Ntry = (async function* () {
  for (let index = 0; index < Number(count); index++) yield entries[index % entries.length];
})();

void (async () => {
  for await (const chunk of codec.encodeStream(value)) Buffer.from(chunk);
})();
