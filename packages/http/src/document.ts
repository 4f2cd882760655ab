import { type ElementAdapter, type Resolved, SELF_WRITER, type SelfWriter, type ToXmlOptions } from '@bixml/to-xml';
import { withOriginalKeys, withOwnNameAsText } from './own-name';
import type { XmlRepeater } from './xml-repeater';

export const DEFAULT_ROOT = 'document';

/** `encodeBytes`, or `encode` where a string is needed. */
export type Encoder<Xml> = (data: unknown, options: ToXmlOptions, adapt: ElementAdapter) => Xml;

/** The XML of a response. */
export function writeDocument<Xml>(
  encode: Encoder<Xml>,
  data: unknown,
  options: ToXmlOptions,
  repeaters: readonly XmlRepeater[] = [],
): Xml {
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
  const { root = DEFAULT_ROOT, replacer } = options;
  return encode(data, { ...options, root, replacer: withOriginalKeys(replacer) }, adapt);
}

/** The rows write themselves, so that their name is an element's whatever it looks like, and no option wraps them. */
function rowsOf({ name, rows }: XmlRepeater): Resolved {
  const writer: SelfWriter = {
    elementName: () => undefined,
    write(_, values) {
      values.endAttributes(false);
      values.agenda.each(rows, (row, index) => values.entry(values.writer.nameOf(name), rows, index, row));
    },
  };
  return { [SELF_WRITER as symbol]: writer };
}
