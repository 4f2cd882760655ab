import type { InferredField, InferredShape } from './shapes';
import { nameSharedShapes } from './sharing';
import type { TextType } from './text-types';

const INDENT = '  ';
const IN_ANY_ORDER = `/** Keeps the children in the order of the document or value. Without it, they are written in the order of the schema. */
const inAnyOrder = <Schema extends z.core.SomeType>(schema: Schema) => z.looseObject({}).and(schema);`;

/** TypeScript source for a module that exports the schema of documents with these roots, its type, and a codec. */
export function printCodecModule(roots: readonly InferredField[], options: object): string {
  const printer = new ZodPrinter(roots);
  const documents = roots.map((root) => printer.object([root]));
  return printModule(
    ["import { xmlCodec } from 'bixml/schema';"],
    printer,
    printUnion(documents),
    'export type Document = z.infer<typeof schema>;',
    `export const codec = xmlCodec(schema${printOptions(options)});`,
  );
}

/** TypeScript source for a module that exports the schema of one record, its type, and a function that streams them. */
export function printRecordsModule(record: InferredField, each: string | readonly string[], options: object): string {
  const printer = new ZodPrinter([record]);
  const patterns = JSON.stringify(each.length === 1 ? each[0] : each);
  return printModule(
    ["import type { XmlSource } from 'bixml';", "import { xmlRecords } from 'bixml/schema';"],
    printer,
    printer.type(record),
    'export type Item = z.infer<typeof schema>;',
    `export const records = (source: XmlSource) => xmlRecords(source, ${patterns}, schema${printOptions(options)});`,
  );
}

function printModule(imports: string[], printer: ZodPrinter, schema: string, ...exports: string[]): string {
  const head = [...imports, "import { z } from 'zod';"].join('\n');
  const helpers = printer.usesAnyOrder ? [IN_ANY_ORDER] : [];
  return `${[head, ...helpers, ...printer.definitions, `export const schema = ${schema};`, ...exports].join('\n\n')}\n`;
}

function printOptions(options: object): string {
  return Object.keys(options).length === 0 ? '' : `, ${JSON.stringify(options)}`;
}

class ZodPrinter {
  /** The constants for the shapes that have names. */
  readonly definitions: string[] = [];
  usesAnyOrder = false;
  private readonly names: Map<InferredShape, string>;
  private readonly defined = new Set<InferredShape>();

  constructor(tops: readonly InferredField[]) {
    this.names = nameSharedShapes(tops);
    for (const [shape, name] of this.names) {
      this.definitions.push(`const ${name} = ${this.shape(shape)};`);
      this.defined.add(shape);
    }
  }

  object(fields: readonly InferredField[]): string {
    return `z.object({${block(fields.map((field) => this.field(field)))}})`;
  }

  type({ type, isNullable, occurs }: InferredField): string {
    if (Array.isArray(type)) return `z.array(${printUnion(type.map((entry) => this.entry(entry)))})`;
    const plain = typeof type === 'string' ? printSimpleType(type) : (this.names.get(type) ?? this.shape(type));
    const one = isNullable ? `${plain}.nullable()` : plain;
    if (occurs !== 'repeated') return occurs === 'optional' ? `${one}.optional()` : one;
    // TypeScript cannot work out `z.array(X.nullable())` where X is recursive, but it can with the method.
    return isNullable && this.names.has(type as InferredShape) ? `${one}.array()` : `z.array(${one})`;
  }

  private shape({ fields, hasAnyOrder = false }: InferredShape): string {
    this.usesAnyOrder ||= hasAnyOrder;
    return hasAnyOrder ? `inAnyOrder(${this.object(fields)})` : this.object(fields);
  }

  /** No XML name holds a quote, a backslash or a line end, so quotes are all that one needs. */
  private field(field: InferredField): string {
    if (field.key === '__proto__') return '// The samples also have __proto__, which zod cannot hold.';
    const key = /^[A-Za-z_]\w*$/.test(field.key) ? field.key : `'${field.key}'`;
    const shape = field.type as InferredShape;
    // A getter is how zod refers to a constant that is not defined yet.
    const isAhead = this.names.has(shape) && !this.defined.has(shape);
    return isAhead ? `get ${key}() { return ${this.type(field)}; },` : `${key}: ${this.type(field)},`;
  }

  private entry(entry: InferredField): string {
    if (entry.key === '') return this.type(entry);
    // A record is the one schema that takes this name, though it leaves it out.
    if (entry.key === '__proto__') return 'z.record(z.string(), z.never())';
    const field = this.field(entry);
    return field.includes('\n') ? `z.object({${block([field])}})` : `z.object({ ${field.slice(0, -1)} })`;
  }
}

function printSimpleType(type: TextType | 'record'): string {
  return type === 'record' ? 'z.record(z.string(), z.string())' : `z.${type}()`;
}

function printUnion(options: readonly string[]): string {
  return options.length === 1 ? options[0]! : `z.union([${block(options.map((option) => `${option},`))}])`;
}

/** The lines between two brackets. */
function block(lines: readonly string[]): string {
  return `${`\n${lines.join('\n')}`.replaceAll('\n', `\n${INDENT}`)}\n`;
}
