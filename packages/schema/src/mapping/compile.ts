import { describe, formatPath, XmlError } from '@bixml/core';
import type { z } from 'zod';
import { listMapping } from './lists';
import type { Compile, Mapping, Schema, Slot } from './mapping';
import { intersectionMapping, objectMapping, recordMapping, roleOf } from './objects';
import { AS_IT_IS, choiceMapping, scalarMapping } from './scalars';
import { unionMapping } from './unions';
import { catchMapping, nullableMapping, optionalMapping } from './wrappers';

/** `'attributes'` is the object under that key, whose own keys are attributes. */
type Place = Slot | 'attributes';

export type Definition = z.core.$ZodTypes['_zod']['def'];

export function definitionOf(schema: Schema): Definition {
  return schema._zod.def as Definition;
}

export function refuseSchema(why: string, path: readonly string[]): never {
  throw new XmlError('BAD_VALUE', `XML cannot express this schema: ${why}`, { path: formatPath(path) });
}

/** Works out the mapping of a whole schema at once, so that one which XML cannot express is refused before any use. */
export function compileSchema(schema: unknown, slot: Slot): Mapping {
  if (typeof schema !== 'object' || schema === null || !('_zod' in schema)) {
    throw new XmlError('BAD_VALUE', `The schema must be one of zod 4, not ${describe(schema)}`);
  }
  return new Compiler().compile(schema as Schema, slot, []);
}

/** Stands for a mapping that is not there yet. */
function deferred(get: () => Mapping): Mapping {
  return {
    get scalar() {
      return get().scalar;
    },
    read: (found, reading) => get().read(found, reading),
    write: (value, writing) => get().write(value, writing),
  };
}

class Compiler {
  private readonly known: Record<Place, Map<Schema, Mapping>> = {
    child: new Map(),
    entry: new Map(),
    text: new Map(),
    attributes: new Map(),
  };
  /** The source of each `z.lazy` that is being compiled. */
  private readonly openLazies = new Set<string>();

  compile(schema: Schema, place: Place, path: readonly string[]): Mapping {
    const known = this.known[place];
    let mapping = known.get(schema);
    if (mapping !== undefined) return mapping;
    // A recursive schema meets itself while it is compiled.
    known.set(
      schema,
      deferred(() => mapping!),
    );
    mapping =
      this.wrapper(schema, place, path) ?? this.container(schema, place, path) ?? this.leaf(schema, place, path);
    known.set(schema, mapping);
    return mapping;
  }

  /** The schemas that hold others in the same place. */
  private wrapper(schema: Schema, place: Place, path: readonly string[]): Mapping | undefined {
    const def = definitionOf(schema);
    const inner = (innerSchema: Schema): Mapping => this.compile(innerSchema, place, path);
    switch (def.type) {
      case 'optional':
      case 'default':
      case 'prefault':
        return optionalMapping(def.innerType, inner(def.innerType));
      case 'nullable':
        return nullableMapping(def.innerType, inner(def.innerType), place === 'attributes' ? 'text' : place);
      case 'catch':
        return catchMapping(def, inner(def.innerType));
      case 'nonoptional':
      case 'readonly':
        return inner(def.innerType);
      case 'pipe':
        return notAString(inner(def.in));
      case 'lazy':
        return this.lazy(schema as z.core.$ZodLazy, inner);
      case 'union':
        return unionMapping(def, inner);
      case 'intersection':
        return intersectionMapping(inner(def.left), inner(def.right));
      default:
        return undefined;
    }
  }

  private container(schema: Schema, place: Place, path: readonly string[]): Mapping | undefined {
    const def = definitionOf(schema);
    if (def.type !== 'object' && def.type !== 'record' && def.type !== 'array' && def.type !== 'tuple')
      return undefined;
    const isList = def.type === 'array' || def.type === 'tuple';
    if (place === 'text' || (place === 'attributes' && isList))
      refuseSchema(`an attribute or text cannot hold z.${def.type}()`, path);
    const compile: Compile = (inner, slot, step) =>
      this.compile(inner, place === 'attributes' ? 'text' : slot, step === undefined ? path : [...path, step]);
    switch (def.type) {
      case 'array': {
        const entry = compile(def.element, 'entry');
        return listMapping(() => entry, place as Slot);
      }
      case 'tuple': {
        const entries = def.items.map((item, index) => compile(item, 'entry', String(index)));
        const rest = def.rest === null ? undefined : compile(def.rest, 'entry');
        return listMapping((index) => entries[index] ?? rest, place as Slot);
      }
      case 'record':
        return recordMapping(compile(def.valueType, 'child', '*'));
      case 'object':
        checkKeys(Object.keys(def.shape), place, path);
        return objectMapping(def, compile, (inner) => this.compile(inner, 'attributes', [...path, '@attributes']));
    }
  }

  private leaf(schema: Schema, place: Place, path: readonly string[]): Mapping {
    const def = definitionOf(schema);
    if (['any', 'unknown', 'never', 'undefined', 'void', 'transform'].includes(def.type)) return AS_IT_IS;
    if (place === 'attributes') refuseSchema('@attributes must be an object or a record', path);
    switch (def.type) {
      case 'string':
      case 'number':
      case 'bigint':
      case 'boolean':
      case 'date':
        return scalarMapping(def.type, def.coerce === true);
      case 'template_literal':
        return scalarMapping('string', false);
      case 'nan':
        return scalarMapping('number', false);
      case 'literal':
      case 'enum':
      case 'null':
        return choiceMapping(schema._zod.values!, place);
      default:
        return refuseSchema(`z.${def.type}() has no XML form; give it one with z.codec()`, path);
    }
  }

  /** A getter that makes a new schema on each call never meets itself, so its inner levels wait until they are used. */
  private lazy(schema: z.core.$ZodLazy, compile: (schema: Schema) => Mapping): Mapping {
    const source = String(schema._zod.def.getter);
    if (this.openLazies.has(source)) return deferred(() => compile(schema._zod.innerType));
    this.openLazies.add(source);
    const mapping = compile(schema._zod.innerType);
    this.openLazies.delete(source);
    return mapping;
  }
}

/** What a pipe makes of a string may be anything, so empty text need not be a value for it. */
function notAString(inner: Mapping): Mapping {
  return {
    get scalar() {
      return inner.scalar && 'other';
    },
    read: (found, reading) => inner.read(found, reading),
    write: (value, writing) => inner.write(value, writing),
  };
}

function checkKeys(keys: readonly string[], place: Place, path: readonly string[]): void {
  for (const key of keys) {
    if (key === '__proto__') refuseSchema('zod drops the key __proto__', [...path, key]);
    const role = roleOf(key);
    if (role === undefined || (place === 'attributes' && role !== 'child'))
      refuseSchema(`${describe(key)} is not a legal XML name`, [...path, key]);
  }
  if (keys.includes('@text') && keys.includes('@cdata'))
    refuseSchema('@text and @cdata are both the one text of an element', path);
}
