import { describe, shorten, XmlError } from '@bixml/core';
import { z } from 'zod';
import { childNamesOf, isElement, isNil, textFoundIn } from './found';
import type { MappingContext, Payload, ZodSchema } from './mapping';

type RawIssue = z.core.$ZodRawIssue;

const MOST_NAMES_SHOWN = 3;
const MOST_FORMS_SHOWN = 20;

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

/** Where a document is not as a schema expects. A union puts together its message from those of its options. */
export interface Mismatch {
  /** The forms that would have been taken, in words. */
  expected: readonly string[];
  found: unknown;
  /** The way from the issue's own place to what was found. */
  path?: readonly PropertyKey[];
}

/** Stands in an issue for the schema that raised it. */
interface IssueSource {
  _zod: { def: { error: (issue: RawIssue) => string } };
  mismatch?: Mismatch;
}

/** Reports that what was found cannot be read as the type. `expected` says in words what could be. */
export function misfit(
  payload: Payload,
  context: MappingContext,
  schema: ZodSchema,
  type: string,
  expected: string,
): Payload {
  const found = payload.value;
  payload.value = textFoundIn(found) ?? found;
  const issue = { code: 'invalid_type', expected: type, input: payload.value, inst: schema } as RawIssue;
  payload.issues.push(explainMismatch(issue, { expected: [expected], found }, context));
  return payload;
}

export function explainMismatch(issue: RawIssue, mismatch: Mismatch, context: MappingContext): RawIssue {
  const explained = explain(issue, context, () => context.conversion.wrongRoot ?? describeMismatch(mismatch, context));
  (explained.inst as unknown as IssueSource).mismatch = mismatch;
  return explained;
}

/** The mismatch behind an issue, with the issue's path before its own. `undefined` for an issue of zod's own. */
export function mismatchOf({ inst, path = [] }: RawIssue): Required<Mismatch> | undefined {
  const mismatch = (inst as IssueSource | undefined)?.mismatch;
  return mismatch && { ...mismatch, path: [...path, ...(mismatch.path ?? [])] };
}

/**
 * Puts our message in the place of zod's English one. zod asks the schema that raised an issue for a message first, so
 * ours is given as that schema's, once the user's own messages, error maps and locale have had their turn.
 */
export function explain(issue: RawIssue, context: MappingContext, message: () => string): RawIssue {
  const error = (raw: RawIssue): string => {
    const config = z.core.config();
    const localeError = (own: RawIssue): ReturnType<z.core.$ZodErrorMap> => {
      const localized = config.localeError?.(own);
      return localized === (english ??= z.locales.en()).localeError(own) ? message() : localized;
    };
    return z.core.util.finalizeIssue({ ...raw, inst: issue.inst } as RawIssue, context, { ...config, localeError })
      .message;
  };
  const source: IssueSource = { _zod: { def: { error } } };
  return { ...issue, inst: source } as unknown as RawIssue;
}

export function listNames(names: readonly string[], separator: string): string {
  const tags = names.map((name) => `<${shorten(name)}>`);
  return firstOf(tags, MOST_NAMES_SHOWN).join(separator);
}

function firstOf(phrases: readonly string[], count: number): readonly string[] {
  return phrases.length > count ? [...phrases.slice(0, count), '…'] : phrases;
}

function describeMismatch({ expected, found, path = [] }: Mismatch, context: MappingContext): string {
  const forms = firstOf(expected, MOST_FORMS_SHOWN).join(' or ');
  const contrast = `${forms}, but found ${describeFound(found, context)}`;
  if (path.length === 0) return `Expected ${contrast}`;
  return `No option of the union fits. The nearest fails at ${path.join('/')}, where it expected ${contrast}`;
}

function describeFound(found: unknown, context: MappingContext): string {
  if (found === undefined) return 'nothing of this name';
  if (Array.isArray(found)) return `${found.length} elements of this name`;
  if (isNil(found, context)) return 'xsi:nil';
  const text = textFoundIn(found);
  if (text !== undefined) return text === '' ? 'no text' : describe(text);
  if (!isElement(found)) return describe(found);
  const names = childNamesOf(found);
  return `the ${names.length === 1 ? 'child' : 'children'} ${listNames(names, ', ')}`;
}
