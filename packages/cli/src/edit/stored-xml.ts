import { XmlError } from '@bixml/core';
import type { CharacterTest } from '@bixml/edit';
import { createDecoder, declaredLabel, detectEncoding, textOf } from '@bixml/from-xml';

/** A file's text, and the way back to bytes with the same encoding and byte-order mark. */
export interface StoredXml {
  text: string;
  /** Whether new text may hold a character as it is. */
  hasCharacter: CharacterTest;
  toBytes(text: string): Uint8Array;
}

const MULTIPLE_BYTES = ['shift_jis', 'euc-jp', 'iso-2022-jp', 'euc-kr', 'big5', 'gb18030'];
const FIRST_NON_ASCII = 0x80;
const FIRST_AFTER_CONTROLS = 0xa0;

export function readStoredXml(bytes: Uint8Array, chosen: string | undefined): StoredXml {
  const text = textOf(bytes, chosen);
  const encoding = detectEncoding(bytes, chosen);
  if (encoding.startsWith('utf-')) {
    const mark = inUnicode('\ufeff', encoding);
    const kept = mark.equals(bytes.subarray(0, mark.length)) ? '\ufeff' : '';
    return { text, hasCharacter: () => true, toBytes: (changed) => inUnicode(kept + changed, encoding) };
  }
  if (!MULTIPLE_BYTES.includes(encoding)) return { text, ...inSingleBytes(encoding, chosen ?? declaredLabel(bytes)!) };
  if (/[^\0-\x7f]/.test(text))
    throw new XmlError(
      'BAD_ENCODING',
      `The command cannot write ${encoding} beyond ASCII; convert the file to UTF-8 first`,
    );
  return { text, hasCharacter: () => false, toBytes: (changed) => Buffer.from(changed) };
}

function inUnicode(text: string, encoding: string): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text);
  const bytes = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

/** Runtimes only decode these encodings, so the table for the way back is made by decoding each byte. */
function inSingleBytes(encoding: string, label: string): Omit<StoredXml, 'text'> {
  const byteOf = new Map<string, number>();
  for (let byte = FIRST_NON_ASCII; byte <= 0xff; byte++) {
    const { text, isValid } = createDecoder(encoding)(Uint8Array.of(byte), true);
    if (isValid) byteOf.set(text, byte);
  }
  // ASCII and some parts of ISO 8859 are read as the larger code pages of Windows. Other programs would not agree.
  const isReadAsWindows = encoding.startsWith('windows-') && !/125\d|874/.test(label);
  const firstSafe = /ascii|ansi/i.test(label) ? Infinity : isReadAsWindows ? FIRST_AFTER_CONTROLS : FIRST_NON_ASCII;
  return {
    hasCharacter: (character) => (byteOf.get(character) ?? 0) >= firstSafe,
    toBytes: (text) =>
      Buffer.from(
        text.replace(/[^\0-\x7f]/g, (character) => String.fromCharCode(byteOf.get(character)!)),
        'latin1',
      ),
  };
}
