import { XmlError } from '@bixml/core';
import { compressionOf, textOf } from '@bixml/from-xml';
import { type BodyFormat, charsetOf } from './media-types';
import { blameClient } from './request-error';

export interface BodyBytes {
  bytes: Uint8Array;
  format: BodyFormat;
  contentType: string | undefined;
  /** The caller's own choice of encoding. */
  encoding?: string;
}

/** Decodes a body and gives its text to `parse`. An `XmlError` from either step is blamed on the client. */
export function parseBody<Value>(body: BodyBytes, parse: (text: string) => Value): Value {
  const charset = charsetOf(body.contentType);
  let text: string | undefined;
  try {
    text = body.format === 'json' ? jsonText(body.bytes, body.encoding ?? charset) : xmlText(body, charset);
    return parse(text);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    if (error.code === 'TOO_LARGE') throw blameClient(error, 'entity.too.large');
    // The error for an invalid byte has a position. Those for an unknown encoding and for compressed bytes have none.
    const isUnknownEncoding =
      error.code === 'BAD_ENCODING' && error.line === undefined && compressionOf(body.bytes) === undefined;
    if (isUnknownEncoding) throw blameClient(error, 'charset.unsupported', { charset });
    throw blameClient(error, 'entity.parse.failed', { body: text });
  }
}

/** A byte-order mark wins over the charset, and that wins over the declaration: see RFC 7303, section 3. */
function xmlText({ bytes, encoding }: BodyBytes, charset: string | undefined): string {
  return textOf(bytes, encoding ?? (hasByteOrderMark(bytes) ? undefined : charset));
}

/** JSON is Unicode by RFC 8259, and many clients label it wrongly. So a label counts only for bytes that are not Unicode. */
function jsonText(bytes: Uint8Array, label: string | undefined): string {
  try {
    return textOf(bytes, undefined);
  } catch (error) {
    if (label === undefined || hasByteOrderMark(bytes)) throw error;
    return textOf(bytes, label);
  }
}

function hasByteOrderMark([first, second, third]: Uint8Array): boolean {
  return (
    (first === 0xef && second === 0xbb && third === 0xbf) ||
    (first === 0xff && second === 0xfe) ||
    (first === 0xfe && second === 0xff)
  );
}
