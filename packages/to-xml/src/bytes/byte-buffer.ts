// Memory to write bytes into. It is never handed out, since it is used again and holds what was written before.
import { ADVICE_TO_WRITE_RECORDS, words, XmlError } from '@bixml/core';

const FIRST_CAPACITY = 16_384;
/** A buffer of up to this size is kept for the next document, since a new one can cost more than writing into it. */
const LARGEST_SPARE = 4 * 1024 * 1024;

export type ByteBuffer = DataView<ArrayBuffer>;

export const NO_BUFFER = /* @__PURE__ */ createBuffer(0);

/** Whoever uses the spare buffer takes it out of here, so a conversion inside a callback never gets the same one. */
let spare = NO_BUFFER;

/** A buffer that starts with the first `size` bytes of the given one, and has at least the capacity that is needed. */
export function growBuffer(buffer: ByteBuffer, size: number, needed: number): ByteBuffer {
  let larger = spare;
  if (larger.byteLength >= needed) spare = NO_BUFFER;
  else larger = createBuffer(Math.max(needed, buffer.byteLength * 2, FIRST_CAPACITY));
  if (size > 0) firstBytes(larger, size).set(firstBytes(buffer, size));
  return larger;
}

export function releaseBuffer(buffer: ByteBuffer): void {
  if (buffer.byteLength > spare.byteLength && buffer.byteLength <= LARGEST_SPARE) spare = buffer;
}

/** These share the buffer's memory. */
export function firstBytes({ buffer }: ByteBuffer, count: number): Uint8Array<ArrayBuffer> {
  return new Uint8Array(buffer, 0, count);
}

function createBuffer(capacity: number): ByteBuffer {
  try {
    return new DataView(new ArrayBuffer(capacity));
  } catch {
    throw new XmlError(
      'TOO_LARGE',
      words`The document is too large for one array of bytes; ${ADVICE_TO_WRITE_RECORDS}`,
    );
  }
}
