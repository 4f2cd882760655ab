import { type EntityLink, type Fail, setOwn } from '@bixml/core';
import type { Attributes } from '../read/events';
import type { SourceText } from '../read/source-text';

/** A reference to an entity other than the built-in five, with its offsets. It is the sink's to expand. */
export interface EntityUse extends EntityLink {
  start: number;
  end: number;
}

export type TextPart = string | EntityUse;

export interface StartTag {
  kind: 'open';
  name: string;
  attributes: [name: string, value: TextPart[]][];
  /** A `close` follows at once, with the same offsets. */
  isEmpty: boolean;
}

/** The tokens that hold no reference. */
export type PlainToken =
  | { kind: 'close' }
  | { kind: 'cdata' | 'comment'; value: string }
  | { kind: 'instruction'; name: string; value: string };

export type Token = StartTag | PlainToken | { kind: 'text'; parts: TextPart[] };

/** Receives checked tokens, and keeps the state that a tokenizer checks the next one against. */
export interface TokenSink {
  readonly openNames: readonly string[];
  /** Whether the root element has been opened. */
  hasRoot: boolean;
  readonly failAt: (offset: number) => Fail;
  receive(token: Token): void;
}

export interface TokenizerSetup {
  source: SourceText;
  isXml11: boolean;
  /** Where a declaration may stand. A well-formed one never reaches a tokenizer. */
  documentStart?: number;
}

/** Takes up the source at any token, in the state that its sink is in. */
export interface Tokenizer {
  /** The offsets of the token that is being read. The end is known while the sink handles it. */
  readonly tokenStart: number;
  readonly tokenEnd: number;
  /** Reads a stretch of the source. A gap before it must lie between tokens. */
  read(from: number, to: number): void;
  /** Fails unless the document is complete. */
  close(): void;
  /** Fails for the unfinished token: with its fault if it has one already, and otherwise as the caller says. */
  refuseUnfinished(otherwise: () => never): never;
}

export type TokenizerClass = new (setup: TokenizerSetup, sink: TokenSink) => Tokenizer;

export function attributesOf(tag: StartTag, expand: (use: EntityUse) => string): Attributes | undefined {
  let attributes: Attributes | undefined;
  for (const [name, parts] of tag.attributes) {
    let value = '';
    for (const part of parts) value += typeof part === 'string' ? part : expand(part);
    setOwn((attributes ??= {}), name, value);
  }
  return attributes;
}
