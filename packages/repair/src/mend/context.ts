import type { RepairSettings } from '../options';
import type { Draft } from '../text/draft';
import type { EntityUses } from './entity-uses';
import type { OpenElements } from './open-elements';

/** What the functions that mend one kind of token share. */
export interface MendContext {
  readonly draft: Draft;
  readonly settings: RepairSettings;
  readonly elements: OpenElements;
  readonly entityUses: EntityUses;
}

/**
 * What became of the token at `draft.index`. It is `'done'`, and the index has moved past it. Or it is `'unfinished'`,
 * because the text ends before the token does. Or its `<` starts no markup after all, and is `'text'`.
 */
export type TokenOutcome = 'done' | 'unfinished' | 'text';
