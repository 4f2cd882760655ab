import {
  builtInKindOf,
  DEFAULT_DEPTH,
  DEPTH_CEILING,
  describe,
  findIllegalCharacter,
  formatPath,
  hasMethod,
  replaceIllegalCharacters,
  whyIllegal,
  XmlError,
  type XmlErrorCode,
} from '@bixml/core';
import { Json, listIn, membersIn, standInFor } from '@bixml/json';
import { toXml } from '@bixml/to-xml';
import type { RpcError } from '../rpc-error';
import { fitsBits, formatDate, formatDouble } from './scalars';
import { chosenTypeOf } from './typed-number';

/** The content of a `<value>`, as `toXml` takes it. The number 5 is `{ int: 5 }`. */
export type Typed = Readonly<Record<string, unknown>>;

/** All that could fail is checked here and not in writing, so that one bad result in a `system.multicall` spoils no other. */
export function toTyped(value: unknown, path: string[] = [], ancestors: object[] = []): Typed {
  if (typeof value === 'string') return { string: checked(value, path) };
  if (typeof value === 'boolean') return { boolean: Number(value) };
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) {
    const integer = BigInt(value as number);
    if (!fitsBits(integer, 64)) fail('BAD_VALUE', 'XML-RPC has no integer of more than 64 bits', path);
    return fitsBits(integer, 32) ? { int: integer } : { i8: integer };
  }
  if (typeof value === 'number') return Number.isFinite(value) ? { double: formatDouble(value) } : refuse(value, path);
  if (typeof value !== 'object' || value === null) return { nil: '' };
  if (ancestors.includes(value)) fail('CYCLE', 'The value contains itself', path);
  if (ancestors.length > DEFAULT_DEPTH)
    fail('TOO_DEEP', `The value nests more than ${DEFAULT_DEPTH} levels deep`, path);
  return chosenTypeOf(value) ?? objectToTyped(value, path, [...ancestors, value]);
}

function objectToTyped(value: object, path: string[], ancestors: object[]): Typed {
  const inner = (child: unknown, ...key: string[]): Typed => toTyped(child, [...path, ...key], ancestors);
  const kind = builtInKindOf(value);
  if (kind === 'Date') {
    const text =
      formatDate(value as Date) ?? fail('BAD_VALUE', 'A Date must be valid, and in the years 0 to 9999', path);
    return { 'dateTime.iso8601': text };
  }
  if (['Uint8Array', 'ArrayBuffer', 'DataView'].includes(kind)) return { base64: value };
  if (hasMethod(value, 'toJson')) return inner(Json.decode(value.toJson() as string));
  const standIn = standInFor(value);
  if (standIn !== value) return inner(standIn);
  const list = listIn(value);
  if (list !== undefined) return arrayOf(list.map((entry, index) => inner(entry, String(index))));
  if (kind !== 'Map' && kind !== 'Object') refuse(value, path);
  const member = membersIn(value)
    .filter(([, child]) => !['undefined', 'function', 'symbol'].includes(typeof child))
    .map(([key, child]) => ({ name: checked(String(key), path), value: inner(child, String(key)) }));
  return { struct: { member } };
}

export function arrayOf(values: readonly Typed[]): Typed {
  return { array: { data: { value: values } } };
}

/** A fault must get through, so any character in its message that XML forbids is replaced. */
export function faultOf({ code, message }: RpcError): Typed {
  return toTyped({ faultCode: code, faultString: replaceIllegalCharacters(message, '\ufffd') });
}

export function writeDocument(document: Typed): string {
  return toXml(document, { maxDepth: DEPTH_CEILING });
}

function checked(text: string, path: string[]): string {
  const index = findIllegalCharacter(text);
  return index === -1 ? text : fail('BAD_CHARACTER', `${whyIllegal(text, index)}; send such text as bytes`, path);
}

function refuse(value: unknown, path: string[]): never {
  return fail('BAD_VALUE', `XML-RPC has no way to write ${describe(value)}`, path);
}

function fail(code: XmlErrorCode, reason: string, path: string[]): never {
  throw new XmlError(code, reason, { path: formatPath(path) });
}
