import type { Datatype } from '../datatypes/datatype';
import { prefixesOfLiteral } from '../datatypes/facets';
import { splitList } from '../datatypes/white-space';
import { failAt, failForValue, type SchemaNode } from '../load/node';
import type { Literal } from '../model/model';
import { prefixOf } from '../model/names';

/** The value that an attribute of a node spells out, which must be valid for its type. */
export function literalOf(node: SchemaNode, attribute: string, datatype: Datatype): Literal {
  const text = node.attributes[attribute]!;
  const literal = datatype.hasQNames ? { text, prefixes: prefixesUsedBy(text, node) } : text;
  const checked = datatype.check(text, prefixesOfLiteral(literal));
  if (typeof checked !== 'string') failForValue(node, attribute, checked.expected);
  return typeof literal === 'string' ? checked : literal;
}

function prefixesUsedBy(text: string, node: SchemaNode): [string, string][] {
  const used = splitList(text).map(prefixOf);
  return [...node.prefixes].filter(([prefix]) => used.includes(prefix));
}

/** Which of `default` and `fixed` a declaration has. */
export function valueConstraintOf(node: SchemaNode): 'default' | 'fixed' | undefined {
  const [constraint, second] = (['default', 'fixed'] as const).filter((name) => name in node.attributes);
  return second === undefined ? constraint : failAt(node, `xs:${node.kind} cannot have both default and fixed`);
}
