// https://www.w3.org/TR/xmlschema-2/#built-in-datatypes
import type { ComplexType, Facets, SimpleType, Type, Wildcard } from './model';
import { XSD_NAMESPACE } from './names';

const PRIMITIVES_BUT_STRING =
  'boolean decimal float double duration dateTime time date gYearMonth gYear gMonthDay gDay gMonth hexBinary ' +
  'base64Binary anyURI QName NOTATION';

export function anyName(process: Wildcard['process']): Wildcard {
  return { kind: 'wildcard', namespaces: [], isNegated: true, process };
}

function typeOfAnything(process: Wildcard['process']): ComplexType {
  const any = anyName(process);
  const particle = { term: any, min: 0, max: Infinity };
  return { kind: 'complex', isMixed: true, particle, attributes: [], anyAttribute: any };
}

export const ANY_TYPE: ComplexType = { ...typeOfAnything('lax'), namespace: XSD_NAMESPACE, name: 'anyType' };

/** Stands for the type of an element in which nothing is checked. */
export const UNCHECKED_TYPE = typeOfAnything('skip');

const types = new Map<string, Type>([['anyType', ANY_TYPE]]);

export const BUILT_IN_TYPES: ReadonlyMap<string, Type> = types;

export function isBuiltIn(type: Type): boolean {
  return type.name !== undefined && types.get(type.name) === type;
}

function define(name: string, base: string, facets?: Facets, item?: SimpleType): SimpleType {
  const type: SimpleType = { kind: 'simple', namespace: XSD_NAMESPACE, name, base: types.get(base), facets, item };
  types.set(name, type);
  return type;
}

function defineIntegers(base: string, names: string[], isSigned: boolean): void {
  names.forEach((name, index) => {
    const size = 2n ** BigInt(64 >> index);
    const least = isSigned ? -size / 2n : 0n;
    define(name, names[index - 1] ?? base, { minInclusive: `${least}`, maxInclusive: `${least + size - 1n}` });
  });
}

export const ANY_SIMPLE_TYPE = define('anySimpleType', 'anyType');
export const STRING_TYPE = define('string', 'anySimpleType');
for (const name of PRIMITIVES_BUT_STRING.split(' ')) define(name, 'anySimpleType', { whiteSpace: 'collapse' });

define('normalizedString', 'string', { whiteSpace: 'replace' });
define('token', 'normalizedString', { whiteSpace: 'collapse' });
define('language', 'token');
define('Name', 'token');
define('NCName', 'Name');
define('ID', 'NCName');
define('NMTOKENS', 'anySimpleType', { minLength: 1 }, define('NMTOKEN', 'token'));
define('IDREFS', 'anySimpleType', { minLength: 1 }, define('IDREF', 'NCName'));
define('ENTITIES', 'anySimpleType', { minLength: 1 }, define('ENTITY', 'NCName'));

define('integer', 'decimal');
define('nonPositiveInteger', 'integer', { maxInclusive: '0' });
define('negativeInteger', 'nonPositiveInteger', { maxInclusive: '-1' });
define('nonNegativeInteger', 'integer', { minInclusive: '0' });
define('positiveInteger', 'nonNegativeInteger', { minInclusive: '1' });
defineIntegers('integer', ['long', 'int', 'short', 'byte'], true);
defineIntegers('nonNegativeInteger', ['unsignedLong', 'unsignedInt', 'unsignedShort', 'unsignedByte'], false);
