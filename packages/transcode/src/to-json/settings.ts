import { type FromXmlStreamOptions, ZEND_DEPTH } from '@bixml/from-xml';

/** Told of the first element whose value does not hold the order of its content, and whether that has text. */
export type OnLostOrder = (path: readonly string[], hasText: boolean) => void;

export interface TranscodeSettings {
  ignoreAttributes: boolean;
  xmlns: boolean;
  maxDepth: number;
  onLostOrder: OnLostOrder | undefined;
}

/** The options that the short way follows, or that act only on what it doubts anyway. */
const KNOWN_OPTIONS: readonly string[] = [
  ...['ignoreAttributes', 'xmlns', 'maxDepth', 'each', 'multipleRoots', 'maxRecordSize'],
  ...['encoding', 'entities', 'doctypeEntities', 'maxEntityExpansion'],
];

/** Gives `undefined` if any other option is set. */
export function settingsFor(
  options: Partial<FromXmlStreamOptions>,
  onLostOrder?: OnLostOrder,
): TranscodeSettings | undefined {
  for (const name in options) {
    if (options[name as keyof typeof options] !== undefined && !KNOWN_OPTIONS.includes(name)) return undefined;
  }
  const { ignoreAttributes = false, xmlns = true, maxDepth = ZEND_DEPTH } = options;
  return { ignoreAttributes, xmlns, maxDepth, onLostOrder };
}
