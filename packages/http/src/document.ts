import { checkArgument, describe, hasMethod, isRecord, type Rules, STRING, XmlError } from '@bixml/core';
import {
  type ElementAdapter,
  encode,
  Entries,
  type Resolved,
  SELF_WRITER,
  type SelfWriter,
  TO_XML_RULES,
  type ToXmlOptions,
} from '@bixml/to-xml';

export const DEFAULT_ROOT = 'document';

export const RESPONSE_RULES: Rules<ToXmlOptions> = {
  ...TO_XML_RULES,
  declaration: {
    expected: `${TO_XML_RULES.declaration.expected}, and not UTF-16 or UTF-32, since the body is sent as UTF-8`,
    accepts: (value) =>
      TO_XML_RULES.declaration.accepts(value) &&
      !(isRecord(value) && /^(utf-?(16|32)|ucs|unicode)/i.test(String(value.encoding))),
  },
};

/** Fills each element whose whole value is `placeholder` with one child, called `name`, for each row. */
export class XmlRepeater {
  readonly placeholder: string;
  readonly name: string;
  readonly rows: readonly unknown[];

  constructor(placeholder: string, name: string, rows: Iterable<unknown>) {
    checkArgument('The placeholder', placeholder, STRING);
    checkArgument('The name', name, STRING);
    if (!hasMethod(rows, Symbol.iterator))
      throw new XmlError('BAD_VALUE', `The rows must be an iterable, not ${describe(rows)}`);
    this.placeholder = placeholder;
    this.name = name;
    this.rows = [...rows];
  }
}

/** The XML of a response. */
export function writeDocument(data: unknown, options: ToXmlOptions, repeaters: readonly XmlRepeater[] = []): string {
  /** While rows are being written, the depth of the element that holds them: their text is never a placeholder. */
  let rowsDepth = Infinity;
  const adapt: ElementAdapter = (name, value, depth) => {
    if (depth <= rowsDepth) rowsDepth = Infinity;
    if (typeof value !== 'string') return withOwnNameAsText(name, value, options);
    const repeater = rowsDepth === Infinity ? repeaters.find(({ placeholder }) => placeholder === value) : undefined;
    if (repeater === undefined) return value;
    rowsDepth = depth;
    return rowsOf(repeater);
  };
  return encode(data, { ...options, root: options.root ?? DEFAULT_ROOT }, adapt);
}

/** The rows write themselves, so that their name is an element's whatever it looks like, and no option wraps them. */
function rowsOf({ name, rows }: XmlRepeater): Resolved {
  const writer: SelfWriter = {
    elementName: () => undefined,
    write(_, values) {
      values.endAttributes(false);
      rows.forEach((row, index) => values.entry(values.writer.nameOf(name), rows, index, row));
    },
  };
  return { [SELF_WRITER as symbol]: writer };
}

/** `{ price: { '@currency': 'EUR', price: 5 } }` is how the PHP library gives text to an element with attributes. */
function withOwnNameAsText(name: string, value: Resolved, { convention = 'zend' }: ToXmlOptions): Resolved {
  if (convention !== 'zend' || typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const record = value instanceof Entries ? value.record : value;
  if (!Object.hasOwn(record, name)) return value;
  const keys = value instanceof Entries ? value.keys : Object.keys(record);
  const own = record[name];
  const isScalar = typeof own !== 'object' || own === null || own instanceof Date;
  const hasAttribute = keys.some((key) => key.startsWith('@') && key !== '@comment');
  if (!isScalar || !hasAttribute || keys.includes('@text') || keys.includes('@cdata')) return value;
  return new Entries(
    keys.map((key) => (key === name ? '@text' : key)),
    { ...record, '@text': own },
  );
}
