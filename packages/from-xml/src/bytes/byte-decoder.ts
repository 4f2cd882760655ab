import {
  ADVICE_TO_READ_RECORDS,
  ADVICE_TO_REPAIR,
  asBytes,
  checkOptions,
  describe,
  explainStringOverflow,
  locate,
  STRING,
  theOption,
  type Wording,
  words,
  XmlError,
} from '@bixml/core';
import { createDecoder } from './create-decoder';
import { type ChunkDecoder, joinBytes, NO_BYTES } from './decoders';
import { detectEncoding, needsMoreBytes } from './detect';

export interface DecodeBytesOptions {
  /** The encoding of bytes: a WHATWG label or a Windows `cpNNN` name. Default: detected. A string needs none. */
  encoding?: string;
}

const MOST_BYTES_AT_ONCE = 64 * 1024 * 1024;

/** Turns chunks of bytes into text, in the encoding that the first of them show. */
export class ByteDecoder {
  /** Set once a byte is invalid. The text returned so far is all that comes before that byte. */
  fault: Wording | undefined;
  /** Set from outside, where valid characters beyond ASCII have come that this decoder was not given. */
  hasLeftAscii = false;
  private endsInAscii = false;
  private head: Uint8Array = NO_BYTES;
  private encoding = '';
  private decodeChunk: ChunkDecoder | undefined;
  private isAtStart = true;

  constructor(private readonly chosenEncoding: string | undefined) {}

  /** Whether the encoding is known to be UTF-8, and no part of a character is held back. */
  get isAtRestInUtf8(): boolean {
    return this.encoding === 'utf-8' && this.endsInAscii;
  }

  decode(chunk: Uint8Array, isLast: boolean): string {
    const bytes = joinBytes(this.head, chunk);
    if (this.decodeChunk === undefined && (isLast || !needsMoreBytes(bytes)))
      this.decodeChunk = this.chooseDecoder(bytes, isLast);
    this.head = this.decodeChunk === undefined ? bytes.slice() : NO_BYTES;
    if (this.decodeChunk === undefined) return '';
    if (bytes.length > 0) this.endsInAscii = bytes[bytes.length - 1]! < 0x80;
    const { text, isValid, isStray = false } = this.decodeChunk(bytes, isLast);
    if (!isValid) this.fault = whyInvalid(this.encoding, isStray || this.hasLeftAscii);
    const hasMark = this.isAtStart && text.startsWith('\ufeff');
    this.isAtStart &&= text === '';
    return hasMark ? text.slice(1) : text;
  }

  /** A subclass that wants to see more bytes first may return `undefined`, unless these are the last. */
  protected chooseDecoder(head: Uint8Array, _isLast: boolean): ChunkDecoder | undefined {
    this.encoding = detectEncoding(head, this.chosenEncoding);
    return createDecoder(this.encoding);
  }
}

/** Naming another encoding changes how every byte is read, so it is the wrong advice where only a few are bad. */
function whyInvalid(encoding: string, isStray: boolean): Wording {
  const fault = `The bytes here are not valid ${encoding}`;
  if (isStray) return words`${fault}, though the text around them is; correct these bytes${ADVICE_TO_REPAIR}`;
  const example = encoding === 'utf-8' ? ', such as windows-1252' : '';
  const advice = words`if the whole document is in another encoding${example}, name that with ${theOption('encoding')}`;
  return words`${fault}; ${advice}${ADVICE_TO_REPAIR}`;
}

/** Decodes the bytes of an XML document, in the encoding that they mark or declare. A byte-order mark is left out. */
export function decodeXmlBytes(bytes: Uint8Array | ArrayBuffer, options: DecodeBytesOptions = {}): string {
  checkOptions('decodeXmlBytes', options, { encoding: STRING });
  if (typeof bytes === 'string')
    throw new XmlError('BAD_VALUE', 'decodeXmlBytes takes bytes; a string is already decoded');
  return textOf(bytes, options.encoding);
}

/** The text of whatever was given as a document. */
export function textOf(xml: unknown, encoding: string | undefined, givenDecoder?: ByteDecoder): string {
  if (typeof xml === 'string') return xml;
  const bytes = asBytes(xml);
  if (bytes === undefined) {
    throw new XmlError('BAD_VALUE', `The XML must be a string, a Uint8Array or an ArrayBuffer, not ${describe(xml)}`);
  }
  const decoder = givenDecoder ?? new ByteDecoder(encoding);
  let text = '';
  try {
    // The bytes are decoded in parts. If the result would be too long for a string, some of Node's decoders wrongly
    // report invalid bytes, and others end the process.
    for (let start = 0, isLast = false; !isLast && decoder.fault === undefined; start += MOST_BYTES_AT_ONCE) {
      isLast = start + MOST_BYTES_AT_ONCE >= bytes.length;
      text += decoder.decode(bytes.subarray(start, start + MOST_BYTES_AT_ONCE), isLast);
    }
  } catch (error) {
    throw explainStringOverflow(error, ADVICE_TO_READ_RECORDS);
  }
  if (decoder.fault !== undefined) throw new XmlError('BAD_ENCODING', decoder.fault, locate(text, text.length));
  return text;
}
