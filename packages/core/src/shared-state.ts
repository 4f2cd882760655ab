/**
 * A program can load the ESM and the CommonJS build at once, and each has its own variables. This gives both the same object,
 * which the first to ask creates. Other releases may be among those that ask, so its shape must never change.
 */
export function sharedState<State extends object>(name: string, create: () => State): State {
  const key = Symbol.for(`bixml.${name}`);
  const state = (globalThis as Record<symbol, State | undefined>)[key] ?? create();
  // Where the global object is frozen this fails without an error, and each build keeps the state that it has made.
  Reflect.defineProperty(globalThis, key, { value: state });
  return state;
}
