/** Long text is encoded in blocks of up to this many code units. */
export const BLOCK_LENGTH = 8192;

/**
 * How many bytes are checked and copied at a time, as the bits of a little-endian number. An engine may change the bits of a
 * NaN, but no group is one: it would end in a byte from 0xF0 up and then 0x7F or 0xFF, which does not occur in UTF-8.
 */
export const GROUP = 8;

/** Room for the UTF-8 of one block. None of the user's code runs while it is in use, so all conversions share it. */
export const SCRATCH = /* @__PURE__ */ new Uint8Array(3 * BLOCK_LENGTH + GROUP);

/** Made on first use, so that `toXml` also loads where there is none. */
let encoder: TextEncoder | undefined;

/** Returns how many bytes it has written. The target must have three for each code unit. */
export function encodeInto(text: string, target: Uint8Array): number {
  encoder ??= new TextEncoder();
  // The count comes as a float, and the loops that it bounds are quicker with an integer.
  if (encoder.encodeInto !== undefined) return encoder.encodeInto(text, target).written | 0;
  const bytes = encoder.encode(text);
  target.set(bytes);
  return bytes.length;
}

/** Where the block that begins at `start` ends. That is never between the two halves of a surrogate pair. */
export function findBlockEnd(text: string, start: number): number {
  const end = start + BLOCK_LENGTH;
  if (end >= text.length) return text.length;
  return text.codePointAt(end - 1)! > 0xffff ? end - 1 : end;
}

/** V8 has so many kinds of strings that it looks `length` up anew for each text, unless it is shown that this is a string. */
export function lengthOf(text: string): number {
  return ('' + text).length;
}
