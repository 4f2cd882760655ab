import { checkArgument, oneOf } from '@bixml/core';
import { fitsBits, formatDouble } from './scalars';

/** A registered symbol, so that the ESM and the CommonJS build know each other's values. */
const TYPED = /* @__PURE__ */ Symbol.for('bixml.xmlRpcValue');

/** A number with its type in XML-RPC. In JSON-RPC it is the plain number. */
export interface XmlRpcValue {
  toJSON(): number | bigint;
}

/**
 * Chooses the type in which a parameter or a result is sent, for a peer that takes no `int` where it expects a `double`.
 *
 * @example callRpc(url, 'setPrice', [xmlRpcValue('double', 20)], { protocol: 'xml-rpc' })
 * @throws XmlError if the type cannot hold the number.
 */
export function xmlRpcValue(type: 'double' | 'int' | 'i8', number: number | bigint): XmlRpcValue {
  checkArgument('The type', type, oneOf('double', 'int', 'i8'));
  const bits = type === 'int' ? 32 : 64;
  checkArgument(
    `The value of the type ${type}`,
    number,
    type === 'double'
      ? { expected: 'a finite number', accepts: isExactDouble }
      : {
          expected: `a whole number of at most ${bits} bits`,
          accepts: (value) => isInteger(value) && fitsBits(BigInt(value), bits),
        },
  );
  const typed = { [type]: type === 'double' ? formatDouble(Number(number)) : BigInt(number) };
  return Object.assign({ toJSON: () => number }, { [TYPED]: typed });
}

/** The content of the `<value>`, if this came from `xmlRpcValue`. */
export function chosenTypeOf(value: object): Record<string, unknown> | undefined {
  return (value as { [TYPED]?: Record<string, unknown> })[TYPED];
}

function isInteger(value: unknown): value is number | bigint {
  return typeof value === 'bigint' || Number.isSafeInteger(value);
}

function isExactDouble(value: unknown): boolean {
  const number = typeof value === 'bigint' ? Number(value) : value;
  return Number.isFinite(number) && (number === value || BigInt(number as number) === value);
}
