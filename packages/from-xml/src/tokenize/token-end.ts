import { findDoctypeEnd } from '@bixml/core';

/**
 * How far the text must be read to judge the token at `start`, or -1 if it ends too soon for that. It checks nothing: it
 * only tells a token that is wrong from one that is not all there yet.
 */
export function findTokenEnd(text: string, start: number): number {
  if (text[start] !== '<') return after(text, '<', start);
  if (text.startsWith('<?', start)) return after(text, '?>', start + '<?'.length);
  if (text.startsWith('<!--', start)) return after(text, '-->', start + '<!--'.length);
  if (text.startsWith('<![CDATA[', start)) return after(text, ']]>', start);
  if (text.startsWith('<!DOCTYPE', start)) return findDoctypeEnd(text, start);
  return findTagEnd(text, start);
}

function after(text: string, terminator: string, start: number): number {
  const index = text.indexOf(terminator, start);
  return index === -1 ? -1 : index + terminator.length;
}

function findTagEnd(text: string, start: number): number {
  const landmarks = /[<>"']/g;
  let quote: string | undefined;
  landmarks.lastIndex = start + 1;
  while (landmarks.test(text)) {
    const landmark = text[landmarks.lastIndex - 1];
    if (landmark === '<' || (landmark === '>' && quote === undefined)) return landmarks.lastIndex;
    if (landmark === quote) quote = undefined;
    else quote ??= landmark;
  }
  return -1;
}
