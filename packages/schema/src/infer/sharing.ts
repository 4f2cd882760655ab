import type { InferredField, InferredShape } from './shapes';
import { wordsOf } from './text-types';

/**
 * Makes equal shapes one, and names those that are then used more than once, as a recursive one always is. Each name
 * comes after those that its shape uses, except where they form a circle.
 */
export function nameSharedShapes(tops: readonly InferredField[]): Map<InferredShape, string> {
  unifyEqualShapes(tops);
  const uses = countUses(tops);
  const names = new Map<InferredShape, string>();
  const taken = new Map<string, number>();
  for (const [shape, count] of uses) {
    if (count === 1) continue;
    const name = `${commonName(shape.names)}Schema`;
    taken.set(name, (taken.get(name) ?? 0) + 1);
    names.set(shape, taken.get(name) === 1 ? name : `${name}${taken.get(name)}`);
  }
  return names;
}

/** The fields that have a shape as their type, with those among the entries of `@children`. */
function referencesIn(fields: readonly InferredField[]): (InferredField & { type: InferredShape })[] {
  return fields.flatMap((field) => {
    if (Array.isArray(field.type)) return referencesIn(field.type);
    return typeof field.type === 'string' ? [] : [field as InferredField & { type: InferredShape }];
  });
}

/** How often each shape in reach is referred to, inner shapes first. */
function countUses(tops: readonly InferredField[]): Map<InferredShape, number> {
  const counts = new Map<InferredShape, number>();
  const finished: InferredShape[] = [];
  const visit = (fields: readonly InferredField[]): void => {
    for (const { type: shape } of referencesIn(fields)) {
      counts.set(shape, (counts.get(shape) ?? 0) + 1);
      if (counts.get(shape)! > 1) continue;
      visit(shape.fields);
      finished.push(shape);
    }
  };
  visit(tops);
  return new Map(finished.map((shape) => [shape, counts.get(shape)!]));
}

/**
 * Shapes in a circle cannot be compared from the inside out. So all start as one group, and a group is split for as
 * long as its members differ in their own fields or in the groups that those refer to.
 */
function unifyEqualShapes(tops: readonly InferredField[]): void {
  const shapes = [...countUses(tops).keys()];
  let groupOf = new Map(shapes.map((shape) => [shape, 0]));
  const groupForShape = (_key: string, value: InferredShape): unknown => groupOf.get(value) ?? value;
  for (let groupCount = 0; ;) {
    const groups = new Map<string, number>();
    const refined = shapes.map((shape): [InferredShape, number] => {
      const signature = JSON.stringify([shape.hasAnyOrder, shape.fields], groupForShape);
      if (!groups.has(signature)) groups.set(signature, groups.size);
      return [shape, groups.get(signature)!];
    });
    groupOf = new Map(refined);
    if (groups.size === groupCount) break;
    groupCount = groups.size;
  }
  const firsts: InferredShape[] = [];
  for (const [shape, group] of groupOf) {
    if ((firsts[group] ??= shape) !== shape) firsts[group].names.push(...shape.names);
  }
  for (const field of referencesIn([...tops, ...shapes.flatMap(({ fields }) => fields)]))
    field.type = firsts[groupOf.get(field.type)!]!;
}

/** The words that all the names end in, such as `Amount` for `TaxAmount` and `PayableAmount`, or else the first name. */
function commonName(names: readonly string[]): string {
  const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
  const [first = [], ...others] = names.map((name) => wordsOf(name).map(capitalized));
  const differs = (_: string, index: number): boolean =>
    others.some((words) => words.at(index - first.length) !== first[index]);
  const common = first.slice(first.findLastIndex(differs) + 1);
  // Which letters beyond ASCII may stand in an identifier depends on the compiler's version.
  return (common.length > 0 ? common : first).join('').replace(/[^A-Za-z]/g, '') || 'Element';
}
