import { toHex } from './characters';

/** The characters with which text can steer a terminal: controls, line breaks, and marks that reverse what follows. */
const STEERING = /[\p{Cc}\p{Bidi_Control}\p{Cs}\u2028\u2029]/gu;

/** Text for a message, which may be printed or logged. Whatever could steer a terminal is spelled as in a JavaScript string. */
export function printable(text: string): string {
  return text.replace(STEERING, (character) =>
    character < ' ' ? JSON.stringify(character).slice(1, -1) : `\\u${toHex(character.charCodeAt(0)).toLowerCase()}`,
  );
}

/** As `printable`, for text in which every character must keep its column. */
export function printableInPlace(text: string): string {
  return text.replace(STEERING, (character) => (character === '\t' ? ' ' : '\ufffd'));
}
