import { checkOptions, describe, type Rules, SIZE, XmlError } from '@bixml/core';
import { decode, FROM_XML_RULES, type FromXmlOptions, textOf } from '@bixml/from-xml';
import { Json } from '@bixml/json';
import { parse } from 'content-type';
import { chunksOf, type HeaderReader, readBytes } from './body-bytes';
import { headersOf } from './negotiate';
import { withStatus } from './request-error';

/** The options of `fromXml`, with `doctypeEntities` off unless you turn it on, and a limit. */
export interface ReadBodyOptions extends FromXmlOptions {
  /** The most bytes that a body may have, before and after decompression. Default: 10 MiB. */
  limit?: number;
}

export const BODY_RULES: Rules<ReadBodyOptions> = { limit: SIZE, ...FROM_XML_RULES };

const DEFAULT_LIMIT = 10 * 1024 * 1024;

/**
 * Reads a request's body as XML or JSON, by its `Content-Type`.
 *
 * @throws RequestError, an `XmlError` with the status to answer with.
 */
export async function readBody(request: Request, options: ReadBodyOptions = {}): Promise<unknown> {
  checkOptions('readBody', options, BODY_RULES);
  const headers = headersOf(request);
  // Asking for the body makes some servers start to stream it, after which they cannot skip it for the next request.
  const chunks = (): AsyncIterable<Uint8Array> => {
    if (request.bodyUsed || request.body?.locked)
      throw new XmlError('BAD_VALUE', 'The body of the request has already been read');
    return chunksOf(request.body, false);
  };
  return parseBody((name) => headers.get(name) ?? undefined, chunks, options);
}

export function formatOf(contentType = ''): 'xml' | 'json' | undefined {
  const { type } = parse(contentType, { parameters: false });
  return /^(?:(?:application|text)\/|[\w.-]+\/[^/]+\+)(xml|json)$/.exec(type)?.[1] as 'xml' | 'json' | undefined;
}

export async function parseBody(
  header: HeaderReader,
  chunks: () => AsyncIterable<Uint8Array>,
  { limit = DEFAULT_LIMIT, ...options }: ReadBodyOptions,
): Promise<unknown> {
  const contentType = header('content-type') ?? '';
  const format = formatOf(contentType);
  if (format === undefined)
    throw withStatus(
      new XmlError('BAD_VALUE', `The Content-Type must be XML or JSON, not ${describe(contentType)}`),
      415,
    );
  const bytes = await readBytes(header, chunks, limit);
  try {
    // A byte-order mark wins over the charset, and that over the declaration: RFC 7303, section 3.
    const text = textOf(
      bytes,
      options.encoding ?? (hasByteOrderMark(bytes) ? undefined : parse(contentType).parameters.charset),
    );
    return format === 'json'
      ? Json.decode(text)
      : decode(text, { ...options, doctypeEntities: options.doctypeEntities ?? false });
  } catch (error) {
    throw error instanceof XmlError ? withStatus(error, statusOf(error)) : error;
  }
}

function hasByteOrderMark([first, second, third]: Uint8Array): boolean {
  return (
    (first === 0xef && second === 0xbb && third === 0xbf) ||
    (first === 0xff && second === 0xfe) ||
    (first === 0xfe && second === 0xff)
  );
}

/** An invalid byte has a position. An unknown encoding has none. */
function statusOf({ code, line }: XmlError): 400 | 413 | 415 {
  if (code === 'TOO_LARGE') return 413;
  return code === 'BAD_ENCODING' && line === undefined ? 415 : 400;
}
