import {
  type ChunkDecoder,
  createDecoder,
  createLossyDecoder,
  createUtf8Splitter,
  decodeUtf8,
  joinBytes,
  type LossyDecoder,
  NO_BYTES,
} from '@bixml/from-xml';
import { CUT_CHARACTER_MARK, INVALID_BYTES_MARK, markByte } from './marks';

/** The encodings, other than Unicode's own, in which a character or an escape sequence can be longer than two bytes. */
const WITH_LONG_SEQUENCES = ['gb18030', 'euc-jp', 'iso-2022-jp'];
const LONGEST_SEQUENCE = 4;
const GREATER_THAN = 0x3e;

/** A decoder that never stops: it writes a mark for what is invalid, and goes on. */
export function createMarkingDecoder(encoding: string): ChunkDecoder {
  const decode = encoding === 'utf-8' ? createForUtf8() : createForOthers(encoding);
  const decodeSafely = WITH_LONG_SEQUENCES.includes(encoding) ? withoutShortChunks(decode) : decode;
  return (bytes, isLast) => ({ text: decodeSafely(bytes, isLast), isValid: true });
}

/**
 * Node's decoder sizes its output by the length of the chunk alone. If a very short chunk shows that a long sequence from the
 * chunk before was invalid, the output does not fit, and it throws. So a chunk that may end inside a sequence, as one that ends
 * with `>` cannot, leaves its last bytes to the next chunk.
 */
function withoutShortChunks(decode: LossyDecoder): LossyDecoder {
  let carried: Uint8Array = NO_BYTES;
  return (chunk, isLast) => {
    const bytes = joinBytes(carried, chunk);
    const end = isLast || bytes.at(-1) === GREATER_THAN ? bytes.length : lengthToDecodeNow(bytes);
    carried = bytes.slice(end);
    return decode(bytes.subarray(0, end), isLast);
  };
}

/** Neither the part that is decoded now nor the part that is left may be shorter than a sequence. */
function lengthToDecodeNow({ length }: Uint8Array): number {
  return length < 2 * LONGEST_SEQUENCE ? 0 : length - LONGEST_SEQUENCE;
}

function createForUtf8(): LossyDecoder {
  const takeWhole = createUtf8Splitter();
  const decode = (bytes: Uint8Array): string => decodeUtf8(bytes) ?? markInvalidUtf8(bytes);
  return (bytes, isLast) => {
    const text = decode(takeWhole(bytes, false));
    const rest = isLast ? takeWhole(NO_BYTES, true) : NO_BYTES;
    if (rest.length === 0) return text;
    return text + (isLeadByte(rest[0]!) ? CUT_CHARACTER_MARK : decode(rest));
  };
}

function markInvalidUtf8(bytes: Uint8Array): string {
  const parts: string[] = [];
  let validFrom = 0;
  for (let index = 0; index < bytes.length;) {
    const size = sizeOfCharacterAt(bytes, index);
    if (size > 0) index += size;
    else {
      if (index > validFrom) parts.push(decodeUtf8(bytes.subarray(validFrom, index))!);
      parts.push(markByte(bytes[index]!));
      validFrom = ++index;
    }
  }
  return parts.join('') + decodeUtf8(bytes.subarray(validFrom))!;
}

function isLeadByte(byte: number): boolean {
  return byte >= 0xc2 && byte <= 0xf4;
}

/** How many bytes the character at `index` has, by [the syntax of UTF-8](https://www.rfc-editor.org/rfc/rfc3629#section-4); 0 if it is invalid. */
function sizeOfCharacterAt(bytes: Uint8Array, index: number): number {
  const lead = bytes[index]!;
  if (!isLeadByte(lead)) return lead < 0x80 ? 1 : 0;
  // After four of the lead bytes the range is narrower, which rules out overlong forms, surrogates and codes past U+10FFFF.
  let least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  const size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let next = index + 1; next < index + size; next++) {
    const byte = bytes[next] ?? 0;
    if (byte < least || byte > most) return 0;
    least = 0x80;
    most = 0xbf;
  }
  return size;
}

/**
 * A lossy decoder writes U+FFFD for invalid bytes, but UTF-16 and GB18030 can also spell that character. For them the
 * strict decoder runs beside it, and only from the first true fault on does each U+FFFD count as one.
 */
function createForOthers(encoding: string): LossyDecoder {
  const decodeLossy = createLossyDecoder(encoding);
  let decodeStrictly = /^(utf-16|gb18030)/.test(encoding) ? createDecoder(encoding) : undefined;
  return (bytes, isLast) => {
    const lossy = decodeLossy(bytes, false);
    const { text = '', isValid = false } = decodeStrictly?.(bytes, false) ?? {};
    if (!isValid) decodeStrictly = undefined;
    const rest = lossy.slice(text.length).replaceAll('\ufffd', INVALID_BYTES_MARK);
    return text + rest + (isLast && decodeLossy(NO_BYTES, true) !== '' ? CUT_CHARACTER_MARK : '');
  };
}
