import { isRecord, isWideEncoding, type Rules } from '@bixml/core';
import {
  type ElementAdapter,
  encode,
  type Resolved,
  SELF_WRITER,
  type SelfWriter,
  TO_XML_RULES,
  type ToXmlOptions,
} from '@bixml/to-xml';
import { withOriginalKeys, withOwnNameAsText } from './own-name';
import type { XmlRepeater } from './xml-repeater';

export const DEFAULT_ROOT = 'document';

export const RESPONSE_RULES: Rules<ToXmlOptions> = {
  ...TO_XML_RULES,
  declaration: {
    expected: `${TO_XML_RULES.declaration.expected}, and not UTF-16 or UTF-32, since the body is sent as UTF-8`,
    accepts: (value) =>
      TO_XML_RULES.declaration.accepts(value) && !(isRecord(value) && isWideEncoding(String(value.encoding))),
  },
};

/** The XML of a response. */
export function writeDocument(data: unknown, options: ToXmlOptions, repeaters: readonly XmlRepeater[] = []): string {
  const isZend = (options.convention ?? 'zend') === 'zend';
  /** While rows are being written, the depth of the element that holds them: their text is never a placeholder. */
  let rowsDepth = Infinity;
  const adapt: ElementAdapter = (name, value, depth) => {
    if (depth <= rowsDepth) rowsDepth = Infinity;
    if (typeof value !== 'string') return isZend ? withOwnNameAsText(name, value) : value;
    const repeater = rowsDepth === Infinity ? repeaters.find(({ placeholder }) => placeholder === value) : undefined;
    if (repeater === undefined) return value;
    rowsDepth = depth;
    return rowsOf(repeater);
  };
  return encode(
    data,
    { ...options, root: options.root ?? DEFAULT_ROOT, replacer: withOriginalKeys(options.replacer) },
    adapt,
  );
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
