import { ADVICE_TO_WRITE_RECORDS, words, XmlError } from '@bixml/core';

const FIRST_CAPACITY = 16_384;
/** A buffer of up to this size is kept for the next document, since a new one can cost more than writing into it. */
const LARGEST_SPARE = 4 * 1024 * 1024;

/** Memory to write bytes into. It is never handed out, since it is used again and holds what was written before. */
export interface ByteBuffer {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly view: DataView;
  readonly capacity: number;
}

export const NO_BUFFER = /* @__PURE__ */ createBuffer(0);

/** Whoever uses the spare buffer takes it out of here, so a conversion inside a callback never gets the same one. */
let spare = NO_BUFFER;

/** A buffer that starts with the first `size` bytes of the given one, and has at least the capacity that is needed. */
export function growBuffer(buffer: ByteBuffer, size: number, needed: number): ByteBuffer {
  let larger = spare;
  if (larger.capacity >= needed) spare = NO_BUFFER;
  else larger = createBuffer(Math.max(needed, buffer.capacity * 2, FIRST_CAPACITY));
  if (size > 0) larger.bytes.set(buffer.bytes.subarray(0, size));
  return larger;
}

export function releaseBuffer(buffer: ByteBuffer): void {
  if (buffer.capacity > spare.capacity && buffer.capacity <= LARGEST_SPARE) spare = buffer;
}

function createBuffer(capacity: number): ByteBuffer {
  try {
    const bytes = new Uint8Array(capacity);
    return { bytes, view: new DataView(bytes.buffer), capacity };
  } catch {
    throw new XmlError(
      'TOO_LARGE',
      words`The document is too large for one array of bytes; ${ADVICE_TO_WRITE_RECORDS}`,
    );
  }
}
