// Markup is encoded once, and from then on copied a group of bytes at a time.
import type { Markup } from '../write/markup';
import { encodeInto, GROUP, SCRATCH } from './utf8';

/** How many bytes `putMarkup` touches: those of the markup, and whatever fills up its groups. */
export function roomFor(markup: Markup): number {
  if (markup.byteLength < 0) encodeMarkup(markup);
  return markup.byteLength + 2 * GROUP;
}

/** Returns the offset after the markup. `roomFor` must have been called for it. */
export function putMarkup(view: DataView, offset: number, markup: Markup): number {
  view.setFloat64(offset, markup.firstGroup, true);
  view.setFloat64(offset + GROUP, markup.secondGroup, true);
  if (markup.furtherGroups !== undefined) putGroups(view, offset + 2 * GROUP, markup.furtherGroups);
  return offset + markup.byteLength;
}

function putGroups(view: DataView, offset: number, groups: number[]): void {
  for (let index = 0; index < groups.length; index++) view.setFloat64(offset + index * GROUP, groups[index]!, true);
}

function encodeMarkup(markup: Markup): void {
  const room = 3 * markup.text.length + 2 * GROUP;
  const bytes = room <= SCRATCH.length ? SCRATCH : new Uint8Array(room);
  const byteLength = encodeInto(markup.text, bytes);
  const view = new DataView(bytes.fill(0, byteLength, byteLength + 2 * GROUP).buffer);
  markup.byteLength = byteLength;
  markup.firstGroup = view.getFloat64(0, true);
  markup.secondGroup = view.getFloat64(GROUP, true);
  for (let offset = 2 * GROUP; offset < byteLength; offset += GROUP)
    (markup.furtherGroups ??= []).push(view.getFloat64(offset, true));
}
