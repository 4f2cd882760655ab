// The options of a union, and the order in which they are tried.

import type { z } from 'zod';
import { isElement, isNil, nameOfNode } from './found';
import { entriesOf, isList, isOneOf, isScalar, leavesOf, takesNode, takesNull } from './kinds';
import { hasOnlyItems } from './lists';
import { type MappingContext, isWriting, type Mapping, type SchemaPlace, type ZodSchema } from './mapping';
import { partsOf } from './zod-internals';

export interface Option {
  /** Its place in the union. */
  index: number;
  schema: ZodSchema;
  mapping: Mapping;
}

export type OptionOrder = (found: unknown, context: MappingContext) => readonly Option[];

/**
 * In reading, options of the element's own kind go first, since they lose the least of it. Among equals, and in writing,
 * the union's order holds.
 */
export function orderFor(options: readonly Option[], place: SchemaPlace): OptionOrder {
  if (place === 'node') return byNodeName(options);
  const sorted = (rank: (schema: ZodSchema) => number): Option[] =>
    [...options].sort((first, second) => rank(first.schema) - rank(second.schema));
  // A list that may hold lists, as in `z.json()`, fits whatever its entries fit, so it would wrap every element.
  const rankForElement = (schema: ZodSchema): number => (holdsLists(schema) ? 3 : isScalar(schema) ? 2 : 0);
  const forText = sorted((schema) => (isScalar(schema) ? 0 : 1));
  const forList = sorted((schema) => (isScalar(schema) ? 1 : 0));
  const forElement = sorted(rankForElement);
  const forNil = sorted((schema) => {
    if (takesNull(schema)) return isScalar(schema) ? 1 : 0;
    return leavesOf(schema).every(isList) && !entriesOf(schema).some(takesNull) ? 2 : rankForElement(schema);
  });
  const hasNestedLists = options.some(({ schema }) => holdsLists(schema));

  return (found, context) => {
    if (isWriting(context) || found === '' || found === undefined) return options;
    if (typeof found === 'string') return forText;
    if (!isElement(found)) return Array.isArray(found) ? forList : options;
    if (isNil(found, context)) return forNil;
    return hasNestedLists && 'item' in found && hasOnlyItems(found) ? forList : forElement;
  };
}

function holdsLists(schema: ZodSchema): boolean {
  const holdsList = (list: ZodSchema): boolean => entriesOf(list).some((entry) => leavesOf(entry).some(isList));
  return leavesOf(schema).every(holdsList);
}

/** In `@children`, the name of a child rules out most options without a try. */
function byNodeName(options: readonly Option[]): OptionOrder {
  const optionsFor = (name: string | undefined): readonly Option[] => {
    const candidates = options.filter(({ schema }) => takesNode(schema, name));
    return candidates.length > 0 ? candidates : options;
  };
  const objects = options.flatMap(({ schema }) => leavesOf(schema)).filter((leaf) => isOneOf(leaf, 'object'));
  const names = objects.flatMap((object) => Object.keys(partsOf(object as z.core.$ZodObject).shape));
  const known = new Map([undefined, ...names].map((name) => [name, optionsFor(name)]));
  // What a pipe is given to write need not look like what it reads.
  const isPipe = (schema: ZodSchema): boolean => isOneOf(schema, 'pipe');
  const hasPipes = options.some(({ schema }) => leavesOf(schema, isPipe).some(isPipe));
  return (node, context) => (hasPipes && isWriting(context) ? options : (known.get(nameOfNode(node)) ?? options));
}
