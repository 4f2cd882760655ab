// The body of `multipart/related`: RFC 2046, section 5.1, and RFC 2387.
import { describe, XmlError } from '@bixml/core';
import { parametersOf } from '@bixml/http/internal';

export interface SoapAttachment {
  /** Its `Content-ID`, without the angle brackets. */
  id: string;
  /** Its `Content-Type`. */
  type: string;
  bytes: Uint8Array;
}

/** The part that `start` names, or else the first, and the others. */
export function splitRelated(
  bytes: Uint8Array,
  contentType: string,
): { root: SoapAttachment; others: SoapAttachment[] } {
  const { boundary, start } = parametersOf(contentType);
  if (!boundary) refuse('its type names no boundary');
  const parts = splitAt(boundary, bytes);
  const root = start ? parts.find(({ id }) => id === withoutBrackets(start)) : parts[0];
  if (root === undefined)
    refuse(start ? `no part has the id ${describe(start)}, at which it starts` : 'it has no part');
  return { root, others: parts.filter((part) => part !== root) };
}

function splitAt(boundary: string, bytes: Uint8Array): SoapAttachment[] {
  // This decoding has one character for each byte, so an offset holds for both.
  const text = new TextDecoder('latin1').decode(bytes);
  const escaped = boundary.replace(/\W/g, '\\$&');
  const parts: SoapAttachment[] = [];
  let from: number | undefined;
  let usesCrLf = true;
  for (const { 0: line, 1: isLast, index } of text.matchAll(
    new RegExp(`(?:^|\\n)--${escaped}(?:(--)|[ \\t]*\\r?(?=\\n))`, 'g'),
  )) {
    // The line end before a delimiter belongs to it. Where lines end in a bare line feed, a carriage return is content.
    const to = usesCrLf && text[index - 1] === '\r' ? index - 1 : index;
    if (from !== undefined) parts.push(partOf(text.slice(from, to), bytes.subarray(from, to)));
    if (isLast) return parts;
    usesCrLf = line.endsWith('\r');
    from = index + line.length;
  }
  return refuse('it ends before its last boundary');
}

/** `text` begins with the line feed after the delimiter. */
function partOf(text: string, bytes: Uint8Array): SoapAttachment {
  const gap = /\n\r?\n/.exec(text);
  const head = text.slice(0, gap?.index).replace(/\r?\n[ \t]+/g, ' ');
  const header = (name: string): string | undefined => new RegExp(`^${name}:(.*)`, 'im').exec(head)?.[1]!.trim();
  const start = gap === null ? text.length : gap.index + gap[0].length;
  const encoding = header('Content-Transfer-Encoding')?.toLowerCase() ?? 'binary';
  return {
    id: withoutBrackets(header('Content-ID') ?? ''),
    type: header('Content-Type') ?? 'text/plain',
    bytes: /^(binary|[78]bit)$/.test(encoding) ? bytes.slice(start) : decodeTransfer(text.slice(start), encoding),
  };
}

function decodeTransfer(text: string, encoding: string): Uint8Array {
  const bytesOf = (binary: string): Uint8Array => Uint8Array.from(binary, (character) => character.charCodeAt(0));
  if (encoding === 'quoted-printable') {
    const unescape = (_: string, hex?: string): string => (hex ? String.fromCharCode(parseInt(hex, 16)) : '');
    return bytesOf(text.replace(/=(?:([\da-f]{2})|[ \t]*\r?\n)/gi, unescape));
  }
  if (encoding !== 'base64') refuse(`a part has the unknown transfer encoding ${describe(encoding)}`);
  try {
    return bytesOf(atob(text));
  } catch {
    return refuse('a part is not the base64 that it claims to be');
  }
}

function withoutBrackets(id: string): string {
  return id.replace(/^<|>$/g, '');
}

function refuse(why: string): never {
  throw new XmlError('MALFORMED', `The multipart body cannot be read, since ${why}`);
}
