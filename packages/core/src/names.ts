/** [NameStartChar](https://www.w3.org/TR/xml/#NT-NameStartChar), as the inside of a character class. */
export const NAME_START_CHARS =
  ':A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';

/** [NameChar](https://www.w3.org/TR/xml/#NT-NameChar), as the inside of a character class. */
export const NAME_CHARS = `\\u0300-\\u036F${NAME_START_CHARS}\\-.0-9\\xB7\\u203F-\\u2040`;

export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';

const ASCII_NAME = /^[:A-Z_a-z][\w:.-]*$/;
const NAME_START = /* @__PURE__ */ new RegExp(`[${NAME_START_CHARS}]`, 'uy');
// We search for the first character that cannot be in a name. Matching the name itself with a repeat would overflow the
// engine's backtracking stack on a very long name.
const NOT_NAME_CHAR = /* @__PURE__ */ new RegExp(`[^${NAME_CHARS}]`, 'ug');

/** The end of the [Nmtoken](https://www.w3.org/TR/xml/#NT-Nmtoken) at `start`; `start` itself if there is none. */
export function findNameTokenEnd(text: string, start: number): number {
  NOT_NAME_CHAR.lastIndex = start;
  return NOT_NAME_CHAR.exec(text)?.index ?? text.length;
}

/** The end of the [Name](https://www.w3.org/TR/xml/#NT-Name) at `start`; `start` itself if there is none. */
export function findNameEnd(text: string, start: number): number {
  NAME_START.lastIndex = start;
  return NAME_START.test(text) ? findNameTokenEnd(text, start) : start;
}

export function isName(text: string): boolean {
  // The Unicode patterns are slow to compile. Most names are ASCII, so most programs never need them.
  return ASCII_NAME.test(text) || (text !== '' && findNameEnd(text, 0) === text.length);
}

export function isNamespaceDeclaration(attributeName: string): boolean {
  return attributeName === 'xmlns' || attributeName.startsWith('xmlns:');
}
