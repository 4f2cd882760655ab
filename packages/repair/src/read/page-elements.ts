const PAGE_ELEMENT = /^(html|head|body|div|span|pre|p|br|hr|b|i|strong|font|center|table|h[1-6]|meta|script|style)$/i;

/** Whether this is one of the HTML elements that a server's warnings and page templates put before a document. */
export function isPageElement(name: string): boolean {
  return PAGE_ELEMENT.test(name);
}
