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
