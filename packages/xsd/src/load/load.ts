import { DEFAULT_DEPTH, isRecord, theOption, words, XML_NAMESPACE } from '@bixml/core';
import type { XmlInput } from '@bixml/from-xml';
import { XSD_NAMESPACE } from '../model/names';
import { Definitions } from './definitions';
import { joinLocation } from './location';
import { failAt, requiredTokenOf, type SchemaNode, tokenOf } from './node';
import { parseSchema, textOfFile } from './parse';
import { XML_NAMESPACE_SCHEMA } from './xml-namespace';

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

export interface LoadedSchema {
  /** The `xs:schema` element of each document, the first schema's first. */
  documents: SchemaNode[];
  definitions: Definitions;
}

/** Reads a schema and all that it includes and imports. */
export function loadSchema(first: SchemaFile, resolve: Resolver | undefined): LoadedSchema {
  const loader = new Loader(resolve);
  loader.loadAll(first);
  return loader;
}

class Loader implements LoadedSchema {
  readonly documents: SchemaNode[] = [];
  readonly definitions = new Definitions();
  private readonly imports: SchemaNode[] = [];
  /**
   * The namespaces under which each text has been loaded. It goes by text, since several locations can lead to one
   * file.
   */
  private readonly loaded = new Map<string, Set<string>>();
  /** The pairs of namespace and location that `resolve` has already supplied. */
  private readonly asked = new Set<string>();

  constructor(private readonly resolve: Resolver | undefined) {}

  loadAll(first: SchemaFile): void {
    this.load(first, undefined, first, 0);
    const unmet: SchemaNode[] = [];
    // The list grows while it is walked.
    for (const node of this.imports) if (!this.follow(node, node, 0)) unmet.push(node);
    if (!this.hasNamespace(XML_NAMESPACE)) {
      this.load({ file: 'xml.xsd', content: XML_NAMESPACE_SCHEMA }, undefined, {}, 0);
    }
    // An import that was not found does no harm if another document has supplied its namespace.
    for (const node of unmet) {
      const namespace = namespaceWantedBy(node);
      const isNeeded = 'schemaLocation' in node.attributes && namespace !== XSD_NAMESPACE;
      if (isNeeded && !this.hasNamespace(namespace)) this.failToFind(node);
    }
  }

  private hasNamespace(namespace: string): boolean {
    return this.documents.some(({ document }) => document.namespace === namespace);
  }

  /** Loads the document that a node names, and returns whether it was found. */
  private follow(reference: SchemaNode, origin: object, depth: number): boolean {
    const namespace = namespaceWantedBy(reference);
    const isImport = reference.kind === 'import';
    const written = isImport ? tokenOf(reference, 'schemaLocation') : requiredTokenOf(reference, 'schemaLocation');
    if (written === undefined && (namespace === '' || this.hasNamespace(namespace))) return false;
    // An import need not have a location. Then its namespace is all that a catalog can go by.
    const location = written ?? namespace;
    const base = reference.document.file;
    const file = joinLocation(base, location);
    if (this.asked.has(`${namespace} ${file}`)) return true;
    const found = this.resolve?.(location, { base, namespace: namespace || undefined });
    if (found === undefined || found === null) return false;
    this.asked.add(`${namespace} ${file}`);
    if (depth > DEFAULT_DEPTH) failAt(reference, `Includes nest more than ${DEFAULT_DEPTH} levels deep`, 'TOO_DEEP');
    this.load(isRecord(found) ? (found as SchemaFile) : { file, content: found as XmlInput }, reference, origin, depth);
    return true;
  }

  private load({ file, content }: SchemaFile, reference: SchemaNode | undefined, origin: object, depth: number): void {
    const text = textOfFile(file, content);
    const wanted = reference && namespaceWantedBy(reference);
    const namespaces = this.loaded.get(text) ?? new Set();
    if (wanted !== undefined && namespaces.has(wanted)) return;
    const root = parseSchema({ file, text, namespace: '', isChameleon: false }, reference !== undefined);
    const own = tokenOf(root, 'targetNamespace') ?? '';
    const namespace = wanted ?? own;
    if (own !== namespace && (own !== '' || reference?.kind === 'import')) {
      failAt(reference!, `Expected ${file} to have the target namespace "${namespace}", but it has "${own}"`);
    }
    Object.assign(root.document, { namespace, isChameleon: own !== namespace });
    this.loaded.set(text, namespaces.add(namespace));
    this.documents.push(root);
    this.takeContent(root, origin, depth);
  }

  /** A document's own definitions come first, since one that it includes may include it in turn and redefine them. */
  private takeContent(root: SchemaNode, origin: object, depth: number): void {
    const isReference = (node: SchemaNode): boolean => /^(import|include|redefine)$/.test(node.kind);
    for (const node of root.children) if (!isReference(node)) this.definitions.add(node, origin);
    for (const node of root.children.filter(isReference)) {
      if (node.kind === 'import') this.imports.push(node);
      else if (!this.follow(node, origin, depth + 1)) this.failToFind(node);
      for (const replacement of node.children) this.definitions.redefine(replacement);
    }
  }

  private failToFind(reference: SchemaNode): never {
    const advice = words`nothing is fetched, so ${theOption('resolve')} must supply it`;
    const location = JSON.stringify(tokenOf(reference, 'schemaLocation'));
    return failAt(reference, words`Cannot find ${location}, which this xs:${reference.kind} names; ${advice}`);
  }
}

function namespaceWantedBy(reference: SchemaNode): string {
  return reference.kind === 'import' ? (tokenOf(reference, 'namespace') ?? '') : reference.document.namespace;
}
