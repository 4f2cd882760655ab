import { describe, shorten, STRING, XmlError } from '@bixml/core';
import { type CompiledWsdl, compileWsdl, printClientModule } from '@bixml/soap/generator';
import { CODEC_RULES, type CompileOptions, listChoices } from '@bixml/xsd/engine';
import { readWhole } from '../io/read-whole';
import type { Job } from '../job';
import { compileFile, SCHEMA_RULES, type SchemaOptions } from '../xsd/load-schema';

interface WsdlFlags extends SchemaOptions {
  port?: string;
  operations?: string[];
}

const RULES = { ...SCHEMA_RULES, port: STRING, operations: CODEC_RULES.root };

export async function wsdl(job: Job): Promise<void> {
  const flags = job.options<WsdlFlags>('wsdl', RULES);
  const compile = (content: Uint8Array, options: CompileOptions): CompiledWsdl =>
    compileWsdl(content, { ...options, port: flags.port, decimals: flags.decimals });
  await job.forEachInput(async (input) => {
    const loaded = compileFile(job, input.name, flags, compile, await readWhole(input));
    if (loaded === undefined) return;
    const { service, broken, elsewhere } = loaded.compiled;
    if (flags.operations !== undefined) checkOperations(flags.operations, loaded.compiled);
    const isChosen = (name: string): boolean => flags.operations?.includes(name) ?? true;
    for (const [name, { message }] of broken) {
      if (isChosen(name)) job.note(`The operation ${describe(name)} is left out. ${message}`);
    }
    for (const [port, names] of flags.operations === undefined ? elsewhere : []) {
      job.note(`${input.name}: --port ${shorten(port)} has other operations: ${shorten(names.join(', '))}`);
    }
    const operations = service.operations.filter(({ name }) => isChosen(name));
    if (operations.length === 0) return job.fail(`${input.name}: No operation is left that could be called`);
    // A WSDL can have many namespaces that no key depends on.
    const prefixed = new Set<string>();
    const schema = { ...service.schema, onPrefixedKey: (namespace: string) => prefixed.add(namespace) };
    const source = printClientModule({ ...service, schema, operations });
    for (const [namespace, note] of loaded.madeUp) if (prefixed.has(namespace)) job.note(note);
    await job.write(source);
  });
}

function checkOperations(names: readonly string[], { service, broken }: CompiledWsdl): void {
  const known = service.operations.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name) && !broken.has(name));
  if (unknown === undefined) return;
  const reason = `--operations must name some of ${listChoices(known.map(describe))}, not ${describe(unknown)}`;
  throw new XmlError('BAD_OPTION', service.refusals?.get(unknown) ?? reason);
}
