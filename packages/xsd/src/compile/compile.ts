import { describe, theOption, words, XmlError } from '@bixml/core';
import type { XmlInput } from '@bixml/from-xml';
import { listChoices } from '../faults';
import { loadSchema } from '../load/load';
import type { Resolver } from '../load/resolve';
import { loadSources, type Sources } from '../load/sources';
import type { Element, Schema } from '../model/model';
import { expandedName } from '../model/names';
import { compileGlobals } from './compiler';
import { choosePrefixes, type PrefixOptions } from './prefixes';

export interface CompileOptions extends PrefixOptions {
  resolve?: Resolver;
  root?: string | readonly string[];
  /** The name of the first schema, for errors and as the base of its references. */
  file?: string;
}

/** @throws XmlError, with the file and the line, for a schema that is broken, incomplete or not XSD 1.0. */
export function compileXsd(xsd: XmlInput, options: CompileOptions = {}): Schema {
  return compileSources(loadSources({ file: options.file, content: xsd }, options.resolve, 'schema'), options);
}

export function compileSources(sources: Sources, options: CompileOptions): Schema {
  const { resolve, root, namespaces } = options;
  const loaded = loadSchema(sources, resolve);
  const { globals, keysFault } = compileGlobals(loaded);
  // Of the schemas in a WSDL, none comes before the others.
  const namespace = sources.wsdl.length > 0 ? undefined : loaded.documents[0]!.document.namespace;
  const { prefixes, unprefixed } = choosePrefixes(loaded.documents, options);
  const elements = globals.filter((global) => global.kind === 'element').filter((element) => !element.isAbstract);

  const roots =
    root === undefined
      ? preferring(namespace, elements)
      : [root].flat().flatMap((name) => preferring(namespace, elementsNamed(name, elements, prefixes)));
  return {
    prefixes: [...prefixes],
    unprefixed,
    chosenPrefixes: namespaces && { ...namespaces },
    keysFault,
    roots: [...new Set(roots)],
    globals,
  };
}

/** The elements in a namespace, or all if it has none, as with a schema that only imports others. */
function preferring(namespace: string | undefined, elements: Element[]): Element[] {
  const own = elements.filter((element) => element.namespace === namespace);
  return own.length > 0 ? own : elements;
}

function elementsNamed(name: string, elements: Element[], prefixes: ReadonlyMap<string, string>): Element[] {
  const found = elements.filter((element) =>
    [element.name, `${prefixes.get(element.namespace)}:${element.name}`, expandedName(element)].includes(name),
  );
  if (found.length > 0) return found;
  const known = listChoices(elements.map((element) => describe(element.name)));
  throw new XmlError(
    'BAD_OPTION',
    words`${theOption('root')} must name a global element (${known}), not ${describe(name)}`,
  );
}
