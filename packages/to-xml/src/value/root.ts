import { builtInKindOf } from '@bixml/core';
import type { ToXmlOptions } from '../options';
import { Entries, type Resolved } from './resolved';
import { selfWriterOf } from './self-writer';
import type { ValueWriter } from './value-writer';

/** The root element: its name, and its content as given and as resolved. */
export interface Root {
  name: string;
  given: unknown;
  value: Resolved;
  /** For an object whose one key has been read and cannot be the root: writes that key. */
  writeOnlyChild?: () => void;
}

export const DEFAULT_ROOT = 'root';

export function findRoot(values: ValueWriter, given: unknown, rootOption: string | undefined): Root {
  const value = values.source.read({ '': given }, '', given);
  const name = rootOption ?? classNameOf(given);
  if (name !== undefined || typeof value !== 'object' || value === null || Array.isArray(value))
    return { name: name ?? DEFAULT_ROOT, given, value };
  const selfWriter = selfWriterOf(value);
  if (selfWriter !== undefined) return { name: classNameOf(value) ?? DEFAULT_ROOT, given, value };
  const { keys, record } = value instanceof Entries ? value : { keys: Object.keys(value), record: value };
  if (keys.length !== 1 || values.roles.roleOf(keys[0]!) !== 'element') return { name: DEFAULT_ROOT, given, value };
  values.source.enter(given, value);
  return rootOfOnlyKey(values, record, keys[0]!);
}

function rootOfOnlyKey(values: ValueWriter, record: Readonly<Record<string, unknown>>, key: string): Root {
  values.writer.path.push(key);
  const given = record[key];
  const value = values.source.read(record, key, given);
  if (values.isLeftOut(value)) return { name: DEFAULT_ROOT, given: undefined, value: undefined };
  if (!Array.isArray(value)) return { name: values.renamed(key), given, value };
  const writeOnlyChild = (): void => values.child(values.writer.nameOf(values.renamed(key)), given, value);
  return { name: DEFAULT_ROOT, given: undefined, value: undefined, writeOnlyChild };
}

function classNameOf(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const prototype = Object.getPrototypeOf(value) as { constructor?: unknown } | null;
  if (prototype === Object.prototype || prototype === null) return undefined;
  const className =
    typeof prototype.constructor === 'function' && builtInKindOf(value) === 'Object' ? prototype.constructor.name : '';
  return (
    selfWriterOf(value)?.elementName(value) ?? (className === '' || className === 'Object' ? undefined : className)
  );
}

/** Writes all that comes before the root's own attributes. */
export function startDocument(values: ValueWriter, rootName: string, options: ToXmlOptions): void {
  const { writer, nil } = values;
  const { instructions = [], doctype, rootAttributes } = options;
  const name = writer.nameOf(rootName);
  writer.declaration();
  for (const instruction of instructions) {
    writer.instruction(instruction.name, instruction.value ?? '');
    writer.checkedMarkup('\n');
  }
  if (doctype !== undefined) {
    writer.doctype({ ...doctype, name: doctype.name ?? name.text });
    writer.checkedMarkup('\n');
  }
  writer.startElement(name);
  if (rootAttributes !== undefined) values.attributes(rootAttributes, rootAttributes);
  if (nil !== undefined) values.afterAttributes = () => nil.declareOnRoot();
}
