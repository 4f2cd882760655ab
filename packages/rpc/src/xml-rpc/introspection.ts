// The methods with which a server describes itself: https://xmlrpc-c.sourceforge.io/introspection.html
import { describe, getOwn } from '@bixml/core';
import type { Procedure } from '../procedure';
import { invalidParams } from '../rpc-error';
import { describeService } from '../service-map';

export const MULTICALL = 'system.multicall';

type Procedures = ReadonlyMap<string, Procedure>;

interface MethodDescription {
  help: string;
  /** Each is the result's type and then those of the parameters. By convention, anything but a list says that they are unknown. */
  signatures: string[][] | 'undef';
}

const BUILT_IN: Readonly<Record<string, MethodDescription>> = {
  'system.listMethods': { help: 'Lists the names of the methods.', signatures: [['array']] },
  [MULTICALL]: { help: 'Makes several calls, and lists their results.', signatures: [['array', 'array']] },
  'system.methodHelp': { help: 'Says what a method does.', signatures: [['string', 'string']] },
  'system.methodSignature': {
    help: 'Lists the types that a method gives and takes.',
    signatures: [['array', 'string']],
  },
};

/** XML-RPC's names for the types of JSON Schema. */
const TYPES: Readonly<Record<string, string>> = {
  integer: 'int',
  number: 'double',
  boolean: 'boolean',
  string: 'string',
  array: 'array',
  object: 'struct',
  null: 'nil',
};

/** Each gives its result, or throws an `RpcError`. */
export const INTROSPECTION: Readonly<Record<string, (procedures: Procedures, params: unknown[]) => unknown>> = {
  'system.listMethods': (procedures) => new Set([...procedures.keys(), ...Object.keys(BUILT_IN)]),
  'system.methodHelp': (procedures, params) => describeMethod(procedures, params).help,
  'system.methodSignature': (procedures, params) => describeMethod(procedures, params).signatures,
};

function describeMethod(procedures: Procedures, [name, ...more]: unknown[]): MethodDescription {
  if (typeof name !== 'string' || more.length > 0) throw invalidParams('the method takes the name of one method');
  const procedure = procedures.get(name);
  const method = procedure
    ? { help: procedure.description ?? '', signatures: signaturesOf(name, procedure) }
    : getOwn(BUILT_IN, name);
  if (method === undefined) throw invalidParams(`there is no method ${describe(name)}`);
  return method;
}

/** There is one for each number of parameters that the function can be called with. */
function signaturesOf(name: string, procedure: Procedure): MethodDescription['signatures'] {
  const { returns, parameters, additionalParameters } = describeService(name, procedure, 'JSON-RPC-2.0');
  const types = [returns, ...parameters.map(({ type }) => type)].map((type) => getOwn(TYPES, String(type)));
  if (additionalParameters || !types.every((type) => type !== undefined)) return 'undef';
  const fewest = parameters.findLastIndex(({ optional }) => !optional) + 1;
  return Array.from({ length: parameters.length - fewest + 1 }, (_, extra) => types.slice(0, 1 + fewest + extra));
}
