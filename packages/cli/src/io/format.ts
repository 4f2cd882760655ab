import { FIRST_POSITION, XmlError } from '@bixml/core';

const NEITHER =
  'The input starts as neither XML nor JSON does; remove any text or comment that comes first, or for XML add --repair';

/** Judges by the first character that is not white space. It looks past byte-order marks and UTF-16's zeros. */
export function guessFormat(bytes: Uint8Array): 'xml' | 'json' | undefined {
  const first = String.fromCharCode(bytes.find((byte) => byte > 0x20 && byte < 0x80) ?? 0);
  return first === '<' ? 'xml' : /[[{"\dtfn-]/.test(first) ? 'json' : undefined;
}

/** Refuses input that is neither. */
export function formatOf(bytes: Uint8Array): 'xml' | 'json' {
  const format = guessFormat(bytes);
  if (format !== undefined) return format;
  throw new XmlError('MALFORMED', bytes.length === 0 ? 'The input is empty' : NEITHER, FIRST_POSITION);
}
