import { getOwn } from '@bixml/core';
import type { XmlObject, XmlValue } from '@bixml/from-xml';
import type { UniformField, UniformShape } from '@bixml/schema/infer';
import { JsonLinesWriter } from '../output/json-lines-writer';

/** DuckDB looks at this many records to learn the columns. */
export const SAMPLED_RECORDS = 20_480;

/** A field of the shape, ready to be written. */
interface Column extends Omit<UniformField, 'shape'> {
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
export class UniformWriter extends JsonLinesWriter {
  private count = 0;
  private readonly top: Column;

  constructor(shape: UniformShape) {
    super();
    this.top = columnOf({ key: '', shape }, '');
  }

  /** The keys that had their first value only after the sampled records. Those inside such a key are not listed. */
  lateKeys({ content }: Column = this.top): { path: string; record: number }[] {
    if (typeof content === 'string') return [];
    return content.all.flatMap((column) => {
      const { path, firstRecord: record = 0 } = column;
      return record > SAMPLED_RECORDS ? [{ path, record }] : content.byKey ? [] : this.lateKeys(column);
    });
  }

  protected override record(value: XmlValue): void {
    this.count++;
    this.entry(value, this.top);
  }

  private member(value: XmlValue | undefined, column: Column): void {
    if (!column.isList) return this.entry(value, column);
    const entries = Array.isArray(value) ? value : value === undefined ? [] : [value];
    this.ascii('[');
    for (let index = 0; index < entries.length; index++) {
      if (index > 0) this.ascii(',');
      this.entry(entries[index], column);
    }
    this.ascii(']');
  }

  private entry(value: XmlValue | undefined, column: Column): void {
    const { content } = column;
    if (value === undefined || value === null || (value === '' && content === 'literal')) return this.ascii('null');
    column.firstRecord ??= this.count;
    if (typeof content === 'object') this.columns(value as XmlObject | string, content);
    else if (content === 'literal') this.ascii(value as string);
    else this.string(value as string);
  }

  private columns(value: XmlObject | string, { all, byKey }: Columns): void {
    const isText = typeof value === 'string';
    const columns = byKey === undefined ? all : isText ? [] : Object.keys(value).flatMap((key) => byKey.get(key) ?? []);
    this.ascii('{');
    for (const column of columns) {
      if (column !== columns[0]) this.ascii(',');
      this.string(column.key);
      this.ascii(':');
      this.member(!isText ? getOwn(value, column.key) : column.isText && value !== '' ? value : undefined, column);
    }
    this.ascii('}');
  }
}

function columnOf({ shape, ...field }: UniformField, path: string): Column {
  const { key, isList = false, isText = false } = field;
  const content = typeof shape === 'string' ? shape : columnsOf(shape, path);
  return { key, isList, isText, path, content, firstRecord: undefined };
}

function columnsOf({ fields, isMap }: Exclude<UniformShape, string>, path: string): Columns {
  const all = fields.map((field) => columnOf(field, `${path}/${field.key}`));
  return { all, byKey: isMap ? new Map(all.map((column) => [column.key, column])) : undefined };
}
