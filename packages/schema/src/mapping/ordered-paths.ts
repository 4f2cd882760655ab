import { getOwn, type PathMatcher } from '@bixml/core';
import { entriesOf, isList, leavesOf } from './kinds';
import { type ZodSchema } from './mapping';
import { orderedContentOf } from './roles';
import { definitionOf } from './zod-internals';

/** The schemas that may describe the element at some path. */
interface PathState {
  readonly schemas: readonly ZodSchema[];
  readonly isOrdered: boolean;
  /** The names that one of the schemas has a key for. Any other name leads to the state under `OTHER_NAME`. */
  readonly names: ReadonlySet<string>;
  readonly next: Map<string, PathState>;
}

const OTHER_NAME = '*';

/**
 * Tells the decoder which elements the schema wants in order. A path starts below the element that the schema describes.
 * A recursive schema has endless paths, so this follows each path through the schema, and remembers the steps.
 */
export function orderedPaths(schema: ZodSchema): PathMatcher {
  const ids = new Map<ZodSchema, number>();
  const states = new Map<string, PathState>();

  function stateOf(candidates: readonly ZodSchema[]): PathState {
    const schemas = [...new Set(candidates)];
    for (const each of schemas) ids.set(each, ids.get(each) ?? ids.size);
    const key = schemas.map((each) => ids.get(each)).join();
    if (!states.has(key)) {
      const isOrdered = schemas.some((each) => nodeSchemasOf(each) !== undefined);
      states.set(key, { schemas, isOrdered, names: new Set(schemas.flatMap(namesIn)), next: new Map() });
    }
    return states.get(key)!;
  }

  function step(state: PathState, written: string): PathState {
    return state.next.get(written) ?? findStep(state, written);
  }

  function findStep(state: PathState, written: string): PathState {
    const name = state.names.has(written) ? written : OTHER_NAME;
    let next = state.next.get(name);
    if (next === undefined)
      state.next.set(name, (next = stateOf(state.schemas.flatMap((parent) => childSchemas(parent, name)))));
    return next;
  }

  // One path mostly begins as the last one did, so the states along that one are kept.
  const lastPath: string[] = [];
  const lastStates = [stateOf(leavesOf(schema))];
  let lastLength = 0;
  return (path) => {
    let depth = 0;
    while (depth < path.length && depth < lastLength && path[depth] === lastPath[depth]) depth++;
    for (; depth < path.length; depth++)
      lastStates[depth + 1] = step(lastStates[depth]!, (lastPath[depth] = path[depth]!));
    lastLength = depth;
    return lastStates[depth]!.isOrdered;
  };
}

/** The schemas of the entries of an object's `@children`. */
function nodeSchemasOf(schema: ZodSchema): ZodSchema[] | undefined {
  const def = definitionOf(schema);
  const content = def.type === 'object' ? orderedContentOf(def) : undefined;
  return content && entriesOf(content).flatMap((entry) => leavesOf(entry));
}

function namesIn(schema: ZodSchema): string[] {
  const def = definitionOf(schema);
  return def.type === 'object' ? [...Object.keys(def.shape), ...(nodeSchemasOf(schema) ?? []).flatMap(namesIn)] : [];
}

/** The schemas that may describe one child of this name. */
function childSchemas(parent: ZodSchema, name: string): ZodSchema[] {
  const def = definitionOf(parent);
  // A list that describes one element is inside another list, and has that element's children as its entries.
  if (isList(parent)) return entriesOf(parent).flatMap((entry) => leavesOf(entry));
  if (def.type === 'record') return elementSchemas(def.valueType);
  if (def.type !== 'object') return [];
  const own = getOwn(def.shape, name);
  if (own !== undefined) return elementSchemas(own);
  const inNodes = nodeSchemasOf(parent)?.flatMap((node) => childSchemas(node, name));
  return inNodes ?? (def.catchall === undefined ? [] : elementSchemas(def.catchall));
}

/** From the schema for all the children of one name, to the schemas for one of them. */
function elementSchemas(schema: ZodSchema): ZodSchema[] {
  return leavesOf(schema).flatMap((leaf) => (isList(leaf) ? childSchemas(leaf, OTHER_NAME) : [leaf]));
}
