import type { z } from 'zod';
import { CONFLICT, merge } from './compare';
import { isUntyped } from './kinds';
import { type MappingContext, type Mapping, type Payload, succeed, withTypings } from './mapping';
import { copyOf, isAborted, partsOf, standIn, unmapped, withChecks } from './zod-internals';

/** Each side reads the element in its own way. We merge the two values, and zod merges the issues. */
export function intersectionMapping(schema: z.core.$ZodIntersection, left: Mapping, right: Mapping): Mapping {
  const def = partsOf(schema);
  const areTyped = [!isUntyped(def.left), !isUntyped(def.right)];
  // zod reports an unknown key only if both sides do. This copy gets the two results as its input, and replays them.
  const replay = (side: number): z.core.$ZodType =>
    standIn(({ value }) => ({ ...(value as Payload[])[side]!, value: undefined }));
  const mergeIssues = unmapped(copyOf(schema, { left: replay(0), right: replay(1), checks: [] }));

  function finish(results: Payload[], payload: Payload, context: MappingContext): Payload {
    const input = payload.value;
    const [first, second] = results.map(({ value }, side) => ({ value, isTyped: areTyped[side]! }));
    const merged = merge(first!, second!, context);
    const result = mergeIssues(succeed(payload, results), context) as Payload;
    if (merged !== CONFLICT) return succeed(result, merged);
    const message = 'The two sides of the intersection make different values of this';
    if (!isAborted(result)) result.issues.push({ code: 'custom', message, input });
    return succeed(result, first!.value);
  }

  return withChecks(schema, (payload, outer) => {
    const context = withTypings(outer);
    const { value } = payload;
    const results = [left({ value, issues: [] }, context), right({ value, issues: [] }, context)];
    if (!results.some((result) => result instanceof Promise)) return finish(results as Payload[], payload, context);
    return Promise.all(results).then((settled) => finish(settled, payload, context));
  });
}
