import {
  byteOrderOf,
  describe,
  getOwn,
  readDeclaration,
  skipSpace,
  theOption,
  unicodeFormOf,
  words,
  XmlError,
} from '@bixml/core';
import { compressionOf, SIGNATURE_SIZE } from './compression';
import { asLatin1 } from './decoders';

/** How many bytes are searched for the declaration. */
const HEAD_SIZE = 4096;

/** White space, and then any beginning of a declaration that lacks its end. */
const UNFINISHED_DECLARATION = /^\s*(<(\?(x(m(l[^>]*)?)?)?)?)?$/;

/** Windows code pages that `TextDecoder` knows only under another label. */
const CODE_PAGES: Readonly<Record<string, string>> = {
  874: 'windows-874',
  932: 'shift_jis',
  936: 'gb18030',
  949: 'euc-kr',
  950: 'big5',
  1200: 'utf-16le',
  1201: 'utf-16be',
  10000: 'macintosh',
  20866: 'koi8-r',
  20932: 'euc-jp',
  21866: 'koi8-u',
  50220: 'iso-2022-jp',
  51932: 'euc-jp',
  51949: 'euc-kr',
  54936: 'gb18030',
  65001: 'utf-8',
};
const ISO_8859_CODE_PAGES = 28590;

/** The WHATWG name of the encoding with this label. */
function resolveEncoding(label: string): string {
  const page = /^(?:cp|windows)-?(\d+)$/i.exec(label)?.[1] ?? '';
  const isoPart = Number(page) - ISO_8859_CODE_PAGES;
  const known = isoPart > 0 && isoPart <= 15 ? `iso-8859-${isoPart}` : (getOwn(CODE_PAGES, page) ?? label);
  try {
    const { encoding } = new TextDecoder(known);
    return encoding === 'gbk' ? 'gb18030' : encoding;
  } catch {
    throw unsupported(describe(label));
  }
}

/** Whether more bytes could still change what `detectEncoding` says. */
export function needsMoreBytes(head: Uint8Array): boolean {
  if (head.length < SIGNATURE_SIZE) return true;
  return head.length < HEAD_SIZE && UNFINISHED_DECLARATION.test(asLatin1(head));
}

/** The order is: the caller's choice, a byte-order mark, UTF-16 by its first characters, the declaration, UTF-8. */
export function detectEncoding(head: Uint8Array, chosen: string | undefined): string {
  refuseCompressed(head);
  if (chosen === undefined) return markedEncoding(head) ?? encodingOfDeclared(declaredLabel(head));
  const leavesOrderOpen = unicodeFormOf(chosen) === 'utf-16' && byteOrderOf(chosen) === undefined;
  return leavesOrderOpen && markedEncoding(head) === 'utf-16be' ? 'utf-16be' : resolveEncoding(chosen);
}

/** Whether `detectEncoding` says UTF-8. This never throws. */
export function isUtf8(head: Uint8Array, chosen: string | undefined): boolean {
  try {
    return detectEncoding(head, chosen) === 'utf-8';
  } catch {
    return false;
  }
}

/** The encoding that a byte-order mark shows, or the zero bytes in the first characters of UTF-16. */
export function markedEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0x4c && second === 0x6f && third === 0xa7 && fourth === 0x94) throw unsupported('EBCDIC');
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  if ((isLittleEndian && third === 0 && fourth === 0) || (first === 0 && second === 0 && fourth))
    throw unsupported('UTF-32');
  if (isLittleEndian) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : undefined;
}

/** The encoding that the declaration names, if it is written in 8-bit bytes with no mark before it. */
export function declaredLabel(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, HEAD_SIZE);
  const text = asLatin1(head.subarray(0, head.indexOf('>'.charCodeAt(0)) + 1));
  return readDeclaration(text, skipSpace(text, 0))?.encoding;
}

/** The encoding of 8-bit bytes whose declaration has this label, or none. */
export function encodingOfDeclared(label: string | undefined): string {
  if (label === undefined || /^utf-8$/i.test(label)) return 'utf-8';
  const encoding = resolveEncoding(label);
  // .NET declares UTF-16 in strings that are then saved as UTF-8. Real UTF-16 would have shown in the first bytes.
  return unicodeFormOf(encoding) === 'utf-16' ? 'utf-8' : encoding;
}

/** The label with which 8-bit bytes declare UTF-16, unless it is the `utf-16` that .NET writes into every string. */
export function falseUtf16LabelOf(bytes: Uint8Array): string | undefined {
  const label = declaredLabel(bytes);
  return label !== 'utf-16' && label?.toLowerCase().startsWith('utf-16') ? label : undefined;
}

function refuseCompressed(head: Uint8Array): void {
  const format = compressionOf(head);
  if (format === undefined) return;
  throw new XmlError('BAD_ENCODING', `The input is ${format} data, not text; unpack it first`);
}

function unsupported(name: string): XmlError {
  const advice = words`convert the input to UTF-8, or name its real encoding with ${theOption('encoding')}`;
  return new XmlError('BAD_ENCODING', words`The encoding ${name} is unknown to this runtime; ${advice}`);
}
