import { internalize } from '@bixml/core';
import type { Name } from '../model/model';
import { prefixOf } from '../model/names';
import type { Scope } from '../scope';

/** A wildcard takes any name, so the names that are remembered must be bounded. */
const MOST_REMEMBERED_NAMES = 2048;

interface Remembered<Meaning> {
  written: string;
  prefix: string;
  namespace: string;
  /** The last version of a scope in which the prefix is known to have stood for the namespace. */
  version: number;
  meaning: Meaning;
  /** The name that last came after it. */
  next: Remembered<Meaning> | undefined;
}

/** Remembers what the names that documents have used mean in one type, for as long as their prefixes mean the same. */
export class WrittenNames<Meaning> {
  private readonly known = new Map<string, Remembered<Meaning>>();

  private last: Remembered<Meaning> | undefined = undefined;

  constructor(private readonly meaningOf: (name: Name) => Meaning) {}

  /** `undefined` for a name whose prefix is not declared. */
  lookUp(scope: Scope, written: string): Meaning | undefined {
    // Documents repeat themselves, so the name that came at this point last time is tried before any search.
    const { last } = this;
    let known = last?.next;
    if (known?.written !== written) {
      known = this.known.get(written);
      if (last !== undefined) last.next = known;
    }
    this.last = known;
    if (known?.version === scope.version) return known.meaning;
    if (known === undefined || scope.namespaceOf(known.prefix) !== known.namespace) return this.learn(scope, written);
    known.version = scope.version;
    return known.meaning;
  }

  private learn(scope: Scope, written: string): Meaning | undefined {
    const name = scope.resolve(written);
    if (name === undefined) return undefined;
    if (this.known.size === MOST_REMEMBERED_NAMES) this.known.clear();
    // Slices of a document would keep all of it in memory.
    const namespace = internalize(name.namespace);
    const meaning = this.meaningOf({ namespace, name: internalize(name.name) });
    const prefix = internalize(prefixOf(written));
    const known = { written: internalize(written), prefix, namespace, version: 0, meaning, next: undefined };
    this.known.set(known.written, known);
    // A guess may still lead to what this name meant before.
    if (this.last !== undefined) this.last.written = '';
    this.last = known;
    return meaning;
  }
}
