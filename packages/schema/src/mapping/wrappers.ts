import type { z } from 'zod';
import { hasNoContent, isElement, isNil } from './found';
import { finalize } from './issues';
import { isPlainString, isScalar, needsText } from './kinds';
import {
  type MappingContext,
  type Eventually,
  isWriting,
  type Mapping,
  type Payload,
  type SchemaPlace,
} from './mapping';
import { type ZodSchema, succeed, then } from './mapping';
import { noteNull, standsForNull } from './scalars';
import { accept, attempt, fits, LENIENT } from './trial';
import {
  copyOf,
  mayBeMissing,
  partsOf,
  runSchema,
  runWithoutChecks,
  standIn,
  unmapped,
  withChecks,
} from './zod-internals';

type Optional = z.core.$ZodOptional | z.core.$ZodDefault | z.core.$ZodPrefault;

/** Gives the test for whether an element or attribute is empty. An empty one that the schema refuses counts as missing. */
function emptinessFor(schema: ZodSchema): (found: unknown, context: MappingContext) => boolean {
  if (isPlainString(schema)) return () => false;
  return isScalar(schema) ? hasNoContent : (found, context) => found === '' || isNil(found, context);
}

/** What is missing is left to the schema itself, since a default is no XML and must not be translated. */
export function optionalMapping(schema: Optional, inner: Mapping): Mapping {
  const def = partsOf(schema);
  const isEmpty = emptinessFor(def.innerType);
  const missing: Mapping = (payload, context) => runWithoutChecks(schema, payload, context);
  const staysMissing = def.type === 'optional' && !mayBeMissing(def.innerType);
  // A default also takes the place of an `undefined` that the inner schema gives.
  const present = def.type === 'default' ? unmapped(copyOf(schema, { innerType: standIn(inner), checks: [] })) : inner;

  function readEmpty(payload: Payload, context: MappingContext): Eventually<Payload> {
    return then(attempt(present, payload.value, context), (asValue) => {
      if (fits(asValue)) return accept(asValue, payload, context);
      context.conversion.absences++;
      return then(missing({ value: undefined, issues: [] }, context), (result) =>
        // `z.exactOptional` refuses `undefined`, and relies on its object to overlook that for a missing key.
        def.type === 'optional' && result.value === undefined ? succeed(payload, undefined) : result,
      );
    });
  }

  return withChecks(schema, (payload, context) => {
    if (payload.value === undefined) return staysMissing && !isWriting(context) ? payload : missing(payload, context);
    return (!isWriting(context) && isEmpty(payload.value, context) ? readEmpty : present)(payload, context);
  });
}

export function nullableMapping(schema: z.core.$ZodNullable, inner: Mapping, place: SchemaPlace): Mapping {
  const isOptional = mayBeMissing(partsOf(schema).innerType);
  return withChecks(schema, (payload, context) => {
    const { value } = payload;
    if (isWriting(context)) {
      if (value !== null) return inner(payload, context);
      noteNull(place, context);
      return payload;
    }
    const isNull = value === null || (standsForNull(value, place, context) && !(value === undefined && isOptional));
    return isNull ? succeed(payload, null) : inner(payload, context);
  });
}

/** The user's function gets the value as far as it was read, such as a number that is too small, and not its XML. */
export function catchMapping(schema: z.core.$ZodCatch, inner: Mapping): Mapping {
  const { catchValue } = partsOf(schema);
  return withChecks(schema, (payload, context) => {
    if (isWriting(context)) return inner(payload, context);
    return then(attempt(inner, payload.value, context), (tried) => {
      // With its fallback this schema fits any text, so a union has no reason to pass it over for the text's form.
      tried.trial.marks &= ~LENIENT;
      if (fits(tried)) return accept(tried, payload, context);
      const { result } = tried;
      const issues = result.issues.map((issue) => finalize(issue, context));
      return succeed(payload, catchValue({ ...result, input: result.value, error: { issues } }));
    });
  });
}

/**
 * The function gets what `fromXml` found, and its result is read as XML in turn. The exception is an object that it
 * has parsed out of text, as `JSON.parse` does: that has its types already.
 */
export function preprocessMapping(schema: z.core.$ZodPipe, out: Mapping, place: SchemaPlace): Mapping {
  const def = partsOf(schema);
  const outAsItIs = unmapped(def.out);
  const whenMissing = place === 'text' && needsText(def.out) ? '' : undefined;
  const afterElement: Mapping = (payload, context) =>
    out(payload.value === undefined ? succeed(payload, whenMissing) : payload, context);
  const afterText: Mapping = (payload, context) => {
    const isParsed = [payload.value].flat().some((made) => isElement(made) && !('@text' in made));
    return (isParsed ? outAsItIs : afterElement)(payload, context);
  };
  const readElement = unmapped(copyOf(schema, { out: standIn(afterElement) }));
  const readText = unmapped(copyOf(schema, { out: standIn(afterText) }));
  return (payload, context) => {
    if (isWriting(context)) return runSchema(schema, payload, context);
    return (typeof payload.value === 'string' && payload.value !== '' ? readText : readElement)(payload, context);
  };
}
