export function find<Found extends HTMLElement = HTMLElement>(selector: string): Found {
  return document.querySelector<Found>(selector)!;
}

export function say(message: string, isError = false): void {
  find('#status').textContent = message;
  find('#status').classList.toggle('error', isError);
}

export function copy(text: string): void {
  // There is no clipboard on a page that is not served securely.
  Promise.resolve()
    .then(() => navigator.clipboard.writeText(text))
    .then(
      () => say('Copied.'),
      () => say('The browser does not allow copying here; select the text and copy it yourself.', true),
    );
}

export function download(name: string, text: string): void {
  // The file is UTF-8. Where its declaration names another encoding, a byte-order mark overrules that.
  const mark = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf-8)/i.test(text) ? '\ufeff' : '';
  const href = URL.createObjectURL(new Blob([mark, text], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  URL.revokeObjectURL(href);
}
