// What the name of an encoding says, for all code that reads or writes a declaration.

export type UnicodeForm = 'utf-8' | 'utf-16' | 'utf-32';

const UTF_8 = /^(utf-?8|(x-)?unicode(-1-1-|11|20)utf-?8)/i;
const UTF_16 = /^(utf-?16|(iso-10646-)?ucs-?2|(cs)?unicode(?!.*utf))/i;
const UTF_32 = /^(utf-?32|(iso-10646-|cs)?ucs-?4)/i;

/** The form of Unicode that a label names, or `undefined` for a legacy encoding, which cannot hold every character. */
export function unicodeFormOf(label: string): UnicodeForm | undefined {
  if (UTF_8.test(label)) return 'utf-8';
  if (UTF_16.test(label)) return 'utf-16';
  return UTF_32.test(label) ? 'utf-32' : undefined;
}

/** Whether a label names UTF-16 or UTF-32. Bytes in UTF-8 or ASCII can never be true to such a declaration. */
export function isWideEncoding(label: string): boolean {
  const form = unicodeFormOf(label);
  return form === 'utf-16' || form === 'utf-32';
}

/** The byte order that a label of UTF-16 names. Most, such as `UTF-16` itself, leave it to the byte-order mark. */
export function byteOrderOf(label: string): 'big-endian' | 'little-endian' | undefined {
  if (/(be|fffe|big)$/i.test(label)) return 'big-endian';
  return /(le|feff)$/i.test(label) ? 'little-endian' : undefined;
}

/** Makes the XML declaration at the start of `xml` name UTF-8, if it names another encoding. All else stays as written. */
export function declareUtf8(xml: string): string {
  return xml.replace(/^(\s*<\?xml\s[^>]*?encoding\s*=\s*["'])(?!utf-?8["'])[^"']+/i, '$1UTF-8');
}
