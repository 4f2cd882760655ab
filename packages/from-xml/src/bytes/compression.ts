import { asLatin1 } from './decoders';

/** How many bytes it takes to tell the formats apart. */
export const SIGNATURE_SIZE = 4;

/** How each format starts, with one character for each byte. No XML document starts in any of these ways. */
const SIGNATURES: Readonly<Record<string, RegExp>> = {
  gzip: /^\x1f\x8b/,
  zip: /^PK(\x03\x04|\x05\x06|\x07\x08)/,
  zlib: /^x[\x01\x9c\xda]/,
  bzip2: /^BZh[1-9]/,
  xz: /^\xfd7zX/,
  zstd: /^\(\xb5\/\xfd/,
  lz4: /^\x04"M\x18/,
  '7z': /^7z\xbc\xaf/,
  rar: /^Rar!/,
};

/** The name of the compressed format that these first bytes belong to, if there is one. */
export function compressionOf(head: Uint8Array): string | undefined {
  const start = asLatin1(head.subarray(0, SIGNATURE_SIZE));
  return Object.keys(SIGNATURES).find((format) => SIGNATURES[format]!.test(start));
}
