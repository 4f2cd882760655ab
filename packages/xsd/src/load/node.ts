import { describe, getOwn, locate, type Wording, words, XmlError, type XmlErrorCode } from '@bixml/core';
import { isBoolean, isTrue } from '../datatypes/primitives';
import { collapse, splitList } from '../datatypes/white-space';
import { listChoices } from '../faults';

/** One file of a schema. A file with no namespace is loaded once for each namespace that includes it. */
export interface SchemaDocument {
  /** Unknown for a first schema that was given as text. */
  file: string | undefined;
  text: string;
  /** Its target namespace, or that of the document that includes it. */
  namespace: string;
  /** Whether it has taken the namespace of the document that includes it. */
  isChameleon: boolean;
  /** Whether it stands in a WSDL, which is then its file. */
  isInline?: boolean;
}

/** An element of a schema document, or of a WSDL. */
export interface SchemaNode {
  /** Its local name, such as `complexType`. */
  kind: string;
  attributes: Readonly<Record<string, string>>;
  /** Without the annotations. */
  children: SchemaNode[];
  parent: SchemaNode | undefined;
  documentation: string | undefined;
  /** The namespace of each prefix in scope. */
  prefixes: ReadonlyMap<string, string>;
  document: SchemaDocument;
  /** Where its start tag begins. */
  offset: number;
}

export function inFile(file: string | undefined, reason: Wording): Wording {
  return file === undefined ? reason : words`${{ kind: 'file', name: file, text: `${file}: ` }}${reason}`;
}

/** Refuses the schema, with the file and the line of a node. */
export function failAt(node: SchemaNode, reason: Wording, code: XmlErrorCode = 'BAD_VALUE'): never {
  const { file, text } = node.document;
  throw new XmlError(code, inFile(file, reason), locate(text, node.offset));
}

export function refuseVersion11(node: SchemaNode, construct: string): never {
  return failAt(node, `${construct} belongs to XML Schema 1.1, and only 1.0 is supported`);
}

export function schemaNodeOf(node: SchemaNode): SchemaNode {
  return node.parent === undefined ? node : schemaNodeOf(node.parent);
}

export function childOf(node: SchemaNode, ...kinds: string[]): SchemaNode | undefined {
  return node.children.find((child) => kinds.includes(child.kind));
}

/** An attribute's value, with its white space collapsed. */
export function tokenOf(node: SchemaNode, attribute: string): string | undefined {
  const text = getOwn(node.attributes, attribute);
  return text === undefined ? undefined : collapse(text);
}

export function requiredTokenOf(node: SchemaNode, attribute: string): string {
  return tokenOf(node, attribute) ?? failAt(node, `xs:${node.kind} needs the attribute ${attribute} here`);
}

export function failForValue(node: SchemaNode, attribute: string, expected: string): never {
  return failAt(node, `The attribute ${attribute} must be ${expected}, not ${describe(node.attributes[attribute])}`);
}

export function flagOf(node: SchemaNode, attribute: string): boolean | undefined {
  const token = tokenOf(node, attribute);
  if (token === undefined) return undefined;
  return isBoolean(token) ? isTrue(token) : failForValue(node, attribute, 'true or false');
}

export function countOf(node: SchemaNode, attribute: string): number | undefined {
  const token = tokenOf(node, attribute);
  if (token === undefined) return undefined;
  if (!/^(\+?\d+|-0+)$/.test(token)) failForValue(node, attribute, 'a whole number from 0 up');
  return Math.min(Math.abs(Number(token)), Number.MAX_SAFE_INTEGER);
}

export function choiceOf<Choice extends string>(
  node: SchemaNode,
  attribute: string,
  choices: readonly Choice[],
): Choice | undefined {
  const token = tokenOf(node, attribute) as Choice | undefined;
  return token === undefined || choices.includes(token) ? token : failForValue(node, attribute, listChoices(choices));
}

const DERIVATIONS = ['extension', 'restriction', 'substitution', 'list', 'union'];

/** The words of `block` or `final`, for which the schema's `blockDefault` or `finalDefault` stands in. */
export function forbiddenBy(node: SchemaNode, attribute: 'block' | 'final'): string[] {
  const [holder, name] = attribute in node.attributes ? [node, attribute] : [schemaNodeOf(node), `${attribute}Default`];
  const token = tokenOf(holder, name) ?? '';
  const ways = token === '#all' ? DERIVATIONS : splitList(token);
  return ways.every((way) => DERIVATIONS.includes(way)) ? ways : failForValue(holder, name, '#all or derivations');
}
