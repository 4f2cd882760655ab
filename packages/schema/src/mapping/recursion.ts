import { XmlError } from '@bixml/core';
import type { z } from 'zod';
import {
  type MappingContext,
  type Conversion,
  type Eventually,
  type Mapping,
  type Payload,
  then,
  type Trial,
} from './mapping';
import { accept, type MappingAttempt, beginTrial } from './trial';

/** `undefined` while the mapping is at work on the value. */
type Outcomes = Map<unknown, Eventually<MappingAttempt> | undefined>;

/**
 * Runs a recursive mapping once for each element. Without this, two options of a union that both lead back to it would
 * double the work with each level.
 */
export function onceEach(getMapping: () => Mapping): Mapping {
  const realRuns = new WeakMap<Conversion, Outcomes>();
  // Before it runs checks in encoding, zod makes a dry run without them, whose results must be kept apart.
  const dryRuns = new WeakMap<Conversion, Outcomes>();

  function outcomesFor({ conversion, skipChecks }: MappingContext): Outcomes {
    const runs = skipChecks ? dryRuns : realRuns;
    let outcomes = runs.get(conversion);
    if (outcomes === undefined) runs.set(conversion, (outcomes = new Map()));
    return outcomes;
  }

  return (payload, context) => {
    const { value } = payload;
    if (typeof value !== 'object' || value === null) return getMapping()(payload, context);
    const outcomes = outcomesFor(context);
    if (outcomes.has(value)) return replay(outcomes.get(value), payload, context);
    outcomes.set(value, undefined);
    const inner = beginTrial(context, value);
    const pending = getMapping()({ value, issues: [] }, inner);
    return remember(pending, inner.trial, outcomes, payload, context);
  };
}

function remember(
  pending: Eventually<Payload>,
  trial: Trial,
  outcomes: Outcomes,
  payload: Payload,
  context: MappingContext,
): Eventually<Payload> {
  const outcome = then(pending, (result) => {
    const brief = inBrief({ result, trial });
    accept({ result, trial }, payload, context);
    return brief;
  });
  outcomes.set(trial.subject, outcome);
  return then(outcome, () => payload);
}

function replay(
  outcome: Eventually<MappingAttempt> | undefined,
  payload: Payload,
  context: MappingContext,
): Eventually<Payload> {
  if (outcome === undefined) throw new XmlError('TOO_DEEP', 'The value contains itself');
  return then(outcome, (attempt) => accept(inBrief(attempt), payload, context));
}

/**
 * A failure is reported in full once. After that only its gravest issue is, or the report would double with each level.
 * The issue is a copy, since zod adds to an issue's path in place.
 */
function inBrief(attempt: MappingAttempt): MappingAttempt {
  const { issues } = attempt.result;
  const gravest = issues.find((issue) => issue.continue !== true) ?? issues[0];
  if (gravest === undefined) return attempt;
  const copy = { ...gravest, path: [...(gravest.path ?? [])], ...(gravest.code === 'invalid_union' && { errors: [] }) };
  const result: Payload = { ...attempt.result, issues: [copy as z.core.$ZodRawIssue] };
  return { result, trial: attempt.trial };
}
