import type { Wording } from '@bixml/core';
import type { Decimals } from '../datatypes/values';
import type { Path } from '../faults';
import type { Scope } from '../scope';
import type { Shapes } from '../shape/shapes';
import type { Frame } from './frame';

/** What the parts of the reader share while they read one document. */
export interface Reading {
  shapes: Shapes;
  scope: Scope;
  decimals: Decimals;
  /** The default namespace that the writer would choose for this document, once it has been needed. */
  impliedDefault?: string;
  /** Reports a fault in an element, or with `steps`, in one of its keys. */
  report(frame: Frame, reason: Wording, steps?: Path): void;
}
