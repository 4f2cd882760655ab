/**
 * A program can load the ESM and the CommonJS build at once, and so have two copies of each class. A class whose instances
 * carry a registered symbol gives this as its `Symbol.hasInstance`, and `instanceof` then holds across the two.
 *
 * @param asked The class on the right of `instanceof`. A subclass of `branded` is judged in the usual way.
 */
export function hasBrand(value: unknown, brand: symbol, branded: object, asked: object): boolean {
  if (asked !== branded) return Function.prototype[Symbol.hasInstance].call(asked, value);
  return typeof value === 'object' && value !== null && brand in value;
}
