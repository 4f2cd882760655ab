import {
  BOOLEAN,
  DEFAULT_DEPTH,
  DEPTH,
  either,
  INDENT,
  indentOf,
  oneOf,
  type Rules,
  shapeOf,
  unicodeFormOf,
} from '@bixml/core';
import type { InvalidCharacters, Repertoire } from './escaper';
import type { NameMode } from './names';
import type { PrefixFaultHandler } from './prefix-scope';

export interface DeclarationOptions {
  /** Default: `'1.0'`. */
  version?: '1.0' | '1.1';
  /** Default: `'UTF-8'`. Under one that is not Unicode, all beyond ASCII is written as character references. */
  encoding?: string;
  /** Default: left out. */
  standalone?: boolean;
}

/** The options of everything that writes XML. */
export interface WriteOptions {
  /** `false` for none, or its parts. Default: `<?xml version="1.0" encoding="UTF-8"?>`; for a tree, the one that it has. */
  declaration?: boolean | DeclarationOptions;
  /** A number of spaces, or a string of spaces and tabs. Never used inside an element that has text. Default: none. */
  indent?: number | string;
  /** What becomes of characters that XML forbids: an error (the default), nothing, or U+FFFD. */
  invalidCharacters?: InvalidCharacters;
  /** Write an empty element as `<a/>`; `false` gives `<a></a>`. Default: `true`. */
  selfClose?: boolean;
  /** How many levels of elements may lie below the root, from 0 to 1,000. Default: 256. */
  maxDepth?: number;
}

export interface WriterSettings {
  declaration: DeclarationOptions | undefined;
  repertoire: Repertoire;
  names: NameMode;
  indent: string;
  invalidCharacters: InvalidCharacters;
  selfClose: boolean;
  maxDepth: number;
  /** With this, names are checked against the rules of namespaces. */
  onPrefixFault: PrefixFaultHandler | undefined;
}

const DEFAULT_DECLARATION: DeclarationOptions = { version: '1.0', encoding: 'UTF-8' };

export const DECLARATION_RULES: Rules<DeclarationOptions> = {
  version: oneOf('1.0', '1.1'),
  encoding: {
    expected: 'the name of an encoding',
    accepts: (value) => typeof value === 'string' && /^[A-Za-z][\w.-]*$/.test(value),
  },
  standalone: BOOLEAN,
};

export const WRITE_RULES: Rules<WriteOptions> = {
  declaration: either(
    BOOLEAN,
    shapeOf('{ version: "1.0" or "1.1", encoding: a name, standalone: true or false }', DECLARATION_RULES),
  ),
  indent: INDENT,
  invalidCharacters: oneOf('error', 'strip', 'replace'),
  selfClose: BOOLEAN,
  maxDepth: DEPTH,
};

export function writerSettings(
  options: WriteOptions,
  names: NameMode,
  onPrefixFault?: PrefixFaultHandler,
): WriterSettings {
  const {
    declaration: given = true,
    indent = '',
    invalidCharacters = 'error',
    selfClose = true,
    maxDepth = DEFAULT_DEPTH,
  } = options;
  const declaration =
    typeof given === 'object'
      ? { ...given, encoding: given.encoding ?? 'UTF-8' }
      : given
        ? DEFAULT_DECLARATION
        : undefined;
  const repertoire = typeof given === 'object' ? repertoireOf(given) : 'unicode';
  return {
    declaration,
    repertoire,
    names,
    indent: indentOf(indent),
    invalidCharacters,
    selfClose,
    maxDepth,
    onPrefixFault,
  };
}

export function repertoireOf({ version, encoding = 'UTF-8' }: { version?: string; encoding?: string }): Repertoire {
  if (unicodeFormOf(encoding) === undefined) return 'ascii';
  return version === '1.1' ? 'xml11' : 'unicode';
}
