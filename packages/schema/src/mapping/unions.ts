import type { z } from 'zod';
import { overlap, type TypedReading } from './compare';
import { explain, explainMismatch, finalize, type Mismatch, mismatchOf } from './issues';
import { isOneOf, isScalar, isUntyped, leavesOf } from './kinds';
import {
  type MappingContext,
  type Eventually,
  isWriting,
  type Mapping,
  type Payload,
  type SchemaPlace,
} from './mapping';
import { type ZodSchema, then, withTypings } from './mapping';
import { accept, type MappingAttempt, beginTrial, fits, LENIENT, tookNothing, typesRead } from './trial';
import { type Option, orderFor } from './union-order';
import { isAborted } from './zod-internals';

interface Tried extends MappingAttempt {
  option: Option;
}

/** Tries the options one after another, each at most once, and keeps the result of the one that wins. */
export function unionMapping(schema: ZodSchema, options: readonly Option[], place: SchemaPlace): Mapping {
  const order = orderFor(options, place);
  return (payload, context) => {
    const candidates = order(payload.value, context);
    return candidates.length === 1
      ? candidates[0]!.mapping(payload, context)
      : choose(schema, candidates, payload, context);
  };
}

function choose(
  schema: ZodSchema,
  options: readonly Option[],
  payload: Payload,
  context: MappingContext,
): Eventually<Payload> {
  const attempts = tryInTurn(options, payload.value, context, isClearFit, []);
  if (attempts instanceof Promise) return attempts.then((settled) => decide(schema, settled, payload, context));
  return decide(schema, attempts, payload, context);
}

function decide(schema: ZodSchema, attempts: readonly Tried[], payload: Payload, context: MappingContext): Payload {
  const winner = winnerOf(attempts) ?? onlyNearMiss(attempts);
  return winner === undefined ? refuse(schema, attempts, payload, context) : accept(winner, payload, context);
}

/** For `z.xor`. Options that read one text as different types are no rivals, since the winner's value fits only one. */
export function exclusiveUnionMapping(schema: ZodSchema, options: readonly Option[], place: SchemaPlace): Mapping {
  const order = orderFor(options, place);
  return (payload, outer) => {
    const context = withTypings(outer);
    const candidates = order(payload.value, context);
    const tried = tryInTurn(candidates, payload.value, context, () => false, []);
    return then(tried, (attempts) => {
      const winner = winnerOf(attempts);
      if (winner === undefined) return refuse(schema, attempts, payload, context);
      const isMatch = (other: Tried): boolean =>
        other === winner || (fits(other) && (isWriting(context) || isRival(winner, other, context)));
      const matches = attempts.filter(isMatch).map(({ option }) => option.index);
      if (matches.length === 1) return accept(winner, payload, context);
      const issue = {
        code: 'invalid_union',
        errors: [],
        inclusive: false,
        matches,
        input: payload.value,
        inst: schema,
      };
      const message = `Expected exactly one option of the union to fit, but ${matches.length} do`;
      payload.issues.push(explain(issue as z.core.$ZodRawIssue, context, () => message));
      return payload;
    });
  };
}

/** Goes on from the options that are in `attempts` already, and waits for each async option before it tries the next. */
function tryInTurn(
  options: readonly Option[],
  value: unknown,
  context: MappingContext,
  isLast: (attempt: Tried) => boolean,
  attempts: Tried[],
): Eventually<Tried[]> {
  while (attempts.length < options.length && !(attempts.length > 0 && isLast(attempts.at(-1)!))) {
    const option = options[attempts.length]!;
    const inner = beginTrial(context, value);
    const { trial } = inner;
    const result = option.mapping({ value, issues: [] }, inner);
    if (result instanceof Promise) {
      return result.then((settled) => {
        attempts.push({ option, trial, result: settled });
        return tryInTurn(options, value, context, isLast, attempts);
      });
    }
    attempts.push({ option, trial, result });
  }
  return attempts;
}

function isLenient({ trial }: MappingAttempt): boolean {
  return (trial.marks & LENIENT) !== 0;
}

/** Whether no later option could be better, so that none needs to be tried. */
function isClearFit(attempt: MappingAttempt): boolean {
  return fits(attempt) && !isLenient(attempt) && !tookNothing(attempt);
}

/**
 * An object that took nothing of the element gives way to text or a list. It does not give way to a later object,
 * since in zod, too, the first object that fits has the value and strips the keys that it does not know.
 */
function winnerOf(attempts: readonly Tried[]): Tried | undefined {
  const last = attempts.at(-1);
  if (last !== undefined && attempts.length === 1) return fits(last) ? last : undefined;
  const first = attempts.find((attempt) => fits(attempt) && !isLenient(attempt));
  if (first === undefined) return attempts.find(fits);
  const clear = attempts.find(isClearFit);
  if (clear === undefined || clear === first) return first;
  const isAll = ({ option }: Tried, ...types: ('object' | 'record')[]): boolean =>
    leavesOf(option.schema).every((leaf) => isOneOf(leaf, ...types));
  return isAll(first, 'object') && isAll(clear, 'object', 'record') ? first : clear;
}

/** As in zod, where just one option has the right type and fails only its checks, its issues are the union's. */
function onlyNearMiss(attempts: readonly Tried[]): Tried | undefined {
  const nearMisses = attempts.filter(({ result }) => !isAborted(result));
  return nearMisses.length === 1 ? nearMisses[0] : undefined;
}

/** Whether the other option would also take the winner's value, so that `z.xor` must refuse it. */
function isRival(winner: Tried, other: Tried, context: MappingContext): boolean {
  if (isLenient(other) && !isLenient(winner)) return false;
  const readingOf = ({ option, result }: Tried): TypedReading => ({
    value: result.value,
    isTyped: !isUntyped(option.schema),
  });
  const types = typesRead(winner);
  const readAlike = types.join() === typesRead(other).join();
  if (isScalar(winner.option.schema) && isScalar(other.option.schema)) return readAlike;
  return overlap(readingOf(winner), readingOf(other), readAlike && types.length === 1, context);
}

function refuse(schema: ZodSchema, attempts: readonly Tried[], payload: Payload, context: MappingContext): Payload {
  const input = payload.value;
  const errors = [...attempts]
    .sort((first, second) => first.option.index - second.option.index)
    .map(({ result }) => result.issues.map((issue) => finalize(issue, context)));
  const issue = { code: 'invalid_union', errors, input, inst: schema } as z.core.$ZodRawIssue;
  payload.issues.push(isWriting(context) ? issue : explainMismatch(issue, nearestMismatch(attempts, input), context));
  return payload;
}

/** The option that got furthest into the element is most likely the one that was meant. */
function nearestMismatch(attempts: readonly Tried[], found: unknown): Mismatch {
  const failures = attempts.map(({ result }) => result.issues[0]!);
  const depthOf = (issue: z.core.$ZodRawIssue): number => (mismatchOf(issue) ?? issue).path?.length ?? 0;
  const depths = failures.map(depthOf);
  // Bare text was meant for an option that reads text, and not for an object that then misses its keys.
  const depth = typeof found === 'string' && found !== '' ? Math.min(...depths) : Math.max(...depths);
  const nearest = failures.filter((_, index) => depths[index] === depth).map(mismatchOf);
  // A check or a refinement has failed there, and we have no words for what those take.
  if (nearest.length === 0 || !nearest.every((mismatch) => mismatch !== undefined))
    return { expected: ['what one option of the union takes'], found };
  const inSamePlace = nearest.filter(({ path }) => path.join('/') === nearest[0]!.path.join('/'));
  return { ...nearest[0]!, expected: [...new Set(inSamePlace.flatMap(({ expected }) => expected))] };
}
