import { getOwn } from '@bixml/core';
import type { XmlObject, XmlValue } from '@bixml/from-xml';
import type { UniformField, UniformShape } from '@bixml/schema/infer';

/** DuckDB looks at this many records to learn the columns. */
export const SAMPLED_RECORDS = 20_480;

const NEEDS_ESCAPE = /["\\\0-\x1f]/;

/** A field of the shape, ready to be written. */
interface Column extends Omit<UniformField, 'shape'> {
  /** The key in JSON, with its colon. */
  label: string;
  path: string;
  content: 'string' | 'literal' | Columns;
  /** The number of the first record in which it has a value. */
  firstRecord: number | undefined;
}

interface Columns {
  all: Column[];
  /** Only where missing keys are not filled in. */
  byKey: Map<string, Column> | undefined;
}

/** Writes values as JSON of one shape. It writes the text itself, since a number must keep its digits. */
export class UniformWriter {
  private count = 0;
  private readonly top: Column;

  constructor(shape: UniformShape) {
    this.top = columnOf({ key: '', shape }, '');
  }

  write(value: XmlValue): string {
    this.count++;
    return this.entry(value, this.top);
  }

  /** The keys that had their first value only after the sampled records. Those inside such a key are not listed. */
  lateKeys({ content }: Column = this.top): { path: string; record: number }[] {
    if (typeof content === 'string') return [];
    return content.all.flatMap((column) => {
      const { path, firstRecord: record = 0 } = column;
      return record > SAMPLED_RECORDS ? [{ path, record }] : content.byKey ? [] : this.lateKeys(column);
    });
  }

  private member(value: XmlValue | undefined, column: Column): string {
    if (!column.isList) return this.entry(value, column);
    if (value === undefined) return '[]';
    return `[${Array.isArray(value) ? value.map((entry) => this.entry(entry, column)).join(',') : this.entry(value, column)}]`;
  }

  private entry(value: XmlValue | undefined, column: Column): string {
    const { content } = column;
    if (value === undefined || value === null || (value === '' && content === 'literal')) return 'null';
    column.firstRecord ??= this.count;
    if (typeof content === 'object') return this.object(value as XmlObject | string, content);
    if (content === 'literal') return value as string;
    return NEEDS_ESCAPE.test(value as string) ? JSON.stringify(value) : `"${value}"`;
  }

  private object(value: XmlObject | string, { all, byKey }: Columns): string {
    const isText = typeof value === 'string';
    const columns = byKey === undefined ? all : isText ? [] : Object.keys(value).flatMap((key) => byKey.get(key) ?? []);
    let json = '';
    for (const column of columns) {
      const member = !isText ? getOwn(value, column.key) : column.isText && value !== '' ? value : undefined;
      json += (json === '' ? column.label : `,${column.label}`) + this.member(member, column);
    }
    return `{${json}}`;
  }
}

function columnOf({ shape, ...field }: UniformField, path: string): Column {
  const { key, isList = false, isText = false } = field;
  const content = typeof shape === 'string' ? shape : columnsOf(shape, path);
  return { key, isList, isText, label: `${JSON.stringify(key)}:`, path, content, firstRecord: undefined };
}

function columnsOf({ fields, isMap }: Exclude<UniformShape, string>, path: string): Columns {
  const all = fields.map((field) => columnOf(field, `${path}/${field.key}`));
  return { all, byKey: isMap ? new Map(all.map((column) => [column.key, column])) : undefined };
}
