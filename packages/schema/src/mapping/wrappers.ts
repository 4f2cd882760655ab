import type { z } from 'zod';
import { isNil, type Mapping, type Schema, type Slot, textOf, tryReading } from './mapping';
import { writeNull } from './scalars';

/** For optional values and those with defaults. An empty element that cannot be the value counts as absent. */
export function optionalMapping(innerSchema: Schema, inner: Mapping): Mapping {
  return {
    get scalar() {
      return inner.scalar;
    },
    read(found, reading) {
      if (found === undefined) return undefined;
      const isEmpty = found === '' || isNil(found, reading) || (inner.scalar === 'other' && textOf(found) === '');
      if (!isEmpty || inner.scalar === 'string') return inner.read(found, reading);
      return tryReading(innerSchema, inner, found, reading)?.input;
    },
    write: (value, writing) => (value === undefined ? undefined : inner.write(value, writing)),
  };
}

export function nullableMapping(innerSchema: Schema, inner: Mapping, slot: Slot): Mapping {
  const isMissingNull = slot === 'text' && innerSchema._zod.optin === undefined;
  return {
    get scalar() {
      return inner.scalar;
    },
    read: (found, reading) =>
      isNil(found, reading) || (found === undefined && isMissingNull) ? null : inner.read(found, reading),
    write: (value, writing) => (value === null ? writeNull(slot, writing) : inner.write(value, writing)),
  };
}

export function catchMapping({ catchValue }: z.core.$ZodCatchDef, inner: Mapping): Mapping {
  return {
    get scalar() {
      return inner.scalar;
    },
    read(found, reading) {
      const issues: z.core.$ZodRawIssue[] = [];
      const input = inner.read(found, { ...reading, issues });
      // zod never sees the issues that we find ourselves, so it cannot catch them.
      return issues.length === 0 ? input : catchValue({ value: input, input, issues, error: { issues: [] } });
    },
    write: (value, writing) => inner.write(value, writing),
  };
}
