const DOUBT = /* @__PURE__ */ Symbol('doubt');

/**
 * Gives up the short way. It never says what is wrong, or whether anything is: the ordinary reader does the same input
 * again, and gives the result or the error.
 */
export function doubt(): never {
  throw DOUBT;
}

/** The result of the work, or `undefined` if it has met a doubt. */
export function unlessInDoubt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error === DOUBT) return undefined;
    throw error;
  }
}
