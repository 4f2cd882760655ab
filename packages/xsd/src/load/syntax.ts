// Which attributes and children each element of a schema may have:
// https://www.w3.org/TR/xmlschema-1/#normative-schemaSchema.
import { describe, getOwn } from '@bixml/core';
import { failAt, refuseVersion11, type SchemaNode } from './node';

const FACETS =
  'length minLength maxLength pattern enumeration whiteSpace totalDigits fractionDigits ' +
  'minInclusive minExclusive maxInclusive maxExclusive';
const OCCURS = 'minOccurs maxOccurs';
const MODEL = 'group all choice sequence';
const ATTRIBUTES = 'attribute attributeGroup* anyAttribute?';
const DEFINITIONS = 'simpleType complexType group attributeGroup';
const PARTICLES = 'element group choice sequence any*';

/**
 * The attributes besides `id`, and the children. The children are a row of places, each of which lists its names and
 * ends in `?` if it takes one child, or in `*` if it takes any number.
 */
const SYNTAX: Readonly<Record<string, [attributes: string, children: string]>> = {
  schema: [
    'targetNamespace version elementFormDefault attributeFormDefault blockDefault finalDefault',
    `include import redefine ${DEFINITIONS} element attribute notation*`,
  ],
  include: ['schemaLocation', ''],
  import: ['schemaLocation namespace', ''],
  redefine: ['schemaLocation', `${DEFINITIONS}*`],
  notation: ['name public system', ''],
  element: [
    `name ref type substitutionGroup default fixed nillable abstract block final form ${OCCURS}`,
    'simpleType complexType? unique key keyref*',
  ],
  attribute: ['name ref type use default fixed form', 'simpleType?'],
  attributeGroup: ['name ref', ATTRIBUTES],
  complexType: ['name mixed abstract block final', `simpleContent complexContent ${MODEL}? ${ATTRIBUTES}`],
  simpleContent: ['', 'restriction extension?'],
  complexContent: ['mixed', 'restriction extension?'],
  extension: ['base', `${MODEL}? ${ATTRIBUTES}`],
  restriction: ['base', `simpleType ${MODEL}? ${FACETS}* ${ATTRIBUTES}`],
  group: [`name ref ${OCCURS}`, 'all choice sequence?'],
  all: [OCCURS, 'element*'],
  choice: [OCCURS, PARTICLES],
  sequence: [OCCURS, PARTICLES],
  any: [`namespace processContents ${OCCURS}`, ''],
  anyAttribute: ['namespace processContents', ''],
  simpleType: ['name final', 'restriction list union?'],
  list: ['itemType', 'simpleType?'],
  union: ['memberTypes', 'simpleType*'],
  unique: ['name', 'selector? field*'],
  key: ['name', 'selector? field*'],
  keyref: ['name refer', 'selector? field*'],
  selector: ['xpath', ''],
  field: ['xpath', ''],
  ...Object.fromEntries(FACETS.split(' ').map((facet) => [facet, ['value fixed', '']])),
};

const ELEMENTS_OF_11 = /^(assert|assertion|alternative|openContent|defaultOpenContent|override|explicitTimezone)$/;
const ATTRIBUTES_OF_11 =
  /^(notNamespace|notQName|defaultAttributes(Apply)?|xpathDefaultNamespace|inheritable|targetNamespace)$/;

const RULES = new Map(
  Object.entries(SYNTAX).map(([kind, [attributes, children]]) => {
    const places = [...children.matchAll(/(\w[\w ]*)([?*])/g)].map(([, names, count]) => ({
      kinds: names!.split(' '),
      repeats: count === '*',
    }));
    return [kind, { attributes: new Set(['id', 'xmlns', ...attributes.split(' ')]), places }];
  }),
);

export function isFacet(node: SchemaNode): boolean {
  return getOwn(SYNTAX, node.kind)?.[0] === 'value fixed';
}

/** Checks a node and all inside it. Attributes with a prefix belong to others, and may stand anywhere. */
export function checkSyntax(node: SchemaNode): void {
  const { attributes, places } = RULES.get(node.kind)!;
  for (const name of Object.keys(node.attributes)) {
    if (attributes.has(name) || name.includes(':')) continue;
    if (ATTRIBUTES_OF_11.test(name)) refuseVersion11(node, `The attribute ${name} on xs:${node.kind}`);
    failAt(node, `xs:${node.kind} has no attribute ${describe(name)}`);
  }
  let next = 0;
  for (const child of node.children) {
    if (ELEMENTS_OF_11.test(child.kind)) refuseVersion11(child, `xs:${child.kind}`);
    if (node.kind === 'all' && /^(any|group)$/.test(child.kind)) refuseVersion11(child, `xs:${child.kind} in xs:all`);
    const index = places.findIndex(({ kinds }, place) => place >= next && kinds.includes(child.kind));
    if (index === -1) failAt(child, `xs:${child.kind} cannot stand at this place in xs:${node.kind}`);
    next = places[index]!.repeats ? index : index + 1;
    checkSyntax(child);
  }
}
