// https://www.w3.org/TR/xmlschema-1/#Wildcards
import { splitList } from '../datatypes/white-space';
import { choiceOf, failForValue, type SchemaNode, tokenOf } from '../load/node';
import { anyName } from '../model/built-ins';
import type { Wildcard } from '../model/model';
import { allowsNamespace } from '../model/relations';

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
