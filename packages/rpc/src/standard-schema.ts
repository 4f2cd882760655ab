// The part of https://standardschema.dev that is used. zod, Valibot and ArkType all follow it, so none has to be loaded.
import { hasMethod, type Rule } from '@bixml/core';

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

interface SchemaResult {
  readonly value?: unknown;
  readonly issues?: readonly SchemaIssue[] | undefined;
}

export interface JsonSchema {
  type?: string | string[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  default?: unknown;
  description?: string;
}

type ToJsonSchema = (options: { target: 'draft-07' }) => Record<string, unknown>;

export interface StandardSchema {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>;
    readonly jsonSchema?: { readonly input: ToJsonSchema; readonly output: ToJsonSchema };
  };
}

export const SCHEMA: Rule = {
  expected: "a Standard Schema, such as zod's",
  accepts: (value) => hasMethod((value as StandardSchema | undefined)?.['~standard'], 'validate'),
};

/** The JSON Schema of what a schema takes or gives, which is empty where it cannot say. */
export function jsonSchemaOf(schema: StandardSchema | undefined, side: 'input' | 'output'): JsonSchema {
  try {
    return schema?.['~standard'].jsonSchema?.[side]({ target: 'draft-07' }) ?? {};
  } catch {
    // A library throws for a type that JSON does not have, such as a date.
    return {};
  }
}

/** Whether a schema accepts `undefined`. One that answers with a promise counts as required, and its answer is ignored. */
export function isOptional(schema: StandardSchema): boolean {
  try {
    const result = schema['~standard'].validate(undefined);
    if (!('then' in result)) return !result.issues;
    result.catch(() => undefined);
  } catch {
    // A check that throws at a missing value does not take it.
  }
  return false;
}
