import type { z } from 'zod';
import { definitionOf, refuseSchema } from './compile';
import type { Schema } from './mapping';
import { roleOf } from './objects';

/** The schemas that a wrapper or a union may come down to. */
function alternativesOf(schema: Schema, seen = new Set<Schema>()): Schema[] {
  if (seen.has(schema)) return [];
  seen.add(schema);
  const def = definitionOf(schema);
  if (def.type === 'union') return def.options.flatMap((option) => alternativesOf(option, seen));
  if (def.type === 'pipe') return alternativesOf(def.in, seen);
  if (def.type === 'lazy') return alternativesOf((schema as z.core.$ZodLazy)._zod.innerType, seen);
  return 'innerType' in def ? alternativesOf(def.innerType, seen) : [schema];
}

/** A document has exactly one root element, so its schema must have exactly one key, which does not repeat. */
export function checkRoot(schema: Schema): void {
  for (const def of alternativesOf(schema).map(definitionOf)) {
    if (['record', 'any', 'unknown', 'transform', 'intersection'].includes(def.type)) continue;
    const [key, ...more] = def.type === 'object' ? Object.keys(def.shape) : [];
    if (def.type !== 'object' || key === undefined || more.length > 0 || roleOf(key) !== 'child') {
      refuseSchema("a document's schema is an object with one key, the name of the root element", []);
    }
    if (alternativesOf(def.shape[key]!).some((root) => ['array', 'tuple'].includes(root._zod.def.type)))
      refuseSchema('the root element cannot repeat', [key]);
  }
}
