/** Text up to the first invalid byte, if there is one. */
export interface Decoded {
  text: string;
  isValid: boolean;
}

/** Decodes one chunk, and keeps a character that is cut short for the next. */
export type ChunkDecoder = (bytes: Uint8Array, isLast: boolean) => Decoded;

export const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** May return `second` itself, so copy what is kept: a source may reuse its buffer. */
export function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

let strictUtf8: TextDecoder | undefined;

/** Cuts at character boundaries itself, because Node is several times slower once `stream: true` is passed. */
export function createUtf8Decoder(): ChunkDecoder {
  let carried: Uint8Array = NO_BYTES;
  return (chunk, isLast) => {
    const bytes = joinBytes(carried, chunk);
    const end = isLast ? bytes.length : findUtf8Boundary(bytes);
    carried = end === bytes.length ? NO_BYTES : bytes.slice(end);
    const whole = bytes.subarray(0, end);
    strictUtf8 ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    const text = unlessInvalid(() => strictUtf8!.decode(whole));
    return text === undefined ? { text: validUtf8Prefix(whole), isValid: false } : { text, isValid: true };
  };
}

export function unlessInvalid(decode: () => string): string | undefined {
  try {
    return decode();
  } catch (error) {
    if ((error as Error).name === 'TypeError') return undefined;
    throw error;
  }
}

function findUtf8Boundary(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back]!;
    if (byte < 0x80) break;
    const size = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2;
    if (byte >= 0xc0) return size > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** The text before the first U+FFFD that the bytes did not spell out. */
function validUtf8Prefix(bytes: Uint8Array): string {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const encoder = new TextEncoder();
  let offset = 0;
  let start = 0;
  for (let index = text.indexOf('\ufffd'); index !== -1; index = text.indexOf('\ufffd', index + 1)) {
    offset += encoder.encode(text.slice(start, index)).length;
    if (bytes[offset] !== 0xef || bytes[offset + 1] !== 0xbf || bytes[offset + 2] !== 0xbd) return text.slice(0, index);
    start = index;
  }
  return text;
}
