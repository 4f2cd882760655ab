// Under the convention of fast-xml-parser, a key such as `?xml-stylesheet` is a processing instruction, and `?xml` the declaration.
import { builtInKindOf, describe, isRecord, isWideEncoding, XmlError } from '@bixml/core';
import type { ToXmlOptions } from '../options';
import { DECLARATION_RULES, type DeclarationOptions } from '../write/settings';
import { keyRolesOf } from './key-roles';
import { entriesOf, isContainer, type Keyed, type Resolved } from './resolved';
import type { ValueWalk } from './walk';

export const DECLARATION_KEY = '?xml';

/** The options with the declaration that the value has, unless they give one. It must be known before anything is escaped. */
export function withDeclarationOf<Options extends ToXmlOptions>(value: unknown, options: Options): Options {
  if (options.convention !== 'fast-xml-parser' || !keyRolesOf(options).hasInstructions) return options;
  const given = memberOf(value, DECLARATION_KEY);
  if (given === undefined || (options.declaration ?? true) !== true) return options;
  const [version, encoding, standalone] = ['version', 'encoding', 'standalone'].map((name) =>
    memberOf(given, `@_${name}`),
  );
  const declaration = {
    // fast-xml-parser can read "1.0" as a number.
    version: typeof version === 'number' ? version.toFixed(1) : version,
    // The result is a string or UTF-8, whatever the document once was.
    encoding: typeof encoding === 'string' && isWideEncoding(encoding) ? undefined : encoding,
    standalone: standalone === 'yes' || standalone === 'no' ? standalone === 'yes' : standalone,
  };
  for (const name of ['version', 'encoding', 'standalone'] as const) {
    if (declaration[name] === undefined || DECLARATION_RULES[name].accepts(declaration[name])) continue;
    const reason = `${describe(declaration[name])} cannot be the ${name} in an XML declaration`;
    throw new XmlError('BAD_VALUE', reason, { path: `/${DECLARATION_KEY}/@_${name}` });
  }
  return { ...options, declaration: declaration as DeclarationOptions };
}

function memberOf(holder: unknown, key: string): unknown {
  if (builtInKindOf(holder) === 'Map') return (holder as Map<unknown, unknown>).get(key);
  return isRecord(holder) ? holder[key] : undefined;
}

/** Writes the instruction under a key, or one for each entry if that is a list. */
export function writeInstructions(values: ValueWalk, record: Keyed, key: string): void {
  const { source, writer } = values;
  const value = source.read(record, key, record[key]);
  const entries = Array.isArray(value) ? value.map((entry, index) => source.read(value, index, entry)) : [value];
  for (const entry of entries) {
    if (values.isLeftOut(entry)) continue;
    writer.instruction(key.slice('?'.length), contentOf(values, entry));
    if (writer.depth === 0) writer.checkedMarkup('\n');
  }
}

/** An instruction's text, which fast-xml-parser has read as attributes. */
function contentOf({ source, writer, roles }: ValueWalk, value: Resolved): string {
  if (!isContainer(value)) return value ?? '';
  const { keys, record } = entriesOf(value as Keyed);
  const parts = keys.map((key) => {
    const text = source.readScalar(record, key, record[key], 'A part of a processing instruction');
    if (text === undefined || key === roles.textKey) return text;
    const name =
      roles.attributeNameOf(key) ??
      writer.fail('BAD_VALUE', `A processing instruction holds only attributes and text, not ${describe(key)}`);
    return `${name}="${writer.escaper.attribute(text)}"`;
  });
  return parts.filter(Boolean).join(' ');
}
