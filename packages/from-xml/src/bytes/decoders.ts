/** Text up to the first invalid byte, if there is one. */
export interface Decoded {
  text: string;
  isValid: boolean;
  /** Set when the bytes around the invalid one show that the encoding is the right one. */
  isStray?: boolean;
}

/** Decodes one chunk, and keeps a character that is cut short for the next. */
export type ChunkDecoder = (bytes: Uint8Array, isLast: boolean) => Decoded;

/** Like a `ChunkDecoder`, but it writes U+FFFD for invalid bytes and goes on. */
export type LossyDecoder = (bytes: Uint8Array, isLast: boolean) => string;

export const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** The result may be `second` itself. A source may reuse its buffer, so the caller must copy any part that it keeps. */
export function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

/** One character for each byte. The bytes become arguments of a call, so this is only for a few thousand of them. */
export function asLatin1(bytes: Uint8Array): string {
  return Reflect.apply(String.fromCharCode, undefined, bytes) as string;
}

export function unlessInvalid(decode: () => string): string | undefined {
  try {
    return decode();
  } catch (error) {
    if ((error as Error).name === 'TypeError') return undefined;
    throw error;
  }
}
