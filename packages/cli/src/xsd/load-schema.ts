import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { nameIn, type Rule, spell, wordingOf, XmlError } from '@bixml/core';
import { CODEC_RULES, type CompileOptions, compileXsd, type Resolver, type Schema } from '@bixml/xsd/engine';
import type { Job } from '../job';
import { commandWordFor, describeFailure } from '../report';
import { Catalog } from './catalog';
import { localFileAt } from './local-file';

export interface SchemaOptions {
  catalog?: string[];
  decimals?: 'string' | 'number';
  root?: string | string[];
  namespaces?: Record<string, string>;
  keys?: boolean;
}

interface LoadedForCommand<Compiled> {
  compiled: Compiled;
  /** A note for each namespace whose prefix had to be made up. */
  madeUp: Map<string, string>;
}

export const SCHEMA_RULES: Readonly<Record<string, Rule>> = {
  catalog: { expected: 'files', accepts: Array.isArray },
  decimals: CODEC_RULES.decimals,
  namespaces: CODEC_RULES.namespaces,
};

/** Compiles the schema in a file, or reports why it cannot. `content` is for a file that has been read already. */
export function loadSchema(
  job: Job,
  file: string,
  options: SchemaOptions,
  content?: Uint8Array,
): LoadedForCommand<Schema> | undefined {
  const loaded = compileFile(job, file, options, compileXsd, content);
  const keysFault = options.keys ? loaded?.compiled.keysFault : undefined;
  if (keysFault === undefined) return loaded;
  return job.fail([keysFault, `${file}: Its keys cannot be checked; "bixml check --no-keys" checks all else`]);
}

/** As `loadSchema`, with any compiler. It finds the files that the first one names. */
export function compileFile<Compiled>(
  job: Job,
  file: string,
  options: SchemaOptions,
  compile: (content: Uint8Array, options: CompileOptions) => Compiled,
  content?: Uint8Array,
): LoadedForCommand<Compiled> | undefined {
  const catalog = new Catalog((broken, error) =>
    job.note([`${broken}: This catalog is passed over`, ...describeFailure(broken, error)]),
  );
  for (const catalogFile of options.catalog ?? []) {
    try {
      catalog.add(catalogFile, job.readFile(catalogFile));
    } catch (error) {
      return job.fail(describeFailure(catalogFile, error));
    }
  }
  const opened = [file];
  let source = '--catalog';
  const resolve: Resolver = (location, { base = file, namespace }) => {
    const found = findFile(location, namespace, base, file, catalog);
    // An import that has only a namespace names no file that could be saved beside the schema.
    if (found === undefined && location !== namespace) source = "the schema's folder or --catalog";
    if (found === undefined) return undefined;
    opened.push(found);
    return { file: found, content: readFileSync(found) };
  };
  const madeUp = new Map<string, string>();
  const onMadeUpPrefix = (uri: string, prefix: string): void => {
    const advice = `--namespaces ${uri}=PREFIX chooses one that does not depend on the order of imports`;
    madeUp.set(uri, `${file}: The prefix ${prefix} is made up; ${advice}`);
  };
  try {
    const { root, namespaces } = options;
    const compiled = compile(content ?? job.readFile(file), { file, resolve, root, namespaces, onMadeUpPrefix });
    return { compiled, madeUp };
  } catch (error) {
    if (error instanceof XmlError && error.code === 'BAD_OPTION') throw error;
    return job.fail(describeSchemaFailure(error, opened, source));
  }
}

/**
 * Looks for a schema file beside the document that names it, then in the catalog, and then by its base name in that
 * document's folder and the first schema's. A guess never leads back to the document itself.
 */
function findFile(
  location: string,
  namespace: string | undefined,
  base: string,
  first: string,
  catalog: Catalog,
): string | undefined {
  const baseName = `./${location.replace(/^.*[/\\]/s, '')}`;
  const self = localFileAt('', pathToFileURL(base));
  return (
    localFileAt(location, pathToFileURL(base)) ??
    catalog.find(location) ??
    [
      namespace === undefined ? undefined : catalog.find(namespace),
      ...[base, first].map((neighbour) => localFileAt(baseName, pathToFileURL(neighbour))),
    ].find((guess) => guess !== undefined && guess !== self)
  );
}

/** The library starts a reason with the file's name, where the command puts the name before the line. */
function describeSchemaFailure(error: unknown, opened: readonly string[], source: string): string[] {
  if (!(error instanceof XmlError)) return describeFailure(opened.at(-1)!, error);
  const wording = wordingOf(error);
  const reason = spell(wording, (term) => {
    if (term.kind === 'file') return '';
    return error.option === 'resolve' ? source : commandWordFor(term);
  });
  return describeFailure(nameIn(wording, 'file') ?? opened[0]!, new XmlError(error.code, reason, error));
}
