// The form in which a generated module holds a schema: plain JSON, with numbers in the place of references.
import { describe, isRecord, XmlError } from '@bixml/core';
import { BUILT_IN_TYPES, isBuiltIn } from './built-ins';
import type { Schema, Type } from './model';

/** Users commit generated modules, so every later release must go on reading each format that was ever written. */
const FORMAT = 2;
/** It is format 2 without keys, the defaults of attributes, and documentation. */
export const FIRST_FORMAT = 1;

/** The fields that hold a component or a list of them. A built-in type is stored as its name. */
const REFERENCE_FIELDS = new Set(
  'roots globals type base item members text term attributes anyAttribute substitutes'.split(' '),
);
const PARTICLE_FIELDS = new Set(['particle', 'particles']);

type Fields = Record<string, unknown>;

interface StoredSchema extends Fields {
  format: number;
  keysFault?: string;
  namespaces: string[];
  components: Fields[];
}

function mapEach(value: unknown, convert: (item: never) => unknown): unknown {
  return Array.isArray(value) ? (value as never[]).map((item) => convert(item)) : convert(value as never);
}

function indexIn<Item>(indexes: Map<Item, number>, item: Item): number {
  if (!indexes.has(item)) indexes.set(item, indexes.size);
  return indexes.get(item)!;
}

export function storeSchema(schema: Schema, keepsDocumentation = true): StoredSchema {
  const components = new Map<object, number>();
  const namespaces = new Map<string, number>();
  const refer = (component: Type): unknown => (isBuiltIn(component) ? component.name : indexIn(components, component));
  const storeField = (field: string, value: unknown): unknown => {
    if (REFERENCE_FIELDS.has(field)) return mapEach(value, refer);
    if (PARTICLE_FIELDS.has(field)) return mapEach(value, store);
    if (field === 'namespace') return indexIn(namespaces, value as string);
    return value === Infinity ? 'unbounded' : value;
  };
  const store = (object: object): Fields =>
    Object.fromEntries(
      Object.entries(object)
        .filter(
          ([field, value]) =>
            value !== undefined && value !== false && (keepsDocumentation || field !== 'documentation'),
        )
        .map(([field, value]) => [field, storeField(field, value)]),
    );
  const top = store(schema);
  const stored: Fields[] = [];
  // The map grows while it is walked.
  for (const component of components.keys()) stored.push(store(component));
  return { format: FORMAT, namespaces: [...namespaces.keys()], ...top, components: stored };
}

export function checkFormat(stored: unknown): asserts stored is StoredSchema {
  const format = isRecord(stored) ? stored.format : undefined;
  if (format === FORMAT || format === FIRST_FORMAT) return;
  const advice = 'update bixml, or generate the module again';
  throw new XmlError(
    'BAD_VALUE',
    `This release reads models of formats ${FIRST_FORMAT} and ${FORMAT}, not ${describe(format)}; ${advice}`,
  );
}

export function restoreSchema({ format: _, namespaces, components, ...top }: StoredSchema): Schema {
  const restored = components.map((): Fields => ({}));
  const follow = (reference: number | string): unknown =>
    typeof reference === 'string' ? BUILT_IN_TYPES.get(reference) : restored[reference];
  const restore = (fields: Fields, object: Fields = {}): Fields => {
    for (const field of Object.keys(fields)) {
      const value = fields[field];
      if (REFERENCE_FIELDS.has(field)) object[field] = mapEach(value, follow);
      else if (PARTICLE_FIELDS.has(field)) object[field] = mapEach(value, restore);
      else if (field === 'namespace') object[field] = namespaces[value as number];
      else object[field] = field === 'max' && value === 'unbounded' ? Infinity : value;
    }
    return object;
  };
  components.forEach((fields, index) => restore(fields, restored[index]));
  return restore(top) as unknown as Schema;
}
