import { describe, theOption, words, XML_NAMESPACE, XmlError, XSI_NAMESPACE } from '@bixml/core';
import type { XmlInput } from '@bixml/from-xml';
import { listChoices } from '../faults';
import { loadSchema, type Resolver } from '../load/load';
import type { SchemaNode } from '../load/node';
import type { Element, Schema } from '../model/model';
import { expandedName, freeName, XSD_NAMESPACE } from '../model/names';
import { compileGlobals } from './compiler';

export interface CompileOptions {
  resolve?: Resolver;
  root?: string | readonly string[];
  /** The name of the first schema, for errors and as the base of its references. */
  file?: string;
}

/** @throws XmlError, with the file and the line, for a schema that is broken, incomplete or not XSD 1.0. */
export function compileXsd(xsd: XmlInput, { resolve, root, file }: CompileOptions = {}): Schema {
  const loaded = loadSchema({ file, content: xsd }, resolve);
  const globals = compileGlobals(loaded);
  const { namespace } = loaded.documents[0]!.document;
  const prefixes = boundPrefixes(loaded.documents);
  const unprefixed = prefixes.has(namespace) ? undefined : namespace;
  addMissingPrefixes(prefixes, loaded.documents);
  const elements = globals.filter((global) => global.kind === 'element').filter((element) => !element.isAbstract);

  const roots =
    root === undefined
      ? preferring(namespace, elements)
      : [root].flat().flatMap((name) => preferring(namespace, elementsNamed(name, elements, prefixes)));
  return { prefixes: [...prefixes], unprefixed, roots: [...new Set(roots)], globals };
}

/** The elements in a namespace, or all if it has none, as with a schema that only imports others. */
function preferring(namespace: string, elements: Element[]): Element[] {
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

/** The first prefix that is bound to each namespace and not to an earlier one. */
function boundPrefixes(documents: readonly SchemaNode[]): Map<string, string> {
  const prefixes = new Map([
    [XML_NAMESPACE, 'xml'],
    [XSI_NAMESPACE, 'xsi'],
  ]);
  const taken = new Set(['', ...prefixes.values()]);
  for (const [prefix, uri] of documents.flatMap((root) => [...root.prefixes])) {
    if (uri === '' || prefixes.has(uri) || taken.has(prefix)) continue;
    prefixes.set(uri, prefix);
    taken.add(prefix);
  }
  return prefixes;
}

function addMissingPrefixes(prefixes: Map<string, string>, documents: readonly SchemaNode[]): void {
  const taken = new Set(prefixes.values());
  for (const uri of [XSD_NAMESPACE, ...documents.map(({ document }) => document.namespace)]) {
    if (uri === '' || prefixes.has(uri)) continue;
    const prefix = freeName(
      uri === XSD_NAMESPACE ? 'xs' : uri === documents[0]!.document.namespace ? 'tns' : 'ns',
      (name) => taken.has(name),
    );
    prefixes.set(uri, prefix);
    taken.add(prefix);
  }
}
