import { DEPTH_CEILING, describe, isBlank, shorten } from '@bixml/core';
import type { Attributes, Handler, Place } from '@bixml/from-xml';
import { localNameOf, prefixOf, XSD_NAMESPACE } from '../model/names';
import type { Scope } from '../scope';
import { Annotation } from './annotation';
import { failAt, type SchemaDocument, type SchemaNode } from './node';

const VERSIONING_NAMESPACE = 'http://www.w3.org/2007/XMLSchema-versioning';

/** Makes the nodes of one `xs:schema`. */
export class NodeBuilder implements Handler {
  root: SchemaNode | undefined = undefined;
  private node: SchemaNode | undefined = undefined;
  /** The scope's mark before each open node. */
  private readonly marks: number[] = [];
  private annotation: Annotation | undefined = undefined;

  /** The scope has the declarations of a WSDL around the schema. */
  constructor(
    private readonly document: SchemaDocument,
    private readonly place: Place,
    private readonly scope: Scope,
  ) {}

  get isDone(): boolean {
    return this.node === undefined;
  }

  openElement(name: string, attributes: Attributes = {}): void {
    if (this.annotation !== undefined) return this.annotation.openElement(name);
    const { document, scope, node: parent } = this;
    const { mark } = scope;
    scope.declareAll(attributes);
    const prefixes = parent === undefined || scope.mark > mark ? scope.snapshot() : parent.prefixes;
    const kind = localNameOf(name);
    const offset = this.place.tokenStart;
    const node: SchemaNode = {
      kind,
      attributes,
      children: [],
      parent,
      documentation: undefined,
      prefixes,
      document,
      offset,
    };
    const prefix = prefixOf(name);
    if (!prefixes.has(prefix) && (parent !== undefined || kind === 'schema')) {
      this.root ??= node;
      failAt(node, `The prefix ${describe(prefix)} is not declared; add xmlns:${shorten(prefix)}="${XSD_NAMESPACE}"`);
    }
    if (prefixes.get(prefix) !== XSD_NAMESPACE || (parent === undefined && kind !== 'schema')) {
      const expected = parent === undefined ? 'the element schema' : 'an element';
      failAt(node, `Expected ${expected} in the namespace ${XSD_NAMESPACE}, but found ${describe(name)}`);
    }
    if (kind === 'annotation') {
      this.annotation = new Annotation();
      scope.release(mark);
      return;
    }
    if (this.marks.push(mark) - 1 > DEPTH_CEILING)
      failAt(node, `Elements nest more than ${DEPTH_CEILING} levels deep`, 'TOO_DEEP');
    if (!isForLaterVersion(node)) parent?.children.push(node);
    this.root ??= node;
    this.node = node;
  }

  closeElement(): void {
    const { annotation } = this;
    const node = this.node!;
    if (annotation === undefined) {
      this.node = node.parent;
      this.scope.release(this.marks.pop()!);
    } else if (annotation.depth > 0) annotation.closeElement();
    else {
      node.documentation ??= annotation.documentation || undefined;
      this.annotation = undefined;
    }
  }

  wantsSpace(): boolean {
    return this.annotation !== undefined;
  }

  text(value: string): void {
    if (this.annotation !== undefined) this.annotation.addText(value);
    else if (!isBlank(value)) {
      failAt(this.node!, `xs:${this.node!.kind} cannot hold the text ${describe(value.trim())}`);
    }
  }

  cdata(value: string): void {
    this.text(value);
  }
}

/** A schema can mark a part with `vc:minVersion="1.1"`, so that a processor of 1.0 leaves it out. */
function isForLaterVersion({ attributes, prefixes }: SchemaNode): boolean {
  return Object.keys(attributes).some(
    (name) =>
      name.endsWith(':minVersion') &&
      prefixes.get(prefixOf(name)) === VERSIONING_NAMESPACE &&
      Number(attributes[name]) > 1,
  );
}
