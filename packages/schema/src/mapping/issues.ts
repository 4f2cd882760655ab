import { describe, shorten, XmlError } from '@bixml/core';
import { z } from 'zod';
import { childNamesOf, isElement, isNil, textOf } from './found';
import type { Context, Payload, Schema } from './mapping';

type RawIssue = z.core.$ZodRawIssue;

const MOST_NAMES_SHOWN = 3;

let english: ReturnType<typeof z.locales.en> | undefined;

export function finalize(issue: RawIssue, context?: z.core.ParseContextInternal): z.core.$ZodIssue {
  return z.core.util.finalizeIssue(issue, context, z.core.config());
}

/** zod parses by recursion, so near the ceiling of `maxDepth` a recursive schema can use up the stack. */
export function isStackOverflow(error: unknown): boolean {
  return /^(Maximum call stack size|too much recursion)/.test(String((Object(error) as Error).message));
}

/** An XML fault as an issue. Any other error is thrown on. */
export function issueOf(error: unknown, input: unknown): RawIssue {
  if (isStackOverflow(error))
    return issueOf(new XmlError('TOO_DEEP', 'The nesting is too deep for zod to follow this schema'), input);
  if (!(error instanceof XmlError)) throw error;
  const { message, code, line, column } = error;
  return { code: 'custom', message, params: { code, line, column }, input };
}

/** Reports that what was found cannot be read as the type. `expected` says in words what could be. */
export function misfit(payload: Payload, context: Context, schema: Schema, type: string, expected: string): Payload {
  const found = payload.value;
  payload.value = textOf(found) ?? found;
  const issue = { code: 'invalid_type', expected: type, input: payload.value, inst: schema } as RawIssue;
  payload.issues.push(explain(issue, context, () => expectation(expected, found, context)));
  return payload;
}

export function expectation(expected: string, found: unknown, context: Context): string {
  return context.conversion.wrongRoot ?? `Expected ${expected}, but found ${describeFound(found, context)}`;
}

/**
 * Puts our message in the place of zod's English one. zod asks the schema that raised an issue for a message first, so
 * ours is given as that schema's, once the user's own messages, error maps and locale have had their turn.
 */
export function explain(issue: RawIssue, context: Context, message: () => string): RawIssue {
  const error = (raw: RawIssue): string => {
    const config = z.core.config();
    const localeError = (own: RawIssue): ReturnType<z.core.$ZodErrorMap> => {
      const localized = config.localeError?.(own);
      return localized === (english ??= z.locales.en()).localeError(own) ? message() : localized;
    };
    return z.core.util.finalizeIssue({ ...raw, inst: issue.inst } as RawIssue, context, { ...config, localeError })
      .message;
  };
  return { ...issue, inst: { _zod: { def: { error } } } } as unknown as RawIssue;
}

export function listNames(names: readonly string[], separator: string): string {
  const shown = names.slice(0, MOST_NAMES_SHOWN).map((name) => `<${shorten(name)}>`);
  return [...shown, ...(names.length > MOST_NAMES_SHOWN ? ['…'] : [])].join(separator);
}

function describeFound(found: unknown, context: Context): string {
  if (found === undefined) return 'nothing of this name';
  if (Array.isArray(found)) return `${found.length} elements of this name`;
  if (isNil(found, context)) return 'xsi:nil';
  const text = textOf(found);
  if (text !== undefined) return text === '' ? 'no text' : describe(text);
  if (!isElement(found)) return describe(found);
  const names = childNamesOf(found);
  return `the ${names.length === 1 ? 'child' : 'children'} ${listNames(names, ', ')}`;
}
