import { DEPTH_CEILING, describe, getOwn, isName, isNamespaceDeclaration, setOwn, XmlError } from '@bixml/core';
import type { XmlObject } from '@bixml/from-xml';
import type { z } from 'zod';
import {
  type Compile,
  type Found,
  isElementObject,
  type Mapping,
  readAt,
  type Reading,
  type Schema,
  type Writing,
} from './mapping';

type Keyed = Record<string, unknown>;

/** What a key of a schema stands for. */
export type Role = 'child' | 'attribute' | 'attributes' | 'text';

const NOTHING: XmlObject = {};

export function roleOf(key: string): Role | undefined {
  if (key === '@attributes') return 'attributes';
  if (key === '@text' || key === '@cdata') return 'text';
  if (key === '@comment' || !isName(key.replace(/^@/, ''))) return undefined;
  return key.startsWith('@') ? 'attribute' : 'child';
}

export function partOf(element: string | XmlObject, role: Role, key: string): Found {
  if (typeof element === 'string')
    return role === 'text' ? element || undefined : role === 'attributes' ? NOTHING : undefined;
  if (role === 'child') return getOwn(element, key);
  if (role === 'text') return element['@text'];
  const attributes = (element['@attributes'] as XmlObject | undefined) ?? NOTHING;
  return role === 'attributes' ? attributes : getOwn(attributes, key.slice(1));
}

export function objectMapping(
  { shape, catchall }: z.core.$ZodObjectDef,
  compile: Compile,
  compileAttributes: (schema: Schema) => Mapping,
): Mapping {
  const fields = Object.entries(shape).map(([key, schema]) => {
    const role = roleOf(key)!;
    const mapping =
      role === 'attributes' ? compileAttributes(schema) : compile(schema, role === 'child' ? 'child' : 'text', key);
    // An element always has text, if only the empty one. Only a schema that allows it makes that "missing".
    const isEmptyText = role === 'text' && schema._zod.optin === undefined && schema._zod.def.type !== 'nullable';
    // zod would look for a missing `constructor` up the prototype chain, so such a key is always set.
    return { key, role, mapping, whenMissing: isEmptyText ? '' : undefined, isInherited: key in Object.prototype };
  });
  const others = catchall && { child: compile(catchall, 'child', '*'), isRefused: catchall._zod.def.type === 'never' };

  function readOthers(element: string | XmlObject, input: Keyed, reading: Reading): void {
    for (const [key, found] of unknownParts(element, shape, others!.isRefused))
      setOwn(input, key, readAt(key, others!.child, found, reading));
  }

  return {
    scalar: undefined,
    read(found, reading) {
      if (typeof found !== 'string' && !isElementObject(found)) return found;
      const input: Keyed = {};
      for (const { key, role, mapping, whenMissing, isInherited } of fields) {
        const value = readAt(key, mapping, partOf(found, role, key) ?? whenMissing, reading);
        if (value !== undefined || isInherited) input[key] = value;
      }
      if (others !== undefined) readOthers(found, input, reading);
      return input;
    },
    write: (value, writing) =>
      writeKeys(writing, (output) => {
        const given = value as Keyed;
        for (const { key, mapping } of fields) setOwn(output, key, mapping.write(getOwn(given, key), writing));
        for (const key of others === undefined ? [] : Object.keys(given)) {
          if (!Object.hasOwn(shape, key)) setOwn(output, key, others!.child.write(given[key], writing));
        }
      }),
  };
}

/** What the element has and the schema does not name, under the keys that the schema would use for it. */
function unknownParts(element: string | XmlObject, shape: Keyed, skipsDeclarations: boolean): [string, Found][] {
  const { '@attributes': attributes = NOTHING, ...rest } =
    typeof element === 'string' ? ({ '@text': element || undefined } as XmlObject) : element;
  const named = Object.entries('@attributes' in shape ? NOTHING : (attributes as XmlObject)).filter(
    ([name]) => !(skipsDeclarations && isNamespaceDeclaration(name)),
  );
  const isUnknown = ([key, found]: [string, Found]): boolean =>
    found !== undefined && !Object.hasOwn(shape, key) && !(key === '@text' && '@cdata' in shape);
  // An attribute named `text`, say, has no short key.
  const needsLongForm = named.some(([name]) => roleOf(`@${name}`) !== 'attribute');
  const unknownAttributes = named.filter(
    ([name]) => roleOf(`@${name}`) !== 'attribute' || !Object.hasOwn(shape, `@${name}`),
  );
  const attributeParts: [string, Found][] = needsLongForm
    ? [['@attributes', Object.fromEntries(unknownAttributes)]]
    : unknownAttributes.map(([name, value]) => [`@${name}`, value]);
  return [...attributeParts, ...Object.entries(rest).filter(isUnknown)];
}

/** A record holds an element's children, or under `@attributes` its attributes. */
export function recordMapping(values: Mapping): Mapping {
  return {
    scalar: undefined,
    read(found, reading) {
      if (!isElementObject(found)) return found === '' ? {} : found;
      const children = Object.entries(found).filter(([key]) => !key.startsWith('@'));
      return Object.fromEntries(children.map(([key, child]) => [key, readAt(key, values, child, reading)]));
    },
    write: (value, writing) =>
      writeKeys(writing, (output) => {
        for (const [key, child] of Object.entries(value as Keyed)) {
          if (!isName(key))
            throw new XmlError('BAD_NAME', `The key ${describe(key)} of a record is not a legal XML name`);
          setOwn(output, key, values.write(child, writing));
        }
      }),
  };
}

export function intersectionMapping(left: Mapping, right: Mapping): Mapping {
  const merge = (first: unknown, second: unknown): unknown => {
    if (!isElementObject(first as Found) || !isElementObject(second as Found) || first instanceof Date) return first;
    const merged = { ...(first as Keyed) };
    for (const [key, value] of Object.entries(second as Keyed))
      setOwn(merged, key, Object.hasOwn(merged, key) ? (merge(merged[key], value) ?? value) : value);
    return merged;
  };
  return {
    get scalar() {
      return left.scalar;
    },
    read: (found, reading) => merge(left.read(found, reading), right.read(found, reading)),
    write: (value, writing) => merge(left.write(value, writing), right.write(value, writing)),
  };
}

function writeKeys(writing: Writing, fill: (output: Keyed) => void): Keyed {
  if (++writing.depth > DEPTH_CEILING + 2)
    throw new XmlError('TOO_DEEP', `The value nests more than ${DEPTH_CEILING} levels deep, or contains itself`);
  const output: Keyed = {};
  fill(output);
  writing.depth--;
  return output;
}
