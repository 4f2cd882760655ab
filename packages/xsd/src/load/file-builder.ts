import { DEPTH_CEILING, describe } from '@bixml/core';
import type { Attributes, Handler, Place } from '@bixml/from-xml';
import { collapse } from '../datatypes/white-space';
import { localNameOf, WSDL_NAMESPACE, XSD_NAMESPACE } from '../model/names';
import { Scope } from '../scope';
import { Annotation } from './annotation';
import { failAt, type SchemaDocument, type SchemaNode } from './node';
import { NodeBuilder } from './node-builder';

/** The kind of a node in a WSDL has the usual prefix of its namespace, as in `soap:body`. */
const USUAL_PREFIXES = new Map<string | undefined, string>([
  [WSDL_NAMESPACE, 'wsdl'],
  [`${WSDL_NAMESPACE}soap/`, 'soap'],
  [`${WSDL_NAMESPACE}soap12/`, 'soap12'],
  [`${WSDL_NAMESPACE}mime/`, 'mime'],
  [XSD_NAMESPACE, 'xs'],
]);

export type FileKind = 'schema' | 'WSDL';

export interface FileNodes {
  /** The root, if the file is a WSDL. */
  wsdl: SchemaNode | undefined;
  /** The root, or the schemas in a WSDL. Each has no parent, and a document of its own. */
  schemas: SchemaNode[];
}

/** Makes the nodes of a WSDL, and hands each schema to a `NodeBuilder`. */
export class FileBuilder implements Handler, FileNodes {
  wsdl: SchemaNode | undefined = undefined;
  readonly schemas: SchemaNode[] = [];
  private readonly scope = new Scope();
  private readonly open: { node: SchemaNode; mark: number }[] = [];
  private schema: NodeBuilder | undefined = undefined;
  private documentation: Annotation | undefined = undefined;

  constructor(
    private readonly document: SchemaDocument,
    private readonly place: Place,
    private readonly expected: FileKind,
    private readonly takesWsdl: boolean,
  ) {}

  /** Whether the root has turned out to be that of a schema or a WSDL. */
  get isRecognized(): boolean {
    return (this.wsdl ?? this.schema?.root ?? this.schemas[0]) !== undefined;
  }

  openElement(name: string, attributes: Attributes = {}): void {
    if (this.schema !== undefined) return this.schema.openElement(name, attributes);
    if (this.documentation !== undefined) return this.documentation.openElement(name);
    const { scope, open } = this;
    const { mark } = scope;
    const node = this.nodeOf(name, attributes);
    const { kind, parent } = node;
    const isWsdl = kind === 'wsdl:definitions' && this.takesWsdl;
    if (kind === 'xs:schema' || (parent === undefined && !isWsdl && this.expected === 'schema')) {
      scope.release(mark);
      this.schema = new NodeBuilder({ ...this.document, isInline: parent !== undefined }, this.place, scope);
      return this.schema.openElement(name, attributes);
    }
    if (parent === undefined) {
      const root = `the element definitions in the namespace ${WSDL_NAMESPACE}`;
      if (!isWsdl) failAt(node, `Expected a WSDL 1.1, whose root is ${root}, but found ${describe(name)}`);
      this.wsdl = node;
      this.document.namespace = collapse(attributes.targetNamespace ?? '');
    } else if (kind === 'wsdl:documentation') (this.documentation = new Annotation()).openElement(name);
    else parent.children.push(node);
    if (open.push({ node, mark }) - 1 > DEPTH_CEILING) {
      failAt(node, `Elements nest more than ${DEPTH_CEILING} levels deep`, 'TOO_DEEP');
    }
  }

  closeElement(): void {
    const { schema, documentation } = this;
    if (schema !== undefined) {
      schema.closeElement();
      if (!schema.isDone) return;
      this.schemas.push(schema.root!);
      this.schema = undefined;
      return;
    }
    documentation?.closeElement();
    if (documentation !== undefined && documentation.depth > 0) return;
    const { node, mark } = this.open.pop()!;
    if (documentation !== undefined) node.parent!.documentation ??= documentation.documentation || undefined;
    this.documentation = undefined;
    this.scope.release(mark);
  }

  wantsSpace(): boolean {
    return this.schema?.wantsSpace() ?? this.documentation !== undefined;
  }

  text(value: string): void {
    this.schema?.text(value);
    this.documentation?.addText(value);
  }

  cdata(value: string): void {
    this.text(value);
  }

  private nodeOf(name: string, attributes: Attributes): SchemaNode {
    const { scope, document, place } = this;
    const { mark } = scope;
    const parent = this.open.at(-1)?.node;
    scope.declareAll(attributes);
    const prefixes = parent === undefined || scope.mark > mark ? scope.snapshot() : parent.prefixes;
    const kind = `${USUAL_PREFIXES.get(scope.resolve(name)?.namespace) ?? 'other'}:${localNameOf(name)}`;
    const offset = place.tokenStart;
    return { kind, attributes, children: [], parent, documentation: undefined, prefixes, document, offset };
  }
}
