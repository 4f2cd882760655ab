import { hasBrand } from './brand';
import { printable } from './printable';
import { nameIn, spell, type Term, type Wording, words } from './wording';

export type XmlErrorCode =
  | 'MALFORMED'
  | 'TOO_DEEP'
  | 'TOO_LARGE'
  | 'BAD_ENTITY'
  | 'BAD_ENCODING'
  | 'BAD_NAME'
  | 'BAD_CHARACTER'
  | 'BAD_VALUE'
  | 'CYCLE'
  | 'BAD_OPTION';

/** Where a fault lies, as far as that is known. */
export interface XmlErrorPlace {
  line?: number;
  column?: number;
  path?: string;
  excerpt?: string;
}

/**
 * Throws an `XmlError`. Code that knows the place makes this function, and hands it to code that knows what is wrong.
 */
export type Fail = (code: XmlErrorCode, reason: Wording) => never;

const BRAND = /* @__PURE__ */ Symbol.for('bixml.XmlError');
const wordings = /* @__PURE__ */ new WeakMap<XmlError, Wording>();
const LONGEST_PATH_SHOWN = 160;

/** The error for bad input. Only the codecs, which throw zod's errors, and a remote server's faults have others. */
export class XmlError extends Error {
  override readonly name: string = 'XmlError';
  readonly code: XmlErrorCode;
  /** The message without the place. */
  readonly reason: string;
  /** Counted from 1. */
  declare readonly line?: number;
  /** Counted from 1, in characters. */
  declare readonly column?: number;
  /** The open elements when reading (`/feed/entry`), the keys and indexes when writing (`/feed/entry/2`). */
  declare readonly path?: string;
  /** Two lines: the input around the fault, and a caret under it. */
  declare readonly excerpt?: string;
  /** The option that the message names first, such as `maxDepth`: the one that is wrong, or that would help. */
  declare readonly option?: string;

  constructor(code: XmlErrorCode, reason: string, place?: XmlErrorPlace);
  /** @internal */
  constructor(code: XmlErrorCode, reason: Wording, place?: XmlErrorPlace);
  constructor(code: XmlErrorCode, wording: Wording, place: XmlErrorPlace = {}) {
    const reason = spell(wording);
    super(reason + describePlace(place));
    this.code = code;
    this.reason = reason;
    wordings.set(this, wording);
    const option = nameIn(wording, 'option');
    if (option !== undefined) this.option = option;
    if (place.line !== undefined) this.line = place.line;
    if (place.column !== undefined) this.column = place.column;
    if (place.path !== undefined) this.path = place.path;
    if (place.excerpt !== undefined) this.excerpt = place.excerpt;
    Object.defineProperty(this, BRAND, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return hasBrand(value, BRAND, XmlError, this);
  }
}

/** An error's reason with its terms, for passing it on in another error or for spelling it another way. */
export function wordingOf(error: XmlError): Wording {
  return wordings.get(error) ?? error.reason;
}

export function describePlace({ line, column, path }: XmlErrorPlace): string {
  if (line !== undefined) return ` (line ${line}, column ${column})`;
  if (path === undefined) return '';
  return ` (at ${printable(path.length > LONGEST_PATH_SHOWN ? `…${path.slice(-LONGEST_PATH_SHOWN)}` : path)})`;
}

/** Turns the engine's error for a string that is too long into `TOO_LARGE`, and returns any other error as it is. */
export function explainStringOverflow(error: unknown, advice: string | Term): unknown {
  const { message } = Object(error) as { message?: unknown };
  const overflow = /^(Invalid string length|Cannot create a string longer|allocation size overflow|Out of memory)/;
  if (typeof message !== 'string' || !overflow.test(message)) return error;
  return new XmlError('TOO_LARGE', words`The text is too long for one JavaScript string; ${advice}`);
}
