import { ByteList } from '../bytes/byte-list';
import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  SPACE,
} from '../bytes/codes';
import { doubt } from '../doubt';

/** `JSON.stringify` takes no more of an indentation. */
const LONGEST_INDENT = 10;

/**
 * Lays out the short way's JSON, which has only strings and no empty object or list. As a pass of its own, it leaves the
 * rest free to move values about.
 */
export function indentJson(json: ByteList, indent: string, longest: number): ByteList {
  const step = ByteList.of(indent.slice(0, LONGEST_INDENT));
  const output = new ByteList();
  const lineStart = ByteList.of('\n');
  output.reserve(2 * json.size);
  for (let at = 0; at < json.size;) {
    const byte = json.bytes[at]!;
    const end = byte === QUOTE ? endOfString(json.bytes, at) : at + 1;
    output.reserve(end - at + lineStart.size + step.size);
    if (byte === CLOSE_BRACE || byte === CLOSE_BRACKET) output.putFrom(lineStart, 0, (lineStart.size -= step.size));
    output.putFrom(json, at, end);
    if (byte === COLON) output.put(SPACE);
    else if (byte === OPEN_BRACE || byte === OPEN_BRACKET) {
      lineStart.reserve(step.size);
      lineStart.putFrom(step, 0, step.size);
    }
    if (byte === COMMA || byte === OPEN_BRACE || byte === OPEN_BRACKET) output.putFrom(lineStart, 0, lineStart.size);
    if (output.size > longest) doubt();
    at = end;
  }
  return output;
}

function endOfString(bytes: Uint8Array, start: number): number {
  let at = start + 1;
  while (bytes[at] !== QUOTE) at += bytes[at] === BACKSLASH ? 2 : 1;
  return at + 1;
}
