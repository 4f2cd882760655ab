import type { z } from 'zod';
import { dropRefusedDeclarations } from './declarations';
import { hasNoContent, inOrder, isElement, isFromXml, type FoundElement, nameOfNode } from './found';
import { listNames, misfit } from './issues';
import { fillsMissing, isUntyped, keepsOthers } from './kinds';
import { type Compile, type MappingContext, type Eventually, isWriting, type Mapping, type Payload } from './mapping';
import { type SchemaPlace, succeed, type Typing } from './mapping';
import { Parts } from './parts';
import { orderedContentOf, roleOf } from './roles';
import { noteTaken } from './trial';
import { copyOf, mayBeMissing, partsOf, standIn, unmapped, withChecks } from './zod-internals';

const NO_KEYS: readonly string[] = [];

export function objectMapping(schema: z.core.$ZodObject, place: SchemaPlace, compile: Compile): Mapping {
  const mapper = new ObjectMapper(schema, place, compile);
  return withChecks(schema, (payload, context) => mapper.map(payload, context));
}

class ObjectMapper {
  private readonly keys: readonly string[];
  /** The schema with a stand-in for each of its fields, which is what zod parses. */
  private readonly copy: Mapping;
  private readonly parts: Parts;
  /** The keys whose empty element may count as missing. */
  private readonly optionalKeys: readonly string[];
  private readonly typing: Typing;
  /** Whether some key has a value even where the element has nothing for it, as a list has. */
  private readonly fillsSomeKey: boolean;
  private readonly hasCatchall: boolean;
  /** An entry of `@children` is text or one child, and an object that does not name that child would lose it. */
  private readonly refusesOtherNodes: boolean;

  constructor(
    private readonly schema: z.core.$ZodObject,
    private readonly place: SchemaPlace,
    compile: Compile,
  ) {
    const def = partsOf(schema);
    const areAttributes = place === 'attributes';
    const fields = Object.entries(def.shape).map(([key, inner]) => {
      const role = areAttributes ? 'attribute' : (roleOf(key, inner) ?? 'child');
      const fills = fillsMissing(inner, role);
      // zod takes the value that a schema gives for a missing key only if it may be missing on the way in but not out.
      return {
        key,
        inner,
        fills,
        standIn: standIn(compile(inner, role, key), fills ? 'optional' : inner),
      };
    });
    const shape = Object.fromEntries(fields.map((field) => [field.key, field.standIn]));
    const catchall = keepsOthers(def)
      ? standIn(compile(def.catchall!, areAttributes ? 'attribute' : 'child', '*'), def.catchall!)
      : def.catchall;
    this.keys = fields.map(({ key }) => key);
    this.copy = unmapped(copyOf(schema, { shape, catchall, checks: [] }));
    this.parts = new Parts(def, areAttributes);
    this.optionalKeys = fields
      .filter(({ key, inner }) => mayBeMissing(inner) && !(key in Object.prototype))
      .map(({ key }) => key);
    this.typing = typingOf(def);
    this.fillsSomeKey = fields.some(({ fills }) => fills);
    this.hasCatchall = catchall !== undefined;
    this.refusesOtherNodes = place === 'node' && !keepsOthers(def);
  }

  map(payload: Payload, context: MappingContext): Eventually<Payload> {
    const found = payload.value;
    const isOneElement = typeof found === 'string' || isElement(found);
    if (this.refusesOtherNodes && (isOneElement || isFromXml(found)) && !this.namesNode(found))
      return misfit(payload, context, this.schema, 'object', listNames(this.keys, ' or '));
    if (isWriting(context)) return this.write(payload, context);
    if (isOneElement) return this.read(found, payload, context);
    if (isFromXml(found)) return misfit(payload, context, this.schema, 'object', 'one element');
    return this.copy(payload, context);
  }

  /** An entry that is being written may have several keys. */
  private namesNode(node: unknown): boolean {
    const name = nameOfNode(node);
    if (name === undefined) return false;
    return this.keys.includes(name) || Object.keys(node as FoundElement).some((key) => this.keys.includes(key));
  }

  private write(payload: Payload, context: MappingContext): Eventually<Payload> {
    const parsed = this.copy(payload, context);
    if (!(parsed instanceof Promise)) return this.noteTyping(parsed, context);
    return parsed.then((result) =>
      isElement(result.value) ? this.noteTyping(succeed(result, inOrder(this.keys, result.value)), context) : result,
    );
  }

  private read(element: string | FoundElement, payload: Payload, context: MappingContext): Eventually<Payload> {
    const parts = (payload.value = this.parts.of(element));
    const { absences } = context.conversion;
    const parsed = this.copy(payload, context);
    if (parsed instanceof Promise) return this.finishLater(parsed, element, parts, context);
    const absent = context.conversion.absences === absences ? NO_KEYS : this.absentKeys(parsed, parts, context);
    return this.finishReading(parsed, element, parts, absent, context);
  }

  private async finishLater(
    parsed: Promise<Payload>,
    element: string | FoundElement,
    parts: FoundElement,
    context: MappingContext,
  ): Promise<Payload> {
    const result = await parsed;
    return this.finishReading(result, element, parts, this.absentKeys(result, parts, context), context);
  }

  /** An empty element that has counted as missing must leave no key behind, but zod has seen it and keeps one. */
  private absentKeys({ value }: Payload, parts: FoundElement, context: MappingContext): readonly string[] {
    return this.optionalKeys.filter(
      (key) => (value as FoundElement)[key] === undefined && hasNoContent(parts[key], context),
    );
  }

  private finishReading(
    result: Payload,
    element: string | FoundElement,
    parts: FoundElement,
    absent: readonly string[],
    context: MappingContext,
  ): Payload {
    for (const key of absent) delete (result.value as FoundElement)[key];
    if (element === context.trial.subject && typeof element !== 'string')
      noteTaken(element, context, this.takesAnyOf(parts, absent));
    this.noteTyping(result, context);
    if (!this.hasCatchall) return result;
    return dropRefusedDeclarations(result, this.place === 'attributes' ? '' : '@', partsOf(this.schema).shape);
  }

  private takesAnyOf(parts: FoundElement, absent: readonly string[]): boolean {
    const keys = this.hasCatchall ? Object.keys(parts) : this.keys;
    return this.fillsSomeKey || keys.some((key) => parts[key] !== undefined && !absent.includes(key));
  }

  private noteTyping(result: Payload, { typings }: MappingContext): Payload {
    if (typings !== undefined && isElement(result.value)) typings.set(result.value, this.typing);
    return result;
  }
}

function typingOf(def: z.core.$ZodObjectDef): Typing {
  const typed = new Map(Object.entries(def.shape).map(([key, inner]) => [key, !isUntyped(inner)]));
  const others = keepsOthers(def) ? !isUntyped(def.catchall!) : undefined;
  const takesContent = orderedContentOf(def) !== undefined;
  return (key) => typed.get(key) ?? (takesContent && roleOf(key) !== 'attribute' ? true : others);
}
