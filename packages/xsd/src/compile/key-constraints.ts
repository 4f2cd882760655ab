// https://www.w3.org/TR/xmlschema-1/#cIdentity-constraint_Definitions
import { XmlError } from '@bixml/core';
import { nameOf } from '../load/definitions';
import { failAt, requiredTokenOf, type SchemaNode } from '../load/node';
import type { Element, KeyConstraint } from '../model/model';
import { describeName, expandedName } from '../model/names';
import { keyPathOf } from './key-paths';
import { referredName } from './references';

const KINDS = ['key', 'keyref', 'unique'];

/** Gives the elements their keys. If one is broken, the result says why, since only `keys: true` depends on them. */
export function addKeyConstraints(elements: ReadonlyMap<SchemaNode, Element>): string | undefined {
  const built = new Map<SchemaNode, KeyConstraint>();
  try {
    for (const [{ children }, element] of elements) {
      for (const node of children.filter(({ kind }) => KINDS.includes(kind))) {
        built.set(node, buildConstraint(node));
        (element.constraints ??= []).push(built.get(node)!);
      }
    }
    checkReferences(built);
    return undefined;
  } catch (error) {
    if (error instanceof XmlError) return error.message;
    throw error;
  }
}

function buildConstraint(node: SchemaNode): KeyConstraint {
  const [selector, ...fields] = node.children;
  if (selector?.kind !== 'selector' || fields.length === 0) {
    failAt(node, `xs:${node.kind} needs an xs:selector and an xs:field`);
  }
  return {
    kind: node.kind as KeyConstraint['kind'],
    id: expandedName({ namespace: node.document.namespace, name: nameOf(node) }),
    refer: node.kind === 'keyref' ? expandedName(referredName(node, requiredTokenOf(node, 'refer'))) : undefined,
    selector: keyPathOf(selector),
    fields: fields.map(keyPathOf),
  };
}

function checkReferences(built: ReadonlyMap<SchemaNode, KeyConstraint>): void {
  const keys = new Map([...built.values()].filter(({ kind }) => kind !== 'keyref').map((key) => [key.id, key]));
  for (const [node, { refer, fields }] of built) {
    if (refer === undefined) continue;
    const name = describeName(referredName(node, requiredTokenOf(node, 'refer')));
    const key = keys.get(refer) ?? failAt(node, `There is no key ${name}`);
    if (key.fields.length !== fields.length) failAt(node, `xs:keyref needs as many fields as the key ${name}`);
  }
}
