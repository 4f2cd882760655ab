import { BOOLEAN, FUNCTION, isName, type Rules, SIZE } from '@bixml/core';
import { READ_RULES, type ReadOptions } from '@bixml/from-xml';
import type { Repair } from './repairs';

export interface RepairOptions extends ReadOptions {
  /** Keep every root, as in a log or a dump of several documents. Then no element is dropped. Default: `false`. */
  multipleRoots?: boolean;
  /** Names of elements that never hold their own kind, such as records: the start tag of one closes an open one. Default: none. */
  neverNested?: string | readonly string[];
  /** How many characters an unfinished tag, comment or DOCTYPE may have. Text and CDATA have no limit. Default: 64 Mi. */
  maxRecordSize?: number;
}

export interface RepairStreamOptions extends RepairOptions {
  /** Gets every repair, in the order of the input, before the text that holds it is yielded. Default: none. */
  onRepair?: (repair: Repair) => void;
}

export interface RepairSettings extends RepairStreamOptions {
  /** The result will be saved as UTF-8, so no declaration may name another encoding. */
  isForUtf8?: boolean;
}

export const REPAIR_RULES: Rules<RepairOptions> = {
  ...READ_RULES,
  multipleRoots: BOOLEAN,
  neverNested: {
    expected: 'the name of an element, or an array of them',
    accepts: (names) => [names].flat().every((name) => typeof name === 'string' && isName(name)),
  },
  maxRecordSize: SIZE,
};

export const REPAIR_STREAM_RULES: Rules<RepairStreamOptions> = { ...REPAIR_RULES, onRepair: FUNCTION };
