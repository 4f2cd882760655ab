import { type Rule, XmlError } from '@bixml/core';

/** Whatever `new Headers()` takes. */
export type HeadersInput = ConstructorParameters<typeof Headers>[0];

export const HEADERS: Rule = { expected: 'headers', accepts: (value) => typeof value === 'object' };

export const STATUS: Rule = {
  expected: 'a whole number from 200 to 599',
  accepts: (status) => Number.isInteger(status) && (status as number) >= 200 && (status as number) <= 599,
};

export function hasBody(status: number): boolean {
  return status !== 204 && status !== 205 && status !== 304;
}

/** The platform refuses a line end in a header or a status text, which is right, but with a `TypeError`. */
export function checkingHeaders<Result>(create: () => Result): Result {
  try {
    return create();
  } catch (error) {
    throw new XmlError('BAD_VALUE', `The headers are not valid: ${JSON.stringify((error as Error).message)}`);
  }
}
