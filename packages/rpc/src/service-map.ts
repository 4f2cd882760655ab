import { checkOptions, oneOf, pickOptions, type Rules, STRING } from '@bixml/core';
import type { Procedure } from './procedure';
import { isOptional, type JsonSchema, jsonSchemaOf, type StandardSchema } from './standard-schema';

type Envelope = 'JSON-RPC-1.0' | 'JSON-RPC-2.0';

export interface ServiceMapOptions {
  /** The address that clients are to call. Default: none; in the answer to a GET, the path of that request. */
  target?: string;
  /** The version that clients are to speak. The server answers both in any case. Default: `'JSON-RPC-2.0'`. */
  envelope?: Envelope;
  /** What the service is for. Default: none. */
  description?: string;
}

interface ServiceParameter {
  name: string;
  /** A type of JSON Schema, several of them, or `'any'`. */
  type: string | string[];
  optional: boolean;
  default?: unknown;
  description?: string;
}

interface ServiceDescription {
  name: string;
  transport: 'POST';
  envelope: Envelope;
  parameters: ServiceParameter[];
  /** Whether the function takes parameters that are not listed, as one without schemas does. */
  additionalParameters: boolean;
  returns: string | string[];
  description?: string;
}

/** A Service Mapping Description, as plain data. */
export interface ServiceMap extends ServiceMapOptions {
  SMDVersion: '2.0';
  transport: 'POST';
  envelope: Envelope;
  contentType: 'application/json';
  services: Record<string, ServiceDescription>;
  /** The same as `services`. Zend's server sends both, and some of its clients read this one. */
  methods: Record<string, ServiceDescription>;
}

const RULES: Rules<ServiceMapOptions> = {
  target: STRING,
  envelope: oneOf('JSON-RPC-1.0', 'JSON-RPC-2.0'),
  description: STRING,
};

export function describeServices(procedures: ReadonlyMap<string, Procedure>, options: ServiceMapOptions): ServiceMap {
  checkOptions('getServiceMap', options, RULES);
  const { envelope = 'JSON-RPC-2.0' } = options;
  const services = Object.fromEntries(
    [...procedures].map(([name, procedure]) => [name, describeService(name, procedure, envelope)]),
  );
  return {
    SMDVersion: '2.0',
    transport: 'POST',
    envelope,
    contentType: 'application/json',
    ...pickOptions(options, ['target', 'description']),
    services,
    methods: services,
  };
}

export function describeService(name: string, procedure: Procedure, envelope: Envelope): ServiceDescription {
  return {
    name,
    transport: 'POST',
    envelope,
    parameters: Object.entries(procedure.params ?? {}).map(([key, schema]) => describeParameter(key, schema)),
    additionalParameters: procedure.params === undefined,
    returns: typeOf(jsonSchemaOf(procedure.returns, 'output')),
    ...pickOptions(procedure, ['description']),
  };
}

function describeParameter(name: string, schema: StandardSchema): ServiceParameter {
  const jsonSchema = jsonSchemaOf(schema, 'input');
  const details = pickOptions(jsonSchema, ['default', 'description']);
  return { name, type: typeOf(jsonSchema), optional: 'default' in details || isOptional(schema), ...details };
}

/** A union has the types of all its members. */
function typeOf(schema: JsonSchema): string | string[] {
  if (schema.type !== undefined) return schema.type;
  const types = [...new Set((schema.oneOf ?? schema.anyOf ?? []).flatMap(typeOf))];
  if (types.length === 0 || types.includes('any')) return 'any';
  return types.length === 1 ? types[0]! : types;
}
