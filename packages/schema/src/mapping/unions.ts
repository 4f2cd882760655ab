import type { z } from 'zod';
import { fits, type Found, isElementObject, type Mapping, type Schema, textOf, tryReading } from './mapping';
import { partOf, roleOf } from './objects';
import { readChoice } from './scalars';

interface Option {
  schema: Schema;
  mapping: Mapping;
}

export function unionMapping(def: z.core.$ZodUnionDef, compile: (schema: Schema) => Mapping): Mapping {
  const options = def.options.map((schema) => ({ schema, mapping: compile(schema) }));
  const { discriminator } = def as Partial<z.core.$ZodDiscriminatedUnionDef>;
  return discriminator === undefined ? byTrial(options) : byDiscriminator(options, discriminator);
}

/** The first option that fits wins, but those of the element's own kind go first, since they lose the least of it. */
function byTrial(options: Option[]): Mapping {
  function inOrderFor(found: Found): Option[] {
    if (found === '' || found === undefined) return options;
    const isOwnKind = ({ mapping }: Option): boolean => (mapping.scalar !== undefined) === (typeof found === 'string');
    return [...options.filter(isOwnKind), ...options.filter((option) => !isOwnKind(option))];
  }

  return {
    get scalar() {
      return options.every(({ mapping }) => mapping.scalar !== undefined) ? 'other' : undefined;
    },
    read(found, reading) {
      let emptyObject: { input: unknown } | undefined;
      for (const { schema, mapping } of inOrderFor(found)) {
        const fitting = tryReading(schema, mapping, found, reading);
        if (fitting === undefined) continue;
        const tookNothing =
          isElementObject(found) && fitting.input?.constructor === Object && Object.keys(fitting.input).length === 0;
        if (!tookNothing) return fitting.input;
        emptyObject ??= fitting;
      }
      // With no fit, every option reads for the sake of its issues, and zod reports the union's failure.
      return emptyObject === undefined
        ? options.map(({ mapping }) => mapping.read(found, reading))[0]
        : emptyObject.input;
    },
    write: (value, writing) =>
      options.find(({ schema }) => fits(schema, value))?.mapping.write(value, writing) ?? value,
  };
}

function byDiscriminator(options: Option[], key: string): Mapping {
  const role = roleOf(key) ?? 'child';
  const choicesOf = ({ schema }: Option): ReadonlySet<unknown> => schema._zod.propValues?.[key] ?? new Set();
  return {
    scalar: undefined,
    read(found, reading) {
      if (typeof found !== 'string' && !isElementObject(found)) return found;
      const part = partOf(found, role, key);
      const text = textOf(part);
      const option = options.find((candidate) =>
        text === undefined ? choicesOf(candidate).has(part) : readChoice(text, choicesOf(candidate)) !== undefined,
      );
      return option === undefined ? { [key]: text ?? part } : option.mapping.read(found, reading);
    },
    write(value, writing) {
      const option = options.find((candidate) => choicesOf(candidate).has((value as Record<string, unknown>)[key]));
      return option === undefined ? value : option.mapping.write(value, writing);
    },
  };
}
