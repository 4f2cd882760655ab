import fc from 'fast-check';

const INVALID = [
  [0x80],
  [0xc0, 0x80],
  [0xc3],
  [0xe0, 0x80, 0x80],
  [0xed, 0xa0, 0x80],
  [0xf0, 0x80, 0x80, 0x80],
  [0xf4, 0x90, 0x80, 0x80],
  [0xff],
];

/** A function that gives a text's UTF-8, now and then with invalid bytes in it. */
export const encoding = fc
  .tuple(fc.option(fc.constantFrom(...INVALID), { freq: 2 }), fc.nat(3), fc.noBias(fc.nat(1e6)))
  .map(([invalid, rarity, place]) => (text) => {
    const bytes = Buffer.from(text);
    const at = place % (bytes.length + 1);
    return invalid && rarity === 0
      ? Buffer.concat([bytes.subarray(0, at), Buffer.from(invalid), bytes.subarray(at)])
      : bytes;
  });

export const anySizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 24 }), fc.integer({ min: 25, max: 600 })), {
  minLength: 1,
  maxLength: 5,
});

/** As from a file, each chunk is written over by the next. */
export async function* reusing(chunks) {
  const buffer = Buffer.alloc(chunks.reduce((most, { length }) => Math.max(most, length), 0));
  for (const chunk of chunks) yield buffer.fill(0).fill(chunk, 0, chunk.length).subarray(0, chunk.length);
}

/** How much of a document the reader has when it fails depends on the cutting, and a few reasons look further on. */
export function summaryOf(error) {
  if (error?.name !== 'XmlError') return error;
  const { code, line, column, path, reason } = error;
  return { code, line, column, path, reason: code === 'BAD_ENCODING' || path === undefined ? '' : reason };
}
