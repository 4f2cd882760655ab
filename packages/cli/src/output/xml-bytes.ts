// The last steps of XML on its way out, which the encoder has written as UTF-8.
import { byteOrderOf, unicodeFormOf, XmlError } from '@bixml/core';
import type { WriteOptions } from '@bixml/to-xml';

const LINE_END = Buffer.from('\n');

export function withLineEnd(xml: Uint8Array): Uint8Array {
  return xml.at(-1) === LINE_END[0] ? xml : Buffer.concat([xml, LINE_END]);
}

/** Under a legacy encoding the XML is all ASCII, so only UTF-16 needs other bytes than UTF-8's. */
export function encoderFor({ declaration }: WriteOptions): (xml: Uint8Array) => Uint8Array {
  const encoding = (typeof declaration === 'object' && declaration.encoding) || '';
  const form = unicodeFormOf(encoding);
  if (form === 'utf-32') throw new XmlError('BAD_OPTION', `The command cannot write ${encoding}; use UTF-8 or UTF-16`);
  if (form !== 'utf-16') return (xml) => xml;
  let mark = '\ufeff';
  return (xml) => {
    const bytes = Buffer.from(mark + Buffer.from(xml).toString(), 'utf16le');
    mark = '';
    return byteOrderOf(encoding) === 'big-endian' ? bytes.swap16() : bytes;
  };
}
