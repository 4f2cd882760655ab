import { describe, theOption, type Wording, words } from '@bixml/core';
import { nameOf, type SymbolSpace, symbolSpaceOf } from '../load/definitions';
import type { LoadedSchema } from '../load/load';
import { choiceOf, failAt, refuseVersion11, type SchemaNode, schemaNodeOf, tokenOf } from '../load/node';
import type { Name } from '../model/model';
import { describeName, isQName, localNameOf, prefixOf, WSDL_NAMESPACE, XSD_NAMESPACE } from '../model/names';

const TYPES_OF_11 = ['anyAtomicType', 'dateTimeStamp', 'dayTimeDuration', 'yearMonthDuration', 'error'];
const FORMS = ['qualified', 'unqualified'];

export function isTopLevel({ parent }: SchemaNode): boolean {
  return parent?.kind === 'schema' || parent?.kind === 'redefine';
}

/** The name that a node declares for an element or an attribute. */
export function declaredName(node: SchemaNode): Name {
  const form = choiceOf(node, 'form', FORMS) ?? choiceOf(schemaNodeOf(node), `${node.kind}FormDefault`, FORMS);
  return { namespace: isTopLevel(node) || form === 'qualified' ? node.document.namespace : '', name: nameOf(node) };
}

/** The name that a QName in a node refers to. */
export function referredName(node: SchemaNode, text: string): Name {
  if (!isQName(text)) failAt(node, `${describe(text)} is no name`);
  const namespace =
    node.prefixes.get(prefixOf(text)) ?? failAt(node, `In ${describe(text)}, the prefix is not declared`);
  const { document } = node;
  // A schema in a WSDL can inherit WSDL's own namespace as the default one, which is never what its author has meant.
  const isOwn = document.isInline
    ? namespace === WSDL_NAMESPACE && !text.includes(':')
    : document.isChameleon && namespace === '';
  return { namespace: isOwn ? document.namespace : namespace, name: localNameOf(text) };
}

export function findDefinition(loaded: LoadedSchema, space: SymbolSpace, from: SchemaNode, text: string): SchemaNode {
  const wanted = referredName(from, text);
  const { namespace, name } = wanted;
  const found = originalFor(loaded, space, from, wanted) ?? loaded.definitions.find(space, namespace, name);
  if (found !== undefined) return found;
  if (namespace === XSD_NAMESPACE && TYPES_OF_11.includes(name)) refuseVersion11(from, `The type xs:${name}`);
  return failAt(from, words`There is no ${space} ${describeName(wanted)}${adviceOn(loaded, namespace)}`);
}

function adviceOn({ documents }: LoadedSchema, namespace: string): Wording {
  if (namespace === XSD_NAMESPACE || documents.some((root) => root.document.namespace === namespace)) return '';
  const isImported = documents.some(({ children }) =>
    children.some((node) => node.kind === 'import' && tokenOf(node, 'namespace') === namespace),
  );
  if (!isImported) return ', and no import has supplied a schema for that namespace';
  return words`; its xs:import has no schemaLocation, so ${theOption('resolve')} must supply a schema for that namespace`;
}

/** Inside a redefinition, a group's reference to its own name, or a type's own name as its base, means the original. */
function originalFor(loaded: LoadedSchema, space: SymbolSpace, from: SchemaNode, wanted: Name): SchemaNode | undefined {
  const { originals } = loaded.definitions;
  if (originals.size === 0) return undefined;
  let top = from;
  for (; !isTopLevel(top); top = top.parent!) if (top.kind === 'element' || top.kind === 'attribute') return undefined;
  const isOwnName = symbolSpaceOf(top) === space && nameOf(top) === wanted.name;
  return isOwnName && top.document.namespace === wanted.namespace ? originals.get(top) : undefined;
}

/** A node that refers to a definition can add nothing to it. */
export function checkBareReference(node: SchemaNode): void {
  const extra = ['name', 'type', 'form', 'nillable', 'block'].find((attribute) => attribute in node.attributes);
  if (extra !== undefined) failAt(node, `xs:${node.kind} cannot have both ref and ${extra}`);
  if (node.children.length > 0) failAt(node, `xs:${node.kind} cannot have both ref and content`);
}
