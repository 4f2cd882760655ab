import { type ChunkDecoder, joinBytes, NO_BYTES, unlessInvalid } from './decoders';

/** How much of the text after an invalid byte is looked at, to judge whether the document is UTF-8 at all. */
const SAMPLE_SIZE = 1024 * 1024;

let strictUtf8: TextDecoder | undefined;

/** The text of these bytes, or `undefined` unless all of them are valid UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  strictUtf8 ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  return unlessInvalid(() => strictUtf8!.decode(bytes));
}

/**
 * Gives the bytes of each chunk up to its last whole character, and keeps the rest for the next. `TextDecoder` would do
 * this under `stream: true`, but Node is then several times slower.
 */
export function createUtf8Splitter(): (chunk: Uint8Array, isLast: boolean) => Uint8Array {
  let carried: Uint8Array = NO_BYTES;
  return (chunk, isLast) => {
    const bytes = joinBytes(carried, chunk);
    const end = isLast ? bytes.length : findUtf8Boundary(bytes);
    carried = end === bytes.length ? NO_BYTES : bytes.slice(end);
    return bytes.subarray(0, end);
  };
}

export function createUtf8Decoder(): ChunkDecoder {
  const takeWhole = createUtf8Splitter();
  let hasLeftAscii = false;
  return (chunk, isLast) => {
    const whole = takeWhole(chunk, isLast);
    const text = decodeUtf8(whole);
    if (text !== undefined) {
      hasLeftAscii ||= text.length < whole.length;
      return { text, isValid: true };
    }
    const lossy = new TextDecoder('utf-8', { ignoreBOM: true }).decode(whole);
    const fault = findFault(lossy, whole);
    const before = lossy.slice(0, fault);
    return { text: before, isValid: false, isStray: hasLeftAscii || isMostlyValid(before, lossy.slice(fault)) };
  };
}

/** Where the character starts that the end of the bytes cuts short; their length if none is cut. */
function findUtf8Boundary(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back]!;
    if (byte < 0x80) break;
    const size = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2;
    if (byte >= 0xc0) return size > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** The index of the first U+FFFD in `text` that stands for invalid bytes, and not for the three that spell it. */
function findFault(text: string, bytes: Uint8Array): number {
  const encoder = new TextEncoder();
  let offset = 0;
  let start = 0;
  for (let index = text.indexOf('\ufffd'); index !== -1; index = text.indexOf('\ufffd', index + 1)) {
    offset += encoder.encode(text.slice(start, index)).length;
    if (bytes[offset] !== 0xef || bytes[offset + 1] !== 0xbf || bytes[offset + 2] !== 0xbd) return index;
    start = index;
  }
  return text.length;
}

/** Text in another encoding forms a valid UTF-8 character now and then by chance, but far more often an invalid one. */
function isMostlyValid(before: string, after: string): boolean {
  const beyondAscii = (text: string): string => text.replace(/[\0-\x7f]+/g, '');
  const sample = beyondAscii(before) + beyondAscii(after.slice(0, SAMPLE_SIZE));
  return sample.replaceAll('\ufffd', '').length * 2 >= sample.length;
}
