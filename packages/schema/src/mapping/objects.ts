import type { z } from 'zod';
import { dropRefusedDeclarations } from './declarations';
import { hasNoContent, inOrder, isElement, isFromXml, type Keyed, nameOfNode } from './found';
import { listNames, misfit } from './issues';
import { fillsMissing, isUntyped, keepsOthers } from './kinds';
import { type Compile, type Context, copyOf, type Eventually, isWriting, type Mapping, type Payload } from './mapping';
import { type Place, type Schema, standIn, succeed, then, type Typing, withChecks } from './mapping';
import { Parts } from './parts';
import { orderedContentOf, roleOf } from './roles';
import { noteTaken } from './trial';

export function objectMapping(schema: z.core.$ZodObject, place: Place, compile: Compile): Mapping {
  const { def } = schema._zod;
  const fields = Object.entries(def.shape).map(([key, inner]) => {
    const role = place === 'attributes' ? 'attribute' : (roleOf(key, inner) ?? 'child');
    return { key, inner, mapping: compile(inner, role, key), fills: fillsMissing(inner, role) };
  });
  const keys = fields.map(({ key }) => key);
  const names = new Set<string | undefined>(keys);
  // zod takes the value that a schema gives for a missing key only if it may be missing on the way in but not out.
  const standIns = fields.map(({ key, inner, mapping, fills }) => [
    key,
    standIn(mapping, fills ? { optin: 'optional' } : inner._zod),
  ]);
  const others = (inner: Schema): Schema =>
    standIn(compile(inner, place === 'attributes' ? 'attribute' : 'child', '*'), inner._zod);
  const catchall = keepsOthers(def) ? others(def.catchall!) : def.catchall;
  const copy = copyOf(schema, { shape: Object.fromEntries(standIns), catchall, checks: [] })._zod;
  const elementParts = new Parts(def, place === 'attributes');
  const optionals = fields
    .filter(({ key, inner }) => inner._zod.optin !== undefined && !(key in Object.prototype))
    .map(({ key }) => key);
  const typing = typingOf(def);
  const alwaysTakes = fields.some(({ fills }) => fills);
  const isOneChild = place === 'node' && !keepsOthers(def);

  /** An entry of `@children` is text or one child, and an object that does not name it would lose it. */
  function isOtherNode(node: unknown): boolean {
    return !isElement(node) || !(names.has(nameOfNode(node)) || keys.some((key) => Object.hasOwn(node, key)));
  }

  function finishWriting(parsed: Eventually<Payload>, context: Context): Eventually<Payload> {
    return then(parsed, (result) => {
      if (!isElement(result.value)) return result;
      const output = parsed instanceof Promise ? inOrder(keys, result.value) : result.value;
      context.typings?.set(output, typing);
      return succeed(result, output);
    });
  }

  function finishReading(
    result: Payload,
    found: unknown,
    parts: Keyed,
    hadAbsences: boolean,
    context: Context,
  ): Payload {
    const output = result.value as Keyed;
    // An empty element that has counted as missing must leave no key behind, but zod has seen it and keeps one.
    const absent = hadAbsences
      ? optionals.filter((key) => output[key] === undefined && hasNoContent(parts[key], context))
      : [];
    for (const key of absent) delete output[key];
    if (typeof found !== 'string' && found === context.trial.subject) {
      const isTaken = (key: string): boolean => parts[key] !== undefined && !absent.includes(key);
      noteTaken(found, context, alwaysTakes || (catchall === undefined ? keys : Object.keys(parts)).some(isTaken));
    }
    context.typings?.set(output, typing);
    return catchall ? dropRefusedDeclarations(result, place === 'attributes' ? '' : '@', def.shape) : result;
  }

  function refuse(payload: Payload, context: Context): Payload {
    return misfit(payload, context, schema, 'object', isOneChild ? listNames(keys, ' or ') : 'one element');
  }

  return withChecks(schema, (payload, context) => {
    const found = payload.value;
    if (isOneChild && isFromXml(found) && isOtherNode(found)) return refuse(payload, context);
    if (isWriting(context)) return finishWriting(copy.run(payload, context), context);
    if (typeof found !== 'string' && !isElement(found))
      return isFromXml(found) ? refuse(payload, context) : copy.run(payload, context);
    const parts = (payload.value = elementParts.of(found));
    const { absences } = context.conversion;
    const parsed = copy.run(payload, context);
    if (parsed instanceof Promise) return parsed.then((result) => finishReading(result, found, parts, true, context));
    return finishReading(parsed, found, parts, context.conversion.absences !== absences, context);
  });
}

function typingOf(def: z.core.$ZodObjectDef): Typing {
  const typed = new Map(Object.entries(def.shape).map(([key, inner]) => [key, !isUntyped(inner)]));
  const others = keepsOthers(def) ? !isUntyped(def.catchall!) : undefined;
  const takesContent = orderedContentOf(def) !== undefined;
  return (key) => typed.get(key) ?? (takesContent && roleOf(key) !== 'attribute' ? true : others);
}
