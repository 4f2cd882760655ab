const PAGE_ELEMENTS: ReadonlySet<string> = new Set([
  ...'html head body meta link script noscript style iframe'.split(' '),
  ...'div p pre center table ul li h1 h2 h3 h4 h5 h6 br hr img'.split(' '),
  ...'span b i em strong small font'.split(' '),
]);

/** Whether this is one of the HTML elements that a server's warnings and page templates put around a document. */
export function isPageElement(name: string): boolean {
  return PAGE_ELEMENTS.has(name.toLowerCase());
}
