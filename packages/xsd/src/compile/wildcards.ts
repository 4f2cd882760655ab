// https://www.w3.org/TR/xmlschema-1/#Wildcards
import { splitList } from '../datatypes/white-space';
import { choiceOf, failForValue, type SchemaNode, tokenOf } from '../load/node';
import { anyName } from '../model/built-ins';
import type { Wildcard } from '../model/model';
import { XSD_NAMESPACE } from '../model/names';
import { allowsNamespace } from '../model/relations';
import type { Context } from './context';
import { referredName } from './references';

export function buildWildcard(node: SchemaNode): Wildcard {
  const process = choiceOf(node, 'processContents', ['strict', 'lax', 'skip']) ?? 'strict';
  const constraint = tokenOf(node, 'namespace') ?? '##any';
  const own = node.document.namespace;
  if (constraint === '##any') return anyName(process);
  if (constraint === '##other') return { kind: 'wildcard', namespaces: [own, ''], isNegated: true, process };
  const namespaces = splitList(constraint).map((word) => {
    if (word === '##targetNamespace') return own;
    if (word === '##local') return '';
    return word.startsWith('##') ? failForValue(node, 'namespace', '##any, ##other or a list of namespaces') : word;
  });
  return { kind: 'wildcard', namespaces, process };
}

/**
 * .NET describes a DataSet as `ref="xs:schema"` and an `xs:any`, for a schema and the rows that follow it. Neither is
 * declared anywhere, so both are taken as they come.
 */
export function dataSetWildcardOf(context: Context, node: SchemaNode): Wildcard | undefined {
  if (isUndeclaredSchema(context, node)) return { kind: 'wildcard', namespaces: [XSD_NAMESPACE], process: 'skip' };
  const siblings = node.parent!.children;
  const before = node.kind === 'any' ? siblings[siblings.indexOf(node) - 1] : undefined;
  return before && isUndeclaredSchema(context, before) ? { ...buildWildcard(node), process: 'skip' } : undefined;
}

function isUndeclaredSchema(context: Context, node: SchemaNode): boolean {
  if (node.kind !== 'element' || !node.attributes.ref?.endsWith('schema')) return false;
  const wanted = referredName(node, tokenOf(node, 'ref')!);
  return wanted.namespace === XSD_NAMESPACE && wanted.name === 'schema' && !context.has('element', wanted);
}

/** The wildcard that allows what `both` or `either` of two allow. The first one says how that is processed. */
export function combineWildcards(
  first: Wildcard | undefined,
  second: Wildcard | undefined,
  rule: 'both' | 'either',
): Wildcard | undefined {
  if (first === undefined || second === undefined) return first ?? second;
  const holds = (test: (wildcard: Wildcard) => boolean): boolean =>
    rule === 'both' ? test(first) && test(second) : test(first) || test(second);
  const isNegated = holds((wildcard) => wildcard.isNegated === true);
  const namespaces = [...new Set([...first.namespaces, ...second.namespaces])].filter(
    (namespace) => holds((wildcard) => allowsNamespace(wildcard, namespace)) !== isNegated,
  );
  return { ...first, namespaces, isNegated };
}
