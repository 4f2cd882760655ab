import { type Position, spell, type Wording } from '@bixml/core';

export type RepairKind =
  'ampersand' | 'entity' | 'character' | 'markup' | 'attribute' | 'tag' | 'outside' | 'truncated' | 'encoding';

/** One change that was made, at its place in the input. */
export interface Repair {
  kind: RepairKind;
  /** Counted from 1. */
  line: number;
  /** Counted from 1, in characters. */
  column: number;
  /** What was found and what was done, for people to read. Test `kind`, since the wording may change. */
  message: string;
}

const wordings = /* @__PURE__ */ new WeakMap<Repair, Wording>();

export function createRepair(kind: RepairKind, { line, column }: Position, wording: Wording): Repair {
  const repair = { kind, line, column, message: spell(wording) };
  if (typeof wording !== 'string') wordings.set(repair, wording);
  return repair;
}

/** A repair's message with its terms, so that the command can spell an option as a flag. */
export function wordingOfRepair(repair: Repair): Wording {
  return wordings.get(repair) ?? repair.message;
}
