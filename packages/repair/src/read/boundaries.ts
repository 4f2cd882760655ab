const TAG_BOUNDARY = /[<>]/g;

/** The index of the first `<` or `>` from `start` on, or -1. */
export function findTagBoundary(text: string, start: number): number {
  TAG_BOUNDARY.lastIndex = start;
  return TAG_BOUNDARY.test(text) ? TAG_BOUNDARY.lastIndex - 1 : -1;
}
