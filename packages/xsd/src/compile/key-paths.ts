// The XPath of selectors and fields: https://www.w3.org/TR/xmlschema-1/#c-selector-xpath.
import { describe } from '@bixml/core';
import { failAt, failForValue, requiredTokenOf, type SchemaNode } from '../load/node';
import type { KeyBranch, KeyPath, Name } from '../model/model';
import { isNCName, localNameOf, prefixOf } from '../model/names';

const DEEP = /^\. ?\/\/ ?/;
const CHILD_AXIS = /^child ?:: ?/;
const ATTRIBUTE_AXIS = /^(@|attribute ?::) ?/;

export function keyPathOf(node: SchemaNode): KeyPath {
  const text = requiredTokenOf(node, 'xpath');
  return { text, branches: text.split('|').map((branch) => branchOf(branch.trim(), node)) };
}

function branchOf(text: string, node: SchemaNode): KeyBranch {
  const steps = text
    .replace(DEEP, '')
    .split('/')
    .map((step) => step.trim());
  const attribute = node.kind === 'field' && ATTRIBUTE_AXIS.test(steps.at(-1)!) ? steps.pop() : undefined;
  return {
    isDeep: DEEP.test(text),
    steps: steps.filter((step) => step !== '.').map((step) => nameTestOf(step.replace(CHILD_AXIS, ''), node)),
    attribute: attribute === undefined ? undefined : nameTestOf(attribute.replace(ATTRIBUTE_AXIS, ''), node),
  };
}

/** As everywhere in XPath 1.0, a name with no prefix is in no namespace. */
function nameTestOf(text: string, node: SchemaNode): Partial<Name> {
  if (text === '*') return {};
  const [prefix, name] = [prefixOf(text), localNameOf(text)];
  if (name !== '*' && !isNCName(name)) failForValue(node, 'xpath', 'a path of names, such as "a/b" or ".//a"');
  const namespace = prefix === '' ? '' : node.prefixes.get(prefix);
  if (namespace === undefined) failAt(node, `In ${describe(text)}, the prefix is not declared`);
  return name === '*' ? { namespace } : { namespace, name };
}
