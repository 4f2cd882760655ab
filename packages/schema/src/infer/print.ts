import { type SeenElement, type SeenText } from './observations';

const INDENT = '  ';
/** As `@name`, these would mean something else. */
const RESERVED_ATTRIBUTES = ['text', 'cdata', 'comment', 'attributes'];

type Field = [key: string, schema: string];

/** TypeScript source for a module that exports the schema of these roots, its type, and a codec. */
export function printModule(roots: readonly SeenElement[], codecOptions: Record<string, unknown>): string {
  const documentOf = (root: SeenElement, indent: string): string =>
    printObject([[root.name, printElement(root, indent + INDENT)]], indent);
  const schema =
    roots.length === 1
      ? documentOf(roots[0]!, '')
      : `z.union([\n${roots.map((root) => `${INDENT}${documentOf(root, INDENT)},\n`).join('')}])`;
  const options = Object.keys(codecOptions).length === 0 ? '' : `, ${JSON.stringify(codecOptions)}`;
  return [
    "import { xmlCodec } from 'bixml/schema';",
    "import { z } from 'zod';",
    '',
    `export const schema = ${schema};`,
    '',
    'export type Document = z.infer<typeof schema>;',
    '',
    `export const codec = xmlCodec(schema${options});`,
    '',
  ].join('\n');
}

function printElement(element: SeenElement, indent: string): string {
  const isNullable = element.nilCount > 0 && !element.hasNilWithContent;
  const total = element.count + (isNullable ? 0 : element.nilCount);
  const { text, children } = element;
  const fields = printAttributes(element, total, indent + INDENT);
  for (const child of children) {
    const schema = printElement(child, indent + INDENT);
    fields.push([child.name, child.repeats ? `z.array(${schema})` : optionalIf(child.parentCount < total, schema)]);
  }
  if (fields.length > 0 && text.count > 0) fields.push(['@text', printText(text, total)]);
  const scalar = `z.${text.count === total ? (text.type ?? 'string') : 'string'}()`;
  return (fields.length > 0 ? printObject(fields, indent) : scalar) + (isNullable ? '.nullable()' : '');
}

function printAttributes({ attributes }: SeenElement, total: number, indent: string): Field[] {
  const fields = [...attributes].map(([name, seen]): Field => [name, printText(seen, total)]);
  if (RESERVED_ATTRIBUTES.some((name) => attributes.has(name))) return [['@attributes', printObject(fields, indent)]];
  return fields.map(([name, schema]) => [`@${name}`, schema]);
}

function printText({ type, count }: SeenText, total: number): string {
  return optionalIf(count < total, `z.${type}()`);
}

function optionalIf(isOptional: boolean, schema: string): string {
  return isOptional ? `${schema}.optional()` : schema;
}

function printObject(fields: readonly Field[], indent: string): string {
  return `z.object({\n${fields.map((field) => `${indent}${INDENT}${printField(field)}\n`).join('')}${indent}})`;
}

/** No XML name holds a quote, a backslash or a line end, so quotes are all that one needs. */
function printField([key, schema]: Field): string {
  if (key === '__proto__') return '// The samples also have __proto__, which zod cannot hold.';
  return `${/^[A-Za-z_]\w*$/.test(key) ? key : `'${key}'`}: ${schema},`;
}
