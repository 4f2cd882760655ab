import type { LossyDecoder } from './decoders';

const FIRST_SYLLABLE = 0xac00;
const LAST_SYLLABLE = 0xd7a3;
const REPLACEMENT_CHARACTER = 0xfffd;

let table: Uint16Array | undefined;

/** Code page 949, which is what the label EUC-KR means. Node knows only its KS X 1001 part, and garbles the rest. */
export function createKoreanDecoder(): LossyDecoder {
  const characters = (table ??= buildTable());
  const utf16 = new TextDecoder('utf-16le');
  let lead = 0;
  return (bytes, isLast) => {
    // Each byte gives at most one code unit, and so does a lead byte that is left from the last chunk.
    const output = new DataView(new ArrayBuffer((bytes.length + 1) * 2));
    let length = 0;
    const write = (code: number): void => output.setUint16(2 * length++, code, true);
    for (const byte of bytes) {
      if (lead === 0) {
        if (byte < 0x80) write(byte);
        else lead = byte;
        continue;
      }
      const code = characters[(lead << 8) | byte]!;
      write(code || REPLACEMENT_CHARACTER);
      // An ASCII byte after a stray lead byte may be the `<` of a tag, so it must not be lost with it.
      if (code === 0 && byte < 0x80) write(byte);
      lead = 0;
    }
    if (isLast && lead !== 0) write(REPLACEMENT_CHARACTER);
    return utf16.decode(new Uint8Array(output.buffer, 0, length * 2));
  };
}

/** Code units by lead and trail byte; 0 where the pair is invalid. */
function buildTable(): Uint16Array {
  const characters = new Uint16Array(0x10000);
  const decoder = new TextDecoder('euc-kr');
  for (let lead = 0xa1; lead <= 0xfe; lead++) {
    for (let trail = 0xa1; trail <= 0xfe; trail++) {
      const text = decoder.decode(Uint8Array.of(lead, trail));
      if (/^[^\ufffd\p{Co}]$/u.test(text)) characters[(lead << 8) | trail] = text.charCodeAt(0);
    }
  }
  // The 1998 edition added these two.
  characters[0xa2e6] = '€'.charCodeAt(0);
  characters[0xa2e7] = '®'.charCodeAt(0);
  addMissingSyllables(characters);
  return characters;
}

/** The syllables that KS X 1001 lacks fill the free pairs in Unicode order, so they need no table. */
function addMissingSyllables(characters: Uint16Array): void {
  const present = new Set(characters);
  let pair = 0x8100;
  for (let syllable = FIRST_SYLLABLE; syllable <= LAST_SYLLABLE; syllable++) {
    if (present.has(syllable)) continue;
    do pair++;
    while (!isExtensionPair(pair >> 8, pair & 0xff));
    characters[pair] = syllable;
  }
}

function isExtensionPair(lead: number, trail: number): boolean {
  const isLetter = (trail >= 0x41 && trail <= 0x5a) || (trail >= 0x61 && trail <= 0x7a);
  return isLetter || (trail >= 0x81 && trail <= (lead < 0xa1 ? 0xfe : 0xa0));
}
