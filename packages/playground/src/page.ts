import { declareUtf8 } from '@bixml/core';

export function find<Found extends HTMLElement = HTMLElement>(selector: string): Found {
  return document.querySelector<Found>(selector)!;
}

/** A new element. Strings among its children become text, and never markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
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
  // The file is UTF-8, whatever the text was read from, so its declaration must say so.
  const href = URL.createObjectURL(new Blob([declareUtf8(text)], { type: 'application/octet-stream' }));
  create('a', { href, download: name }).click();
  URL.revokeObjectURL(href);
}
