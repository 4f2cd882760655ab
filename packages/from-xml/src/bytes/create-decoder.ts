import type { ChunkDecoder, LossyDecoder } from './decoders';
import { createKoreanDecoder } from './korean';
import { createLossyRuntimeDecoder, createRuntimeDecoder } from './runtime-decoder';
import { createUtf8Decoder } from './utf8';

/** A decoder that stops at the first invalid byte, for an encoding with this WHATWG name. */
export function createDecoder(encoding: string): ChunkDecoder {
  if (encoding === 'utf-8') return createUtf8Decoder();
  if (encoding !== 'euc-kr') return createRuntimeDecoder(encoding);
  const decode = createKoreanDecoder();
  return (bytes, isLast) => {
    const text = decode(bytes, isLast);
    // The Korean code page has no U+FFFD of its own, so the first one is the first fault.
    const fault = text.indexOf('\ufffd');
    return fault === -1 ? { text, isValid: true } : { text: text.slice(0, fault), isValid: false };
  };
}

/** A decoder that writes U+FFFD for what `createDecoder` would stop at, and goes on. */
export function createLossyDecoder(encoding: string): LossyDecoder {
  return encoding === 'euc-kr' ? createKoreanDecoder() : createLossyRuntimeDecoder(encoding);
}
