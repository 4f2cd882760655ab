import { describe, isBlank, isName, isNamespaceDeclaration, XmlError } from '@bixml/core';
import type { z } from 'zod';
import { dropRefusedDeclarations, mayTakeDeclarations } from './declarations';
import { byName, inOrder, isChildKey, isElement, isFromXml, type FoundElement } from './found';
import { issueOf, misfit } from './issues';
import { isUntyped } from './kinds';
import { type Compile, type MappingContext, type Eventually, isWriting, type Mapping, type Payload } from './mapping';
import { type SchemaPlace, succeed, then } from './mapping';
import { noteTaken } from './trial';
import { copyOf, partsOf, standIn, unmapped } from './zod-internals';

/** A record holds an element's children, or under `@attributes` its attributes. */
export function recordMapping(schema: z.core.$ZodRecord, place: SchemaPlace, compile: Compile): Mapping {
  const { valueType, mode } = partsOf(schema);
  const values = compile(valueType, place === 'attributes' ? 'attribute' : 'child', '*');
  const copy = unmapped(copyOf(schema, { valueType: standIn(values, valueType) }));
  const skipsDeclarations = place === 'attributes' && !mayTakeDeclarations(valueType);
  const isTaken = ([key]: [string, unknown]): boolean =>
    isChildKey(key) && !(skipsDeclarations && isNamespaceDeclaration(key));
  const isTyped = !isUntyped(valueType);

  /** A loose record passes on, unchanged, the values of the keys that are not its own. */
  function noteTyping(result: Payload, input: FoundElement, context: MappingContext): Payload {
    const output = result.value;
    if (!isElement(output)) return result;
    context.typings?.set(output, (key) =>
      Object.hasOwn(output, key) ? isTyped && !(mode === 'loose' && output[key] === input[key]) : undefined,
    );
    return result;
  }

  function write(payload: Payload, context: MappingContext): Eventually<Payload> {
    const given = payload.value as FoundElement;
    const parsed = copy(payload, context);
    return then(parsed, (result) => {
      if (result.issues.length > 0) return result;
      if (parsed instanceof Promise) result.value = inOrder(Object.keys(given), result.value as FoundElement);
      const illegal = Object.keys(result.value as FoundElement).find((key) => !isName(key));
      if (illegal === undefined) return noteTyping(result, given, context);
      const error = new XmlError('BAD_NAME', `The key ${describe(illegal)} of a record is not a legal XML name`);
      result.issues.push(issueOf(error, given));
      return result;
    });
  }

  return (payload, context) => {
    if (isWriting(context)) return write(payload, context);
    const found = payload.value;
    if (!isElement(found) && !(typeof found === 'string' && isBlank(found) && place !== 'node'))
      return isFromXml(found)
        ? misfit(payload, context, schema, 'record', 'one element with children')
        : copy(payload, context);
    const entries = Object.entries(byName(found)).filter(isTaken);
    if (typeof found !== 'string') noteTaken(found, context, entries.length > 0);
    const input = Object.fromEntries(entries);
    return then(copy(succeed(payload, input), context), (result) =>
      noteTyping(place === 'attributes' ? dropRefusedDeclarations(result, '') : result, input, context),
    );
  };
}
