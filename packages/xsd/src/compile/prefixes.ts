import { XML_NAMESPACE, XSI_NAMESPACE } from '@bixml/core';
import type { SchemaNode } from '../load/node';
import { freeName, XSD_NAMESPACE } from '../model/names';

export interface PrefixOptions {
  namespaces?: Readonly<Record<string, string>>;
  /** Hears of each imported namespace whose prefix depends on the order of the imports. */
  onMadeUpPrefix?: (namespace: string, prefix: string) => void;
}

/** A prefix for each namespace: the user's, or the first that the schema binds to no earlier one, or a new one. */
export function choosePrefixes(
  documents: readonly SchemaNode[],
  { namespaces = {}, onMadeUpPrefix }: PrefixOptions,
): { prefixes: Map<string, string>; unprefixed: string | undefined } {
  const prefixes = new Map<string, string>();
  const taken = new Set(['']);
  const bind = (prefix: string, uri: string): void => {
    if (uri === '' || prefixes.has(uri) || taken.has(prefix)) return;
    prefixes.set(uri, prefix);
    taken.add(prefix);
  };
  bind('xml', XML_NAMESPACE);
  bind('xsi', XSI_NAMESPACE);
  for (const [uri, prefix] of Object.entries(namespaces)) bind(prefix, uri);
  for (const [prefix, uri] of documents.flatMap((root) => [...root.prefixes])) bind(prefix, uri);

  const first = documents[0]!.document.namespace;
  const unprefixed =
    Object.keys(namespaces).find((uri) => namespaces[uri] === '') ?? (prefixes.has(first) ? undefined : first);
  for (const uri of [XSD_NAMESPACE, ...documents.map(({ document }) => document.namespace)]) {
    if (uri === '' || prefixes.has(uri)) continue;
    const wanted = uri === XSD_NAMESPACE ? 'xs' : uri === first ? 'tns' : 'ns';
    bind(
      freeName(wanted, (name) => taken.has(name)),
      uri,
    );
    if (wanted === 'ns' && uri !== unprefixed) onMadeUpPrefix?.(uri, prefixes.get(uri)!);
  }
  return { prefixes, unprefixed };
}
