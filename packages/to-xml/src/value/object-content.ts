import { describe } from '@bixml/core';
import type { Role } from './key-roles';
import type { Resolved } from './resolve';
import type { ValueWriter } from './value-writer';

type Keyed = Readonly<Record<string, unknown>>;

/** Writes an object's keys into the open element: attributes in a first pass, all else in key order in a second. */
export function writeObject(values: ValueWriter, keys: readonly string[], record: Keyed): void {
  const { writer, roles } = values;
  const { path } = writer;
  let text: string | undefined;
  let cdata: string | undefined;
  /** Keys that look like attributes but hold no scalar. No value may be read twice: a getter or the replacer would notice. */
  let lookalikes: Map<string, [unknown, Resolved]> | undefined;
  let hasSpecialKeys = false;

  for (const key of keys) {
    const role = roles.roleOf(key);
    if (role === 'element') continue;
    hasSpecialKeys = true;
    if (role === 'comment') continue;
    const given = record[key];
    path.push(key);
    if (role === 'text') text = values.source.readScalar(record, key, given, 'Text');
    else if (role === 'cdata') cdata = values.source.readScalar(record, key, given, 'CDATA');
    else {
      const value = values.source.read(record, key, given);
      if (role === 'attributes') values.attributes(given, value);
      else if (typeof value === 'string') values.attribute(key.slice(roles.attributePrefix!.length), value);
      else if (value) (lookalikes ??= new Map()).set(key, [given, value]);
    }
    path.pop();
  }
  values.endAttributes(Boolean(text) || cdata !== undefined);

  let keysByName: Map<string, string> | undefined;
  for (const key of keys) {
    const role: Role = hasSpecialKeys ? roles.roleOf(key) : 'element';
    const lookalike = lookalikes?.get(key);
    if (role === 'attributes' || (role === 'attribute' && lookalike === undefined)) continue;
    path.push(key);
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
    path.pop();
  }
}

function writeComments(values: ValueWriter, record: Keyed, key: string): void {
  const value = values.source.read(record, key, record[key]);
  if (!Array.isArray(value)) return writeComment(values, value);
  value.forEach((entry, index) => writeComment(values, values.source.read(value, index, entry)));
}

function writeComment({ writer }: ValueWriter, value: Resolved): void {
  if (typeof value === 'string') writer.comment(value);
  else if (value) writer.fail('BAD_VALUE', `A comment must be text or a list of texts, not ${describe(value)}`);
}

/** The names that an escaped key must not run into. Only an object with such a key pays for this. */
function unescapedKeys(values: ValueWriter, keys: readonly string[], record: Keyed): Map<string, string> {
  const isUnset = (key: string): boolean => {
    const descriptor = Object.getOwnPropertyDescriptor(record, key);
    return descriptor?.get === undefined && descriptor?.value === undefined;
  };
  const names = keys
    .filter((key) => values.roles.roleOf(key) === 'element' && !isUnset(key))
    .map((key) => values.renamed(key));
  return new Map(names.filter((name) => values.writer.keepsName(name)).map((name) => [name, name]));
}

function checkDistinct({ writer }: ValueWriter, keysByName: Map<string, string>, name: string, key: string): void {
  const rival = keysByName.get(name) ?? key;
  if (rival !== key) {
    writer.fail(
      'BAD_NAME',
      `The keys ${describe(rival)} and ${describe(key)} would both be named ${describe(name)}; set the option names to "reversible"`,
    );
  }
  keysByName.set(name, key);
}
