// The escapes in a string of JSON.
import { digitOf } from '@bixml/from-xml';
import type { ByteList } from '../bytes/byte-list';
import { BACKSLASH } from '../bytes/codes';
import { putUtf8 } from '../bytes/utf8';
import { doubt } from '../doubt';

const LOWER_U = 0x75;
const [FIRST_SURROGATE, LAST_SURROGATE] = [0xd800, 0xdfff];
const CHARACTERS: Record<string, string> = {
  '"': '"',
  '\\': '\\',
  '/': '/',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
};
/** The same table by codes, with 0 for any other letter. */
const MEANINGS = /* @__PURE__ */ Uint8Array.from(
  { length: 256 },
  (_, letter) => CHARACTERS[String.fromCharCode(letter)]?.charCodeAt(0) ?? 0,
);

/** How many bytes the escape has whose backslash stands here. One that JSON does not have is doubted. */
export function sizeOfEscape(bytes: Uint8Array, at: number): number {
  if (MEANINGS[bytes[at + 1]!] !== 0) return '\\n'.length;
  codeUnitAt(bytes, at);
  return '\\uFFFF'.length;
}

/** Puts the UTF-8 of a string's content into the target. It returns false at a surrogate, which UTF-8 cannot hold alone. */
export function unescapeInto({ bytes }: ByteList, start: number, end: number, target: ByteList): boolean {
  target.size = 0;
  target.reserve(end - start);
  for (let at = start; at < end;) {
    const byte = bytes[at]!;
    if (byte !== BACKSLASH) {
      target.put(byte);
      at++;
      continue;
    }
    const letter = bytes[at + 1]!;
    const code = letter === LOWER_U ? codeUnitAt(bytes, at) : MEANINGS[letter]!;
    if (code >= FIRST_SURROGATE && code <= LAST_SURROGATE) return false;
    putUtf8(target, code);
    at += letter === LOWER_U ? '\\uFFFF'.length : '\\n'.length;
  }
  return true;
}

/** The number in an escape such as `\u00e9`. */
function codeUnitAt(bytes: Uint8Array, at: number): number {
  let code = bytes[at + 1] === LOWER_U ? 0 : doubt();
  for (let place = '\\u'.length; place < '\\uFFFF'.length; place++) {
    const digit = digitOf(bytes[at + place]!);
    code = digit < 16 ? code * 16 + digit : doubt();
  }
  return code;
}
