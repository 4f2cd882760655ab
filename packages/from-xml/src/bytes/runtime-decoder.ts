import { type ChunkDecoder, type Decoded, unlessInvalid } from './decoders';

/**
 * What Node gives, without a word, for bytes that are invalid or that it has no table for. In Big5 those are the Hong Kong
 * characters, which come out as private ones.
 */
const MISREADINGS: Readonly<Record<string, RegExp>> = {
  big5: /[\x80-\x9f\ue000-\uf8ff]/,
  'euc-jp': /[\x80-\x9f]/,
  'windows-874': /[\ue000-\uf8ff]/,
};

/** Node's IBM tables for these swap three control characters. */
const MAY_SWAP_CONTROLS = ['shift_jis', 'ibm866'];
const SWAPPED_CONTROLS = '\x1a\x1c\x7f';

/** The runtime's `TextDecoder`, with its known faults mended or made errors. */
export function createRuntimeDecoder(encoding: string): ChunkDecoder {
  const decode = createLocatingDecoder(encoding);
  const misreading = MISREADINGS[encoding];
  const swapped =
    MAY_SWAP_CONTROLS.includes(encoding) && new TextDecoder(encoding).decode(Uint8Array.of(0x1a, 0x1c, 0x7f));
  return (bytes, isLast) => {
    const { text, isValid } = decode(bytes, isLast);
    const index = misreading === undefined ? -1 : text.search(misreading);
    if (index !== -1) return { text: text.slice(0, index), isValid: false };
    return {
      text: swapped ? text.replace(/[\x1a\x1c\x7f]/g, (control) => SWAPPED_CONTROLS[swapped.indexOf(control)]!) : text,
      isValid,
    };
  };
}

function createLocatingDecoder(encoding: string): ChunkDecoder {
  const strict = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  // A decoder that has thrown cannot say where. This one follows along, to show the place.
  const lenient = new TextDecoder(encoding, { ignoreBOM: true });
  // Without `stream: true`, Node 20 reads windows-1252 as Latin-1.
  const decode = (decoder: TextDecoder, bytes: Uint8Array, isLast: boolean): string =>
    decoder.decode(bytes, { stream: true }) + (isLast ? decoder.decode() : '');
  return (bytes, isLast): Decoded => {
    const text = unlessInvalid(() => decode(strict, bytes, isLast));
    if (text !== undefined && isLast) return { text, isValid: true };
    const marked = decode(lenient, bytes, isLast);
    // Some of Node's converters mark a bad byte with U+001A.
    return text === undefined ? { text: marked.split(/[\ufffd\x1a]/, 1)[0]!, isValid: false } : { text, isValid: true };
  };
}
