// Turns values into the objects that `toXml` writes as XML-RPC: 5 becomes `{ int: 5 }`, the content of a `<value>`.
import {
  Ancestors,
  builtInKindOf,
  DEFAULT_DEPTH,
  DEPTH_CEILING,
  describe,
  findIllegalCharacter,
  formatPath,
  hasMethod,
  whyIllegal,
  XmlError,
  type XmlErrorCode,
} from '@bixml/core';
import { Json } from '@bixml/json';
import { encodeBytes } from '@bixml/to-xml';
import type { RpcError } from '../rpc-error';
import { fitsBits, formatDate, formatDouble } from './scalars';

export type Typed = Readonly<Record<string, unknown>>;

/** All that could fail is checked here, so that one bad result in a `system.multicall` does not spoil the others. */
export function toTyped(value: unknown, path: string[] = []): Typed {
  return new Converter(path).convert(value);
}

export function arrayOf(values: readonly Typed[]): Typed {
  return { array: { data: { value: values } } };
}

export function faultOf({ code, message }: RpcError): Typed {
  const member = [
    { name: 'faultCode', value: toTyped(code) },
    { name: 'faultString', value: { string: message } },
  ];
  return { struct: { member } };
}

export function writeDocument(document: Typed): Uint8Array<ArrayBuffer> {
  // Only the message of a fault can still hold a forbidden character, and a fault must get through.
  return encodeBytes(document, { maxDepth: DEPTH_CEILING, invalidCharacters: 'replace' });
}

/** It takes objects as `Json.encode` does, so that both protocols show a client the same fields. */
class Converter {
  private readonly ancestors = new Ancestors();

  constructor(private readonly path: string[]) {}

  convert(value: unknown): Typed {
    if (typeof value === 'string') return { string: this.checked(value) };
    if (typeof value === 'boolean') return { boolean: Number(value) };
    if (typeof value === 'bigint' || Number.isSafeInteger(value)) return this.integer(BigInt(value as number));
    if (typeof value === 'number') return Number.isFinite(value) ? { double: formatDouble(value) } : this.refuse(value);
    if (typeof value !== 'object' || value === null) return { nil: '' };

    if (this.ancestors.has(value)) this.fail('CYCLE', 'The value contains itself');
    if (this.ancestors.depth > DEFAULT_DEPTH)
      this.fail('TOO_DEEP', `The value nests more than ${DEFAULT_DEPTH} levels deep`);
    this.ancestors.enter(value);
    const typed = this.object(value);
    this.ancestors.leave();
    return typed;
  }

  private integer(integer: bigint): Typed {
    if (fitsBits(integer, 32)) return { int: integer };
    return fitsBits(integer, 64)
      ? { i8: integer }
      : this.fail('BAD_VALUE', 'XML-RPC has no integer of more than 64 bits');
  }

  private object(value: object): Typed {
    const kind = builtInKindOf(value);
    if (kind === 'Date')
      return {
        'dateTime.iso8601':
          formatDate(value as Date) ?? this.fail('BAD_VALUE', 'A Date must be valid, and in the years 0 to 9999'),
      };
    if (['Uint8Array', 'ArrayBuffer', 'DataView'].includes(kind)) return { base64: value };
    if (['String', 'Number', 'Boolean', 'BigInt'].includes(kind)) return this.convert(value.valueOf());
    if (hasMethod(value, 'toJson')) return this.convert(Json.decode(value.toJson() as string));
    const own = hasMethod(value, 'toJSON') ? value.toJSON() : value;
    if (own !== value) return this.convert(own);
    if (kind === 'Map') return this.struct([...(value as Map<unknown, unknown>)]);
    if (hasMethod(value, Symbol.iterator))
      return arrayOf(Array.from(value as Iterable<unknown>, (entry, index) => this.member(String(index), entry)));
    return kind === 'Object' ? this.struct(Object.entries(value)) : this.refuse(value);
  }

  private struct(entries: [key: unknown, value: unknown][]): Typed {
    const member = entries
      .filter(([, value]) => !['undefined', 'function', 'symbol'].includes(typeof value))
      .map(([key, value]) => ({ name: this.checked(String(key)), value: this.member(String(key), value) }));
    return { struct: { member } };
  }

  private member(key: string, value: unknown): Typed {
    this.path.push(key);
    const typed = this.convert(value);
    this.path.pop();
    return typed;
  }

  private checked(text: string): string {
    const index = findIllegalCharacter(text);
    return index === -1 ? text : this.fail('BAD_CHARACTER', `${whyIllegal(text, index)}; send such text as bytes`);
  }

  private refuse(value: unknown): never {
    return this.fail('BAD_VALUE', `XML-RPC has no way to write ${describe(value)}`);
  }

  private fail(code: XmlErrorCode, reason: string): never {
    throw new XmlError(code, reason, { path: formatPath(this.path) });
  }
}
