import { describe, formatPath, getOwn, isRecord, type Rules, STRING } from '@bixml/core';
import { invalidParams } from './rpc-error';
import { SCHEMA, type StandardSchema } from './standard-schema';

export type Params = readonly unknown[] | Readonly<Record<string, unknown>>;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A type cannot see the order of the keys of `params`.
export type RpcFunction = (...parameters: any[]) => unknown;

export interface FunctionOptions {
  /** A schema for each parameter, by name and in the function's order. Default: any parameters, by position and unchecked. */
  params?: Readonly<Record<string, StandardSchema>>;
  /** The schema of the result. It gives the service map its type, and checks nothing. Default: any type. */
  returns?: StandardSchema;
  /** What the function does, for the service map. Default: none. */
  description?: string;
}

/** A function that has been offered. */
export interface Procedure extends FunctionOptions {
  run: RpcFunction;
}

export const FUNCTION_RULES: Rules<FunctionOptions> = {
  params: {
    expected: `an object that has, for each parameter, ${SCHEMA.expected}`,
    accepts: (params) => isRecord(params) && Object.values(params).every(SCHEMA.accepts),
  },
  returns: SCHEMA,
  description: STRING,
};

/** The most parameters without schemas. Many more would overflow the stack when they are passed. */
const MOST_PARAMETERS = 10_000;

/** The values to call a function with: in its order, and as its schemas give them back. */
export async function argumentsFor({ params: schemas }: Procedure, params: Params): Promise<readonly unknown[]> {
  const names = Object.keys(schemas ?? {});
  const given = isRecord(params) ? inOrder(params, names) : params;
  const most = schemas === undefined ? MOST_PARAMETERS : names.length;
  if (given.length > most) throw invalidParams(`the method takes at most ${most}, but was given ${given.length}`);
  if (schemas === undefined) return given;

  const values: unknown[] = [];
  for (const [index, name] of names.entries()) {
    const { value, issues } = await schemas[name]!['~standard'].validate(given[index]);
    // Some libraries give null for no issues.
    if (issues) {
      const steps = Array.from(issues[0]?.path ?? [], (step) => String(typeof step === 'object' ? step.key : step));
      throw invalidParams(`${issues[0]?.message} (at ${formatPath([name, ...steps])})`);
    }
    values.push(value);
  }
  return values;
}

function inOrder(named: Readonly<Record<string, unknown>>, names: readonly string[]): unknown[] {
  const stray = Object.keys(named).find((name) => !names.includes(name));
  if (stray === undefined) return names.map((name) => getOwn(named, name));
  const advice = names.length === 0 ? 'it takes none by name' : `it takes ${names.join(', ')}`;
  throw invalidParams(`the method has no parameter ${describe(stray)}; ${advice}`);
}

/** An object's methods, its own and inherited, but none that starts with `_` or that every object has. No getter is run. */
export function publicMethodsOf(object: object): [name: string, method: RpcFunction][] {
  const members = new Map<string, unknown>();
  for (let holder: object | null = object; holder !== null; holder = Object.getPrototypeOf(holder) as object | null) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      if (!members.has(name) && !name.startsWith('_') && !(name in Object.prototype)) members.set(name, value);
    }
  }
  return [...members].filter((member): member is [string, RpcFunction] => typeof member[1] === 'function');
}
