/** Long text is encoded in blocks of up to this many code units. */
export const BLOCK_LENGTH = 8192;

/**
 * How many bytes are checked and copied at a time. The widest value that a `DataView` reads without an allocation is a
 * float of 64 bits, so a group travels as one. That would be unsafe for a NaN, whose bits an engine may change. But the
 * last two bytes of a NaN are one from 0xF0 up and then 0x7F or 0xFF, and UTF-8 never has those side by side.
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

/**
 * `text.length`, but quicker. V8 has several kinds of strings, and where many kinds pass through one place, it searches for
 * the property `length` each time. Adding the empty string proves to it that this is a string, and so spares that search.
 */
export function lengthOf(text: string): number {
  return ('' + text).length;
}
