import { describe, type Fail, internalize, isName, NAME_CHARS, NAME_START_CHARS, toHex } from '@bixml/core';
import { Markup } from './markup';

export type NameMode = 'readable' | 'reversible' | 'strict';

export const MOST_CACHED_NAMES = 4096;
export const LONGEST_CACHED_KEY = 128;

const ILLEGAL = `^[^${NAME_START_CHARS}]|[^${NAME_CHARS}]`;
const READABLE_ESCAPES = /* @__PURE__ */ new RegExp(ILLEGAL, 'gu');
// The escape of an illegal character starts with "_", so it too could complete a literal "_xHHHH".
const REVERSIBLE_ESCAPES = /* @__PURE__ */ new RegExp(`${ILLEGAL}|_(?=x[0-9A-Fa-f]{4}(?:_|[^${NAME_CHARS}]))`, 'gu');

/** A legal name, with the markup around it ready to be written. */
export class WrittenName {
  readonly isAscii: boolean;
  /** What stands before its first colon, if it has one. */
  readonly prefix: string | undefined;
  /** Worked out when a document with namespaces first asks. */
  isQName: boolean | undefined = undefined;
  readonly tagOpening: Markup;
  readonly startTag: Markup;
  readonly endTag: Markup;
  readonly emptyTag: Markup;
  readonly firstAttribute: Markup;
  /** Starts with the closing quote of the attribute before it. */
  readonly laterAttribute: Markup;

  constructor(
    readonly text: string,
    /** Whether it differs from its key, and so may equal the name of another key. */
    readonly isEscaped: boolean,
  ) {
    this.isAscii = !/[^ -~]/.test(text);
    this.prefix = text.includes(':') ? internalize(text.slice(0, text.indexOf(':'))) : undefined;
    this.tagOpening = new Markup('<', text);
    this.startTag = new Markup('<', text, '>');
    this.endTag = new Markup('</', text, '>');
    this.emptyTag = new Markup('<', text, '/>');
    this.firstAttribute = new Markup(' ', text, '="');
    this.laterAttribute = new Markup('" ', text, '="');
  }
}

/** Makes names of keys, and remembers a bounded number of them. */
export class Naming {
  /** An object finds a key that was itself an object's key sooner than a `Map` does. */
  private known = Object.create(null) as Record<string, WrittenName | undefined>;
  private knownCount = 0;

  constructor(private readonly mode: NameMode) {}

  nameOf(key: string, fail: Fail): WrittenName {
    return this.known[key] ?? this.learn(key, fail);
  }

  keptName(key: string, fail: Fail): WrittenName | undefined {
    const name = this.known[key] ?? (isName(key) ? this.learn(key, fail) : undefined);
    return name === undefined || name.isEscaped ? undefined : name;
  }

  private learn(key: string, fail: Fail): WrittenName {
    if (key === '') fail('BAD_NAME', 'An empty key cannot be a name');
    const text = this.escape(key, fail);
    if (key.length > LONGEST_CACHED_KEY) return new WrittenName(text, text !== key);
    const name = new WrittenName(internalize(text), text !== key);
    if (++this.knownCount % MOST_CACHED_NAMES === 0) this.known = Object.create(null) as typeof this.known;
    return (this.known[key] = name);
  }

  private escape(key: string, fail: Fail): string {
    if (this.mode === 'reversible') return key.replace(REVERSIBLE_ESCAPES, escapeUnits);
    if (isName(key)) return key;
    if (this.mode === 'strict') fail('BAD_NAME', `${describe(key)} is not a legal XML name`);
    return key.replaceAll(' ', '_').replace(READABLE_ESCAPES, escapeUnits);
  }
}

export const NAMINGS: Readonly<Record<NameMode, Naming>> = {
  readable: /* @__PURE__ */ new Naming('readable'),
  reversible: /* @__PURE__ */ new Naming('reversible'),
  strict: /* @__PURE__ */ new Naming('strict'),
};

function escapeUnits(character: string): string {
  return character.replace(/[^]/g, (unit) => `_x${toHex(unit.charCodeAt(0))}_`);
}
