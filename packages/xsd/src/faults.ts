import {
  describe,
  formatPath,
  spell,
  type Term,
  type Wording,
  wordingOf,
  XmlError,
  type XmlErrorCode,
} from '@bixml/core';

/** A document that is wrong throughout would otherwise give more faults than anyone reads. */
export const MOST_FAULTS = 100;
const MOST_CHOICES_SHOWN = 12;

/** Keys and indexes, from the top of the value. */
export type Path = (string | number)[];

/** One way in which a document or a value is not what the schema asks. */
export interface Fault {
  /** `BAD_VALUE`, unless the XML cannot be read or written at all. */
  code: XmlErrorCode;
  reason: Wording;
  path: Path;
  /** In reading, the place of the element's start tag. */
  line?: number;
  column?: number;
}

export type Outcome<Result> = { result: Result; faults: [] } | { result: undefined; faults: Fault[] };

/** Thrown to end the work once there are enough faults. */
class EnoughFaults extends Error {}

/**
 * Runs a conversion, and collects the faults that it reports. An `XmlError` that it throws becomes the last fault, with
 * the path that the conversion had reached.
 */
export function collectFaults<Result>(
  convert: (report: (fault: Fault) => void) => Result,
  currentPath: () => Path,
): Outcome<Result> {
  const faults: Fault[] = [];
  try {
    const result = convert((fault) => {
      if (faults.push(fault) === MOST_FAULTS) throw new EnoughFaults();
    });
    if (faults.length === 0) return { result, faults: [] };
  } catch (error) {
    if (error instanceof XmlError) {
      const { code, line, column } = error;
      faults.push({
        code,
        reason: wordingOf(error),
        path: currentPath(),
        ...(line === undefined ? {} : { line, column }),
      });
    } else if (!(error instanceof EnoughFaults)) throw error;
  }
  return { result: undefined, faults };
}

/** A fault on one line, with its path and its place. */
export function describeFault(
  { reason, path, line, column }: Fault,
  respell?: (term: Term) => string | undefined,
): string {
  const place = line === undefined ? '' : ` (line ${line}, column ${column})`;
  return `${path.length === 0 ? '' : `${formatPath(path)}: `}${spell(reason, respell)}${place}`;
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
