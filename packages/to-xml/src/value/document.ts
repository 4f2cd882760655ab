import { builtInKindOf, type XmlError } from '@bixml/core';
import type { EncodeOptions } from '../options';
import { writerSettings } from '../write/settings';
import type { SinkClass } from '../write/sink';
import { XmlWriter } from '../write/writer';
import { DECLARATION_KEY, writeInstructions } from './instructions';
import { declarationsOf } from './namespaces';
import { OrderedContent } from './ordered-content';
import { type ElementValue, Entries, entriesOf, isContainer, isList, type Keyed } from './resolved';
import { selfWriterOf } from './self-writer';
import type { ValueWriter } from './value-writer';

const DEFAULT_ROOT = 'root';

export function writerFor<Result = string>(options: EncodeOptions, Sink?: SinkClass<Result>): XmlWriter<Result> {
  const onPrefixFault = options.namespaces === undefined ? options.onUndeclaredPrefix : raise;
  return new XmlWriter(writerSettings(options, options.names ?? 'readable', onPrefixFault), Sink);
}

function raise(error: XmlError): never {
  throw error;
}

/** Writes the whole document. */
export function writeDocument(values: ValueWriter, given: unknown): void {
  const value = values.source.readContent({ '': given }, '', given);
  values.writer.declaration();
  writeAsRoot(values, given, values.roles.hasInstructions ? afterProlog(values, value) : value);
}

/** Writes the instructions among the outermost keys, which belong before the root, and gives the value without them. */
function afterProlog(values: ValueWriter, value: ElementValue): ElementValue {
  if (!isContainer(value) || isList(value) || selfWriterOf(value) !== undefined) return value;
  const { keys, record } = entriesOf(value);
  const instructions = keys.filter((key) => values.roles.roleOf(key) === 'instruction');
  for (const key of instructions) {
    values.writer.path.push(key);
    if (key !== DECLARATION_KEY) writeInstructions(values, record, key);
    values.writer.path.pop();
  }
  const others = keys.filter((key) => values.roles.roleOf(key) !== 'instruction');
  return new Entries(others, record);
}

/** Finds the root that a value has or needs, and writes it. */
function writeAsRoot(values: ValueWriter, given: unknown, value: ElementValue): void {
  const name = values.options.root ?? classNameOf(given);
  if (name !== undefined || !isContainer(value) || isList(value)) return writeRoot(values, name, given, value);
  if (selfWriterOf(value) !== undefined) return writeRoot(values, classNameOf(value), given, value);
  const { keys, record } = entriesOf(value);
  if (keys.length !== 1 || !values.roles.mayNameElement(keys[0]!)) return writeRoot(values, undefined, given, value);
  values.source.enter(given, value);
  writeOnlyKey(values, record, keys[0]!);
}

/** Writes all that comes before the records of a stream. */
export function startRecords(values: ValueWriter): void {
  values.writer.declaration();
  startRoot(values, values.options.root ?? DEFAULT_ROOT);
  values.endAttributes(false);
}

/** An object's one key is the root, unless its value is left out or is a list. */
function writeOnlyKey(values: ValueWriter, record: Keyed, key: string): void {
  const { writer, source } = values;
  writer.path.push(key);
  const given = record[key];
  const isChildrenKey = values.roles.roleOf(key) === 'children';
  const value = isChildrenKey ? source.read(record, key, given) : source.readContent(record, key, given);
  if (values.isLeftOut(value)) return writeRoot(values, undefined, undefined, undefined);
  if (!isList(value)) return writeRoot(values, values.renamed(key), given, value);
  startRoot(values, DEFAULT_ROOT);
  values.endAttributes(false);
  if (isChildrenKey) new OrderedContent(values, given, value as unknown[]).write();
  else values.child(writer.nameOf(values.renamed(key)), given, value);
  values.endElement();
}

function writeRoot(values: ValueWriter, name = DEFAULT_ROOT, given: unknown, value: ElementValue): void {
  startRoot(values, name);
  values.content(given, values.adapted(name, value, 0));
  values.endElement();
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

/** Writes all that comes between the declaration and the root's own attributes. */
function startRoot(values: ValueWriter, rootName: string): void {
  const { writer, nil } = values;
  const { instructions = [], doctype, rootAttributes, namespaces } = values.options;
  const name = writer.nameOf(rootName);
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
  if (namespaces !== undefined || nil !== undefined) declareAfterAttributes(values, declarationsOf(namespaces ?? {}));
}

/** The declarations that the options ask for come last, since they give way to those that the value has. */
function declareAfterAttributes(values: ValueWriter, declarations: Map<string, string>): void {
  const { writer, nil } = values;
  for (const [attribute, uri] of declarations) nil?.noteAttribute(attribute, uri);
  values.afterAttributes = () => {
    for (const [attribute, uri] of declarations) {
      const name = writer.nameOf(attribute);
      if (!writer.hasAttribute(name.text)) writer.attribute(name, uri);
    }
    nil?.declareOnRoot();
  };
}
