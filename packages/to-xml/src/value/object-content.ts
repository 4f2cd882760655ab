import { describe, theOption, words } from '@bixml/core';
import type { Keyed, Resolved } from './resolved';
import type { Walk } from './walk';

/** What the first pass has read. No value may be read twice: a getter or the replacer would notice. */
interface ReadAhead {
  text: string | undefined;
  cdata: string | undefined;
  /** Keys that look like attributes but hold no scalar, each with its value as given and as resolved. */
  lookalikes: Map<string, [unknown, Resolved]> | undefined;
}

/** Writes an object's keys into the open element: attributes in a first pass, all else in key order in a second. */
export function writeObject(values: Walk, keys: readonly string[], record: Keyed): void {
  const { writer, roles } = values;
  const { text, cdata, lookalikes } = writeAttributes(values, keys, record);
  values.endAttributes(Boolean(text) || cdata !== undefined);
  let keysByName: Map<string, string> | undefined;
  for (const key of keys) {
    const role = roles.roleOf(key);
    const lookalike = lookalikes?.get(key);
    if (role === 'attributes' || (role === 'attribute' && lookalike === undefined)) continue;
    writer.path.push(key);
    if (role === 'text') values.text(text ?? '');
    else if (role === 'comment') writeComments(values, record, key);
    else if (role === 'cdata') {
      if (cdata !== undefined) writer.cdata(cdata);
    } else {
      const given = lookalike === undefined ? record[key] : lookalike[0];
      const value = lookalike === undefined ? values.source.read(record, key, given) : lookalike[1];
      if (!values.isLeftOut(value)) {
        const renamed = values.renamed(key);
        const name = writer.nameOf(renamed);
        if (name.isEscaped)
          checkDistinct(values, (keysByName ??= unescapedKeys(values, keys, record)), name.text, renamed);
        values.child(name, given, value);
      }
    }
    writer.path.pop();
  }
}

/** It reads the text too, since the writer must know of that before it indents a child. */
function writeAttributes(values: Walk, keys: readonly string[], record: Keyed): ReadAhead {
  const { writer, roles, source } = values;
  const ahead: ReadAhead = { text: undefined, cdata: undefined, lookalikes: undefined };
  for (const key of keys) {
    const role = roles.roleOf(key);
    if (role === 'element' || role === 'comment') continue;
    const given = record[key];
    writer.path.push(key);
    if (role === 'text') ahead.text = source.readScalar(record, key, given, 'Text');
    else if (role === 'cdata') ahead.cdata = source.readScalar(record, key, given, 'CDATA');
    else {
      const value = source.read(record, key, given);
      if (role === 'attributes') values.attributes(given, value);
      else if (typeof value === 'string') values.attribute(key.slice(roles.attributePrefix!.length), value);
      else if (value) (ahead.lookalikes ??= new Map()).set(key, [given, value]);
    }
    writer.path.pop();
  }
  return ahead;
}

function writeComments(values: Walk, record: Keyed, key: string): void {
  const value = values.source.read(record, key, record[key]);
  if (!Array.isArray(value)) return writeComment(values, value);
  value.forEach((entry, index) => writeComment(values, values.source.read(value, index, entry)));
}

function writeComment({ writer }: Walk, value: Resolved): void {
  if (typeof value === 'string') writer.comment(value);
  else if (value) writer.fail('BAD_VALUE', `A comment must be text or a list of texts, not ${describe(value)}`);
}

/** The names that an escaped key must not run into. Only an object with such a key pays for this. */
function unescapedKeys(values: Walk, keys: readonly string[], record: Keyed): Map<string, string> {
  const isUnset = (key: string): boolean => {
    const descriptor = Object.getOwnPropertyDescriptor(record, key);
    return descriptor?.get === undefined && descriptor?.value === undefined;
  };
  const names = keys
    .filter((key) => values.roles.roleOf(key) === 'element' && !isUnset(key))
    .map((key) => values.renamed(key));
  return new Map(names.filter((name) => values.writer.keepsName(name)).map((name) => [name, name]));
}

function checkDistinct({ writer }: Walk, keysByName: Map<string, string>, name: string, key: string): void {
  const rival = keysByName.get(name) ?? key;
  if (rival !== key) {
    writer.fail(
      'BAD_NAME',
      words`The keys ${describe(rival)} and ${describe(key)} would both be named ${describe(name)}; set ${theOption('names')} to "reversible"`,
    );
  }
  keysByName.set(name, key);
}
