import { type ChunkDecoder, type Decoded, type LossyDecoder, NO_BYTES, unlessInvalid } from './decoders';

const BLOCK_SIZE = 65_536;

/**
 * What Node silently gives for bytes that are invalid or that it has no table for. In Big5 those are the Hong Kong
 * characters, which come out as private ones.
 */
const MISREADINGS: Readonly<Record<string, RegExp>> = {
  big5: /[\x80-\x9f\ue000-\uf8ff]/g,
  'euc-jp': /[\x80-\x9f]/g,
  'windows-874': /[\ue000-\uf8ff]/g,
};

/** Node's IBM tables for these swap three control characters. */
const MAY_SWAP_CONTROLS = ['shift_jis', 'ibm866'];
const SWAPPED_CONTROLS = '\x1a\x1c\x7f';

/** The runtime's `TextDecoder`, with its known faults mended or made errors. */
export function createRuntimeDecoder(encoding: string): ChunkDecoder {
  const decode = createLocatingDecoder(encoding);
  const misreading = MISREADINGS[encoding];
  const unswap = createUnswapper(encoding);
  return (bytes, isLast) => {
    const { text, isValid } = decode(bytes, isLast);
    const index = misreading === undefined ? -1 : text.search(misreading);
    return index === -1 ? { text: unswap(text), isValid } : { text: text.slice(0, index), isValid: false };
  };
}

/** The runtime's `TextDecoder`, with its known faults mended or made U+FFFD. */
export function createLossyRuntimeDecoder(encoding: string): LossyDecoder {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  const misreading = MISREADINGS[encoding];
  const unswap = createUnswapper(encoding);
  return (bytes, isLast) => {
    const text = unswap(decodeWith(decoder, bytes, isLast)!);
    return misreading === undefined ? text : text.replace(misreading, '\ufffd');
  };
}

function createUnswapper(encoding: string): (text: string) => string {
  if (!MAY_SWAP_CONTROLS.includes(encoding)) return (text) => text;
  const swapped = new TextDecoder(encoding).decode(Uint8Array.of(0x1a, 0x1c, 0x7f));
  return (text) => text.replace(/[\x1a\x1c\x7f]/g, (control) => SWAPPED_CONTROLS[swapped.indexOf(control)]!);
}

function createLocatingDecoder(encoding: string): ChunkDecoder {
  const create = (): TextDecoder => new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  const leader = create();
  // A decoder that has thrown cannot say at which byte. So this second one stays a block behind the first, and after a
  // failure it goes over that block byte by byte.
  const follower = create();
  let isFirst = true;
  return (bytes, isLast): Decoded => {
    const whole = isFirst && isLast ? decodeWith(create(), bytes, true) : undefined;
    if (whole !== undefined) return { text: whole, isValid: true };
    isFirst = false;
    let text = '';
    for (let start = 0; start < bytes.length; start += BLOCK_SIZE) {
      const block = bytes.subarray(start, start + BLOCK_SIZE);
      if (decodeWith(leader, block, false) === undefined)
        return { text: text + validStartOf(block, follower), isValid: false };
      text += decodeWith(follower, block, false);
    }
    const rest = isLast ? decodeWith(leader, NO_BYTES, true) : '';
    return { text: text + (rest ?? ''), isValid: rest !== undefined };
  };
}

function validStartOf(bytes: Uint8Array, decoder: TextDecoder): string {
  let text = '';
  for (let index = 0; index < bytes.length; index++) {
    const character = decodeWith(decoder, bytes.subarray(index, index + 1), false);
    if (character === undefined) break;
    text += character;
  }
  return text;
}

/** Without `stream: true`, Node 20 reads windows-1252 as Latin-1. */
function decodeWith(decoder: TextDecoder, bytes: Uint8Array, isLast: boolean): string | undefined {
  return unlessInvalid(() => decoder.decode(bytes, { stream: true }) + (isLast ? decoder.decode() : ''));
}
