import { describe } from '@bixml/core';
import type { Keyed, Resolved } from './resolved';
import type { ValueWalk } from './walk';

/** Writes the comment under a key, or one for each entry if that is a list. */
export function writeComments(values: ValueWalk, record: Keyed, key: string): void {
  const value = values.source.read(record, key, record[key]);
  if (!Array.isArray(value)) return writeComment(values, value);
  value.forEach((entry, index) => writeComment(values, values.source.read(value, index, entry)));
}

function writeComment({ writer }: ValueWalk, value: Resolved): void {
  if (typeof value === 'string') writer.comment(value);
  else if (value) writer.fail('BAD_VALUE', `A comment must be text or a list of texts, not ${describe(value)}`);
}
