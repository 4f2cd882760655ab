import { isRecord, theOption, words } from '@bixml/core';
import type { XmlInput } from '@bixml/from-xml';
import { joinLocation } from './location';
import { failAt, type SchemaNode } from './node';

/** What is known of the `import`, `include` or `redefine` that names a location. */
export interface ResolveContext {
  /** The location of the document that holds it, relative to the first schema, for which it is `undefined`. */
  base: string | undefined;
  /** The namespace that the wanted document is to define, or `undefined` for none. */
  namespace: string | undefined;
}

/** A document with the name that errors give it, and that is the `base` of its own references. */
export interface SchemaFile {
  file: string | undefined;
  content: XmlInput;
}

export type Resolver = (location: string, context: ResolveContext) => XmlInput | SchemaFile | undefined;

/** The file at a location that a node names, if `resolve` supplies it. */
export function fileNamedBy(
  reference: SchemaNode,
  location: string,
  namespace: string | undefined,
  resolve: Resolver | undefined,
): SchemaFile | undefined {
  const base = reference.document.file;
  const found = resolve?.(location, { base, namespace: namespace || undefined });
  if (found === undefined || found === null) return undefined;
  return isRecord(found) ? (found as SchemaFile) : { file: joinLocation(base, location), content: found as XmlInput };
}

export function failToFind(reference: SchemaNode, location: string | undefined): never {
  const advice = words`nothing is fetched, so ${theOption('resolve')} must supply it`;
  const kind = reference.kind.includes(':') ? reference.kind : `xs:${reference.kind}`;
  return failAt(reference, words`Cannot find ${JSON.stringify(location)}, which this ${kind} names; ${advice}`);
}
