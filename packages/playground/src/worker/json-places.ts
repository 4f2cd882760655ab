import { advancePosition, FIRST_POSITION, type Position } from '@bixml/core';
import { scanJson } from '@bixml/json';
import type { Finding } from '../protocol';

/** A fault in writing has a path but no line. This gives it the place of the last key or entry on that path that the JSON has. */
export function placeInJson(json: string, faults: Finding[]): Finding[] {
  const paths = faults.map(({ path }) => path ?? '');
  if (paths.every((path) => path === '')) return faults;
  const places = findPlaces(json, new Set(paths.flatMap(ancestryOf)));
  return faults.map((fault, index) => {
    const nearest = ancestryOf(paths[index]!).findLast((path) => places.has(path));
    return nearest === undefined ? fault : { ...fault, ...places.get(nearest) };
  });
}

/** For `/a/b`, these are the empty path, `/a` and `/a/b`. */
function ancestryOf(path: string): string[] {
  return path.split('/').map((_, index, steps) => steps.slice(0, index + 1).join('/'));
}

/** The places of the keys and the entries of arrays at these paths. */
function findPlaces(json: string, wanted: ReadonlySet<string>): Map<string, Position> {
  const places = new Map<string, Position>();
  /** The open objects and arrays. One that leads to no wanted path has no path. Only arrays have a count. */
  const open: { path: string | undefined; count: number | undefined }[] = [];
  let path: string | undefined = '';
  let end = 0;
  let last = { offset: 0, position: FIRST_POSITION };

  function stepTo(step: string | number): void {
    const parent = open.at(-1)!.path;
    path = parent !== undefined && wanted.has(`${parent}/${step}`) ? `${parent}/${step}` : undefined;
  }
  /** Only space and punctuation lie between two tokens, so the next match is the token itself. */
  function pass(token: string): number {
    const offset = json.indexOf(token, end);
    end = offset + token.length;
    return offset;
  }
  function beginValue(token: string): void {
    const container = open.at(-1);
    if (container?.count !== undefined) stepTo(container.count++);
    note(path, pass(token));
  }
  function note(found: string | undefined, offset: number): void {
    if (found === undefined || places.has(found)) return;
    last = { offset, position: advancePosition(last.position, json.slice(last.offset, offset)) };
    places.set(found, last.position);
  }

  scanJson(json, {
    open(bracket) {
      beginValue(bracket);
      open.push({ path, count: bracket === '[' ? 0 : undefined });
    },
    close: () => open.pop(),
    key(token) {
      stepTo(JSON.parse(token) as string);
      note(path, pass(token));
    },
    scalar: beginValue,
  });
  return places;
}
