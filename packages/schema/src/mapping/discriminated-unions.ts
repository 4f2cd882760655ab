import { describe, getOwn, isBlank } from '@bixml/core';
import type { z } from 'zod';
import { attributesOf, byName, isElement, isFromXml, isNil, type FoundElement, textFoundIn } from './found';
import { explainMismatch, misfit } from './issues';
import { type MappingContext, isWriting, type Mapping, type Payload, type SchemaPlace, then } from './mapping';
import { type KeyRole, roleOf } from './roles';
import { readChoice } from './scalars';
import type { Option } from './union-order';
import { unionMapping } from './unions';
import { choicesOfKey, partsOf, runWithoutChecks } from './zod-internals';

export function discriminatedUnionMapping(
  schema: z.core.$ZodDiscriminatedUnion,
  options: readonly Option[],
  place: SchemaPlace,
): Mapping {
  const { discriminator: key, unionFallback } = partsOf(schema);
  const role = roleOf(key) ?? 'child';
  const canBeNil = role === 'child' && place !== 'attributes';
  const byTrial = unionMapping(schema, options, place);
  const claims = options.map((option) => ({ option, tags: choicesOfKey(option.schema, key) ?? new Set() }));

  /** `undefined` also if several options claim the tag, as those may that have it optional. */
  function optionWith(tag: unknown): Option | undefined {
    const claimants = claims.filter(({ tags }) => tags.has(tag as undefined));
    return claimants.length === 1 ? claimants[0]!.option : undefined;
  }

  /** A missing attribute or text also stands for `null`, and missing text for the empty one. */
  const tagsOfMissing = role === 'text' ? [undefined, null, ''] : canBeNil ? [undefined] : [undefined, null];

  function optionFor(part: unknown, context: MappingContext): Option | undefined {
    if (part === undefined) return tagsOfMissing.map(optionWith).find((option) => option !== undefined);
    const text = textFoundIn(part);
    if (text === undefined) return optionWith(part);
    return (
      (isNil(part, context) ? optionWith(null) : undefined) ??
      claims.find(({ tags }) => readChoice(text, tags, context) !== undefined)?.option ??
      (isBlank(text) ? optionWith(undefined) : undefined)
    );
  }

  return (payload, context) => {
    const found = payload.value;
    if (isWriting(context)) {
      const tag = (found as FoundElement | null | undefined)?.[key];
      // A codec as the discriminator has other tags on the way out, so then each option is tried, as in zod.
      const option = tag === undefined ? undefined : optionWith(tag);
      return (option?.mapping ?? byTrial)(payload, context);
    }
    if (typeof found !== 'string' && !isElement(found)) {
      if (isFromXml(found)) return misfit(payload, context, schema, 'object', 'one element');
      return runWithoutChecks(schema, payload, context);
    }
    const part = partOf(byName(found), role, key);
    const mapping = optionFor(part, context)?.mapping ?? (unionFallback ? byTrial : undefined);
    if (mapping !== undefined) return mapping(payload, context);
    // No option has this tag, so zod raises its issue for that and runs none of them.
    const refused = runWithoutChecks(schema, { value: { [key]: textFoundIn(part) ?? part }, issues: [] }, context);
    return then(refused, ({ issues }): Payload => {
      const tags = claims.flatMap(({ tags }) => [...tags].filter((tag) => tag !== undefined));
      payload.issues.push(explainMismatch(issues[0]!, { expected: tags.map(describe), found: part }, context));
      return payload;
    });
  };
}

/** The function of a `z.preprocess` may have put an attribute under the schema's own key. */
function partOf(element: FoundElement, role: KeyRole, key: string): unknown {
  if (role === 'text') return element['@text'];
  return (role === 'attribute' ? getOwn(attributesOf(element), key.slice(1)) : undefined) ?? getOwn(element, key);
}
