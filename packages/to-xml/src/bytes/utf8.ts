/** Long text is encoded in blocks of up to this many code units. */
export const BLOCK_LENGTH = 8192;

/** How many bytes are checked and copied at a time. */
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
