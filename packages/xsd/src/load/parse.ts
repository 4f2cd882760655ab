import {
  DEPTH_CEILING,
  describe,
  FIRST_POSITION,
  isBlank,
  nameIn,
  shorten,
  withoutRepairAdvice,
  wordingOf,
  XmlError,
  type XmlErrorPlace,
} from '@bixml/core';
import {
  type Attributes,
  type Handler,
  type Place,
  readDocument,
  readerSettings,
  textOf,
  type XmlInput,
} from '@bixml/from-xml';
import { localNameOf, prefixOf, XSD_NAMESPACE } from '../model/names';
import { Scope } from '../scope';
import { Annotation } from './annotation';
import { failAt, inFile, type SchemaDocument, type SchemaNode } from './node';
import { checkSyntax } from './syntax';

const VERSIONING_NAMESPACE = 'http://www.w3.org/2007/XMLSchema-versioning';

/**
 * Reads one document, and returns its `xs:schema` element. A schema can name any file, and errors are shown to others.
 * So a document that `isNamed` by another is not quoted until it has turned out to be a schema.
 */
export function parseSchema(document: SchemaDocument, isNamed: boolean): SchemaNode {
  const { file, text } = document;
  if (!isNamed && !text.includes('<')) {
    const reason = `Expected the content of a schema, but found ${describe(text)}`;
    throw new XmlError('MALFORMED', inFile(file, reason), FIRST_POSITION);
  }
  // The builder bounds the depth itself, since the reader would advise an option that does not apply to a schema.
  const settings = readerSettings({}, Infinity);
  let builder: NodeBuilder | undefined;
  try {
    readDocument(text, settings, (place) => (builder = new NodeBuilder(document, place)));
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    if (!isNamed || builder?.root !== undefined) throw namingFile(file, error);
    const reason = `This is no XML Schema: it must be XML whose root is the element schema in ${XSD_NAMESPACE}`;
    throw new XmlError(error.code, inFile(file, reason), { line: error.line, column: error.column });
  }
  checkSyntax(builder!.root!);
  return builder!.root!;
}

/** The text of a document. Bytes that cannot be decoded may be those of any file, so the error has no excerpt. */
export function textOfFile(file: string | undefined, content: XmlInput): string {
  try {
    return textOf(content, undefined);
  } catch (error) {
    throw error instanceof XmlError ? namingFile(file, error, { line: error.line, column: error.column }) : error;
  }
}

/** Puts the name of the file into an error of the reader. */
function namingFile(file: string | undefined, error: XmlError, place: XmlErrorPlace = error): XmlError {
  if (nameIn(wordingOf(error), 'file') !== undefined) return error;
  return new XmlError(error.code, inFile(file, withoutRepairAdvice(wordingOf(error))), place);
}

class NodeBuilder implements Handler {
  root: SchemaNode | undefined = undefined;
  private node: SchemaNode | undefined = undefined;
  private readonly scope = new Scope();
  /** The scope's mark before each open node. */
  private readonly marks: number[] = [];
  private annotation: Annotation | undefined = undefined;

  constructor(
    private readonly document: SchemaDocument,
    private readonly place: Place,
  ) {}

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
