import type { z } from 'zod';
import { childNamesOf, byName, isElement, isFromXml, type FoundElement, textFoundIn } from './found';
import { misfit } from './issues';
import { isUntyped } from './kinds';
import { type Compile, type MappingContext, type Eventually, isWriting, type Mapping, type Payload } from './mapping';
import { type SchemaPlace, type ZodSchema, succeed, then } from './mapping';
import { noteTaken } from './trial';
import { copyOf, partsOf, standIn, unmapped } from './zod-internals';

const ITEM = 'item';

/** A list is a name that repeats. Directly inside another list, it is the `<item>` children of one entry. */
export function listMapping(
  schema: z.core.$ZodArray | z.core.$ZodTuple,
  place: SchemaPlace,
  compile: Compile,
): Mapping {
  const def = partsOf(schema);
  const entry = (inner: ZodSchema, step?: string): ZodSchema =>
    standIn(compile(inner, place === 'children' ? 'node' : 'entry', step), inner);
  const [items, rest] = def.type === 'array' ? [[], def.element] : [def.items, def.rest];
  const parts = { items: items.map((item, index) => entry(item, String(index))), rest: rest && entry(rest) };
  const copy = unmapped(copyOf(schema, def.type === 'array' ? { element: parts.rest } : parts));
  const typed = [...items, rest].map((inner) => inner !== null && !isUntyped(inner));
  const typing = (index: string): boolean | undefined => typed[Math.min(Number(index), items.length)];
  const mayBeEmpty = def.type === 'array' && !def.checks?.length;
  const finishWriting = place === 'children' ? oneChildEach : keepPlaces;

  /** Puts the list of entries in the payload, or returns false if the element cannot be one. */
  function findEntries(payload: Payload, context: MappingContext): boolean {
    let found = payload.value;
    noteTaken(found, context, true);
    if (place === 'entry' && found !== undefined && !Array.isArray(found)) {
      if (!hasOnlyItems(found)) return false;
      found = byName(found as string | FoundElement)[ITEM];
    }
    payload.value = Array.isArray(found) ? found : found === undefined ? [] : [found];
    return true;
  }

  function refuse(payload: Payload, context: MappingContext): Payload {
    return misfit(payload, context, schema, def.type, `only <${ITEM}> children, as a list inside a list has`);
  }

  function finish(parsed: Eventually<Payload>, context: MappingContext): Eventually<Payload> {
    return then(parsed, (result) => {
      if (result.issues.length > 0) return result;
      const list = isWriting(context) ? finishWriting(result.value as unknown[]) : (result.value as unknown[]);
      context.typings?.set(list, typing);
      return succeed(result, list);
    });
  }

  return (payload, context) => {
    // In a wide schema most lists are missing, and there is nothing in them for zod to check.
    if (payload.value === undefined && mayBeEmpty && !isWriting(context)) return succeed(payload, []);
    if (!isWriting(context) && isFromXml(payload.value) && !findEntries(payload, context))
      return refuse(payload, context);
    const parsed = copy(payload, context);
    return isWriting(context) || context.typings !== undefined ? finish(parsed, context) : parsed;
  };
}

/** Whether the element can be a list inside a list with nothing but its attributes left out. */
export function hasOnlyItems(found: unknown): boolean {
  const text = textFoundIn(found);
  if (text !== undefined || !isElement(found)) return text?.trim() === '';
  return !('@text' in byName(found)) && childNamesOf(found).every((name) => name === ITEM);
}

/** An entry that is `undefined` keeps its place, as an empty element. */
function keepPlaces(entries: unknown[]): unknown[] {
  return entries.map((entry) => (entry === undefined ? '' : entry));
}

/** `toXml` takes one child in each entry of `@children`, while an entry's schema may have several keys, or a list. */
function oneChildEach(nodes: unknown[]): unknown[] {
  const entries: unknown[] = [];
  for (const node of nodes) {
    if (isElement(node)) addEachChild(node, entries);
    else if (node !== undefined) entries.push(node);
  }
  return entries;
}

function addEachChild(node: FoundElement, entries: unknown[]): void {
  const names = Object.keys(node);
  for (const name of names) {
    const content = node[name];
    if (Array.isArray(content)) for (const child of content) entries.push({ [name]: child });
    else if (content !== undefined) entries.push(names.length === 1 ? node : { [name]: content });
  }
}
