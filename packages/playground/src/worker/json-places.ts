import { advancePosition, FIRST_POSITION, type Position } from '@bixml/core';
import { scanJson } from '@bixml/json';
import type { Finding } from '../protocol';

/** A fault in writing has a path but no line. This gives it the place of the last key on that path that the JSON has. */
export function placeInJson(json: string, faults: Finding[]): Finding[] {
  const paths = faults.map(({ path }) => path ?? '');
  if (paths.every((path) => path === '')) return faults;
  const places = findKeys(json, new Set(paths.flatMap(ancestryOf)));
  return faults.map((fault, index) => {
    const nearest = ancestryOf(paths[index]!).findLast((path) => places.has(path));
    return nearest === undefined ? fault : { ...fault, ...places.get(nearest) };
  });
}

/** For `/a/b`, these are the empty path, `/a` and `/a/b`. */
function ancestryOf(path: string): string[] {
  return path.split('/').map((_, index, steps) => steps.slice(0, index + 1).join('/'));
}

/** The places of the keys at these paths. An object in an array has no key, so its own first key stands for it. */
function findKeys(json: string, wanted: ReadonlySet<string>): Map<string, Position> {
  const places = new Map<string, Position>();
  /** The open objects and arrays. One that leads to no wanted path has no path. Only arrays have a count. */
  const open: { path: string | undefined; count: number | undefined }[] = [];
  let path: string | undefined = '';
  let last = { offset: 0, position: FIRST_POSITION };

  function stepTo(step: string | number): void {
    const parent = open.at(-1)!.path;
    path = parent !== undefined && wanted.has(`${parent}/${step}`) ? `${parent}/${step}` : undefined;
  }
  function beginValue(): void {
    const container = open.at(-1);
    if (container?.count !== undefined) stepTo(container.count++);
  }
  function note(found: string | undefined, offset: number): void {
    if (found === undefined || places.has(found)) return;
    last = { offset, position: advancePosition(last.position, json.slice(last.offset, offset)) };
    places.set(found, last.position);
  }

  scanJson(json, {
    open(bracket) {
      beginValue();
      open.push({ path, count: bracket === '[' ? 0 : undefined });
    },
    close: () => open.pop(),
    key(token, offset) {
      note(open.at(-1)!.path, offset);
      stepTo(JSON.parse(token) as string);
      note(path, offset);
    },
    scalar: beginValue,
  });
  return places;
}
