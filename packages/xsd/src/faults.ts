import { describe, formatPath, spell, type Wording, wordingOf, XmlError, type XmlErrorCode } from '@bixml/core';

/** A document that is wrong throughout would otherwise give more faults than anyone reads. */
export const MOST_FAULTS = 100;
const MOST_CHOICES_SHOWN = 12;

/** Keys and indexes, from the top of the value. */
export type Path = (string | number)[];

export interface FaultPlace {
  path: Path;
  /** In reading, the place of the element's start tag. */
  line?: number;
  column?: number;
}

/** One way in which a document or a value is not what the schema asks. */
export interface Fault extends FaultPlace {
  /** `BAD_VALUE`, unless the XML cannot be read or written at all. */
  code: XmlErrorCode;
  reason: Wording;
  /** What lenient reading has left out of the value. */
  found?: unknown;
}

export type Outcome<Result> = { result: Result; faults: [] } | { result: undefined; faults: Fault[] };

/** Ends a conversion at a fault. It is how a stream reports one. */
export class FaultError extends Error {
  constructor(readonly fault: Fault) {
    super(describeFault(fault));
  }
}

export function stopAt(fault: Fault): never {
  throw new FaultError(fault);
}

/** Gives an `XmlError` the path that the conversion has reached. A wrong option, or any other error, stays as it is. */
export function asFaultError(error: unknown, path: Path): unknown {
  if (!(error instanceof XmlError) || error.code === 'BAD_OPTION') return error;
  const { code, line, column } = error;
  return new FaultError({ code, reason: wordingOf(error), path, ...(line === undefined ? {} : { line, column }) });
}

/** Gathers the faults of one conversion, and stops it once there are enough. */
export class FaultList {
  readonly faults: Fault[] = [];

  readonly add = (fault: Fault): void => {
    if (this.faults.length === MOST_FAULTS - 1) stopAt(fault);
    this.faults.push(fault);
  };

  /** Takes the error that has ended the conversion as the last fault. */
  endWith(error: unknown): void {
    if (!(error instanceof FaultError)) throw error;
    this.faults.push(error.fault);
  }

  outcomeOf<Result>(convert: () => Result): Outcome<Result> {
    try {
      const result = convert();
      if (this.faults.length === 0) return { result, faults: [] };
    } catch (error) {
      this.endWith(error);
    }
    return { result: undefined, faults: this.faults };
  }
}

/** A fault on one line, with its path and its place. */
function describeFault({ reason, path, line, column }: Fault): string {
  const place = line === undefined ? '' : ` (line ${line}, column ${column})`;
  return `${path.length === 0 ? '' : `${formatPath(path)}: `}${spell(reason)}${place}`;
}

export function whyUnexpected(expected: string, found: unknown): string {
  return `Expected ${expected}, but found ${describe(found)}`;
}

export function listChoices(choices: readonly string[]): string {
  const distinct = [...new Set(choices)];
  const shown = distinct.slice(0, MOST_CHOICES_SHOWN);
  const hidden = distinct.length - shown.length;
  const last = hidden > 0 ? `${hidden} more` : shown.pop();
  return shown.length === 0 ? (last ?? 'nothing') : `${shown.join(', ')} or ${last}`;
}
