import { DEFAULT_DEPTH, XML_NAMESPACE } from '@bixml/core';
import { XSD_NAMESPACE } from '../model/names';
import { Definitions } from './definitions';
import { joinLocation } from './location';
import { failAt, requiredTokenOf, type SchemaNode, tokenOf } from './node';
import { parseFile, textOfFile } from './parse';
import { failToFind, fileNamedBy, type Resolver, type SchemaFile } from './resolve';
import { SOAP_ENCODING_NAMESPACE, soapEncodingSchemaFor } from './soap-encoding';
import type { Sources } from './sources';
import { checkSyntax } from './syntax';
import { XML_NAMESPACE_SCHEMA } from './xml-namespace';

export interface LoadedSchema {
  /** The `xs:schema` element of each document, the first schema's first. */
  documents: SchemaNode[];
  definitions: Definitions;
}

/** Takes some schemas, and reads all that they include and import. */
export function loadSchema(sources: Sources, resolve: Resolver | undefined): LoadedSchema {
  const loader = new Loader(resolve);
  loader.loadAll(sources);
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

  loadAll({ schemas, wsdl }: Sources): void {
    for (const root of schemas) this.add(root, undefined, root, 0);
    const unmet: SchemaNode[] = [];
    // The list grows while it is walked.
    for (const node of this.imports) if (!this.follow(node, node, 0)) unmet.push(node);
    if (!this.hasNamespace(XML_NAMESPACE)) {
      this.load({ file: 'xml.xsd', content: XML_NAMESPACE_SCHEMA }, undefined, {}, 0);
    }
    if (wsdl.length > 0) this.standInForSoapEncoding(wsdl);
    // An import that was not found does no harm if another document has supplied its namespace.
    for (const node of unmet) {
      const namespace = namespaceWantedBy(node);
      const isBuiltIn = namespace === XSD_NAMESPACE || (namespace === SOAP_ENCODING_NAMESPACE && wsdl.length > 0);
      const isNeeded = 'schemaLocation' in node.attributes && !isBuiltIn;
      if (isNeeded && !this.hasNamespace(namespace)) failToFind(node, tokenOf(node, 'schemaLocation'));
    }
  }

  private hasNamespace(namespace: string): boolean {
    return this.documents.some(({ document }) => document.namespace === namespace);
  }

  private standInForSoapEncoding(wsdl: readonly SchemaNode[]): void {
    if (this.hasNamespace(SOAP_ENCODING_NAMESPACE)) return;
    const content = soapEncodingSchemaFor([...wsdl, ...this.documents]);
    if (content !== undefined) this.load({ file: 'soap-encoding.xsd', content }, undefined, {}, 0);
  }

  /** Loads the document that a node names, and returns whether it was found. */
  private follow(reference: SchemaNode, origin: object, depth: number): boolean {
    const namespace = namespaceWantedBy(reference);
    const isImport = reference.kind === 'import';
    const written = isImport ? tokenOf(reference, 'schemaLocation') : requiredTokenOf(reference, 'schemaLocation');
    if (written === undefined && (namespace === '' || this.hasNamespace(namespace))) return false;
    // An import need not have a location. Then its namespace is all that a catalog can go by.
    const location = written ?? namespace;
    const file = joinLocation(reference.document.file, location);
    if (this.asked.has(`${namespace} ${file}`)) return true;
    const found = fileNamedBy(reference, location, namespace, this.resolve);
    if (found === undefined) return false;
    this.asked.add(`${namespace} ${file}`);
    if (depth > DEFAULT_DEPTH) failAt(reference, `Includes nest more than ${DEFAULT_DEPTH} levels deep`, 'TOO_DEEP');
    this.load(found, reference, origin, depth);
    return true;
  }

  private load({ file, content }: SchemaFile, reference: SchemaNode | undefined, origin: object, depth: number): void {
    const text = textOfFile(file, content);
    if (reference !== undefined && this.loaded.get(text)?.has(namespaceWantedBy(reference))) return;
    this.add(parseFile(file, text, 'schema', reference !== undefined).schemas[0]!, reference, origin, depth);
  }

  private add(root: SchemaNode, reference: SchemaNode | undefined, origin: object, depth: number): void {
    checkSyntax(root);
    const { file, text, isInline } = root.document;
    const own = tokenOf(root, 'targetNamespace') ?? '';
    const wanted = reference && namespaceWantedBy(reference);
    // A schema in a WSDL is often only a list of files, and does not say which namespaces they have.
    const namespace = wanted === undefined || (wanted === '' && reference!.document.isInline) ? own : wanted;
    const namespaces = this.loaded.get(text) ?? new Set();
    if (!isInline && namespaces.has(namespace)) return;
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
      else if (!this.follow(node, origin, depth + 1)) failToFind(node, tokenOf(node, 'schemaLocation'));
      for (const replacement of node.children) this.definitions.redefine(replacement);
    }
  }
}

function namespaceWantedBy(reference: SchemaNode): string {
  return reference.kind === 'import' ? (tokenOf(reference, 'namespace') ?? '') : reference.document.namespace;
}
