/** Judges by the first character that is not white space. It looks past byte-order marks and UTF-16's zeros. */
export function guessFormat(bytes: Uint8Array): 'xml' | 'json' | undefined {
  const first = String.fromCharCode(bytes.find((byte) => byte > 0x20 && byte < 0x80) ?? 0);
  return first === '<' ? 'xml' : /[[{"\dtfn-]/.test(first) ? 'json' : undefined;
}
