// Reads the documents of https://xmlrpc.com/spec.md. Whatever does not follow it is an `XmlError`.
import { describe, getOwn, setOwn, shorten, trimSpace, type XmlElementNode, XmlError } from '@bixml/core';
import { xmlToTree } from '@bixml/from-xml';
import { SCALAR_READERS } from './scalars';

export interface MethodCall {
  method: string;
  params: unknown[];
}

export function parseRoot(text: string): XmlElementNode {
  return xmlToTree(text, { doctypeEntities: false }).children.find((node) => node.type === 'element')!;
}

export function readCall(root: XmlElementNode): MethodCall {
  const { methodName, params } = partsOf(expectName(root, 'methodCall'), 'methodName', 'params');
  if (methodName === undefined) refuse('<methodCall> must hold a <methodName>');
  return { method: trimSpace(textIn(methodName)), params: params === undefined ? [] : readParams(params) };
}

export function readResponse(root: XmlElementNode): { result: unknown } | { fault: unknown } {
  const content = onlyChildOf(expectName(root, 'methodResponse'));
  if (content.name === 'fault') return { fault: readValue(onlyChildOf(content)) };
  // Some servers send no parameter for a function that returns nothing.
  const [result = null, ...more] = readParams(content);
  return more.length === 0 ? { result } : refuse('<params> must hold one <param>');
}

function readParams(params: XmlElementNode): unknown[] {
  expectName(params, 'params');
  return childrenOf(params).map((param) => readValue(onlyChildOf(expectName(param, 'param'))));
}

function readValue(value: XmlElementNode): unknown {
  expectName(value, 'value');
  if (!value.children.some((node) => node.type === 'element')) return textIn(value);
  const typed = onlyChildOf(value);
  // Apache's library puts the types that the specification lacks in a namespace, as in `ex:nil`.
  const type = typed.name.slice(typed.name.indexOf(':') + 1);
  if (type === 'string') return textIn(typed);
  if (type === 'struct') return readStruct(typed);
  if (type === 'array') return childrenOf(expectName(onlyChildOf(typed), 'data')).map(readValue);
  const read = getOwn(SCALAR_READERS, type) ?? refuse(`${tagOf(typed)} is no type of XML-RPC`);
  const text = trimSpace(textIn(typed));
  const scalar = read(text);
  return scalar === undefined ? refuse(`${describe(text)} is no valid ${tagOf(typed)}`) : scalar;
}

function readStruct(struct: XmlElementNode): Record<string, unknown> {
  const record: Record<string, unknown> = {};
  for (const member of childrenOf(struct)) {
    const { name, value } = partsOf(expectName(member, 'member'), 'name', 'value');
    if (name === undefined || value === undefined) refuse('<member> must hold a <name> and a <value>');
    const key = textIn(name);
    if (Object.hasOwn(record, key)) refuse(`The member ${describe(key)} is given twice`);
    setOwn(record, key, readValue(value));
  }
  return record;
}

/** The children of an element that may have one of each of these names, in any order. */
function partsOf<Name extends string>(parent: XmlElementNode, ...names: Name[]): Partial<Record<Name, XmlElementNode>> {
  const parts: Partial<Record<Name, XmlElementNode>> = {};
  for (const child of childrenOf(parent)) {
    const name = child.name as Name;
    if (!names.includes(name) || name in parts) refuse(`${tagOf(parent)} has no place for this ${tagOf(child)}`);
    parts[name] = child;
  }
  return parts;
}

function onlyChildOf(parent: XmlElementNode): XmlElementNode {
  const children = childrenOf(parent);
  if (children.length !== 1) refuse(`${tagOf(parent)} must hold one element, not ${children.length}`);
  return children[0]!;
}

function childrenOf(parent: XmlElementNode): XmlElementNode[] {
  const text = trimSpace(ownTextOf(parent));
  if (text !== '') refuse(`${tagOf(parent)} must not hold the text ${describe(text)}`);
  return parent.children.filter((node) => node.type === 'element');
}

function textIn(element: XmlElementNode): string {
  const child = element.children.find((node) => node.type === 'element');
  return child === undefined ? ownTextOf(element) : refuse(`${tagOf(element)} must hold text, not ${tagOf(child)}`);
}

function ownTextOf({ children }: XmlElementNode): string {
  return children.map((node) => (node.type === 'text' || node.type === 'cdata' ? node.value : '')).join('');
}

function expectName(element: XmlElementNode, name: string): XmlElementNode {
  return element.name === name ? element : refuse(`Expected <${name}>, but found ${tagOf(element)}`);
}

function tagOf({ name }: XmlElementNode): string {
  return `<${shorten(name)}>`;
}

function refuse(reason: string): never {
  throw new XmlError('MALFORMED', reason);
}
