import { describe, theOption, words, XmlError } from '@bixml/core';
import { compressionOf } from '@bixml/from-xml';
import { iterateStream, type HttpMessage } from './message';
import { blameClient } from './request-error';

export const DEFAULT_LIMIT = 10 * 1024 * 1024;

const COMPRESSIONS = new Map<string, CompressionFormat>([
  ['gzip', 'gzip'],
  ['x-gzip', 'gzip'],
  ['deflate', 'deflate'],
]);

/** What came of reading chunks. There are no bytes if they passed the limit, or if the reading failed. */
interface Collected {
  bytes?: Uint8Array<ArrayBuffer>;
  failure?: Error;
  received: number;
}

/** Reads and decompresses a body. The limit holds for what arrives and for what it inflates to. */
export async function readBytes(message: HttpMessage, limit = DEFAULT_LIMIT): Promise<Uint8Array> {
  if (message.isResponse) {
    const bytes = await receive(message, limit);
    // What is still gzip has not come through `fetch`, or is a file such as `sitemap.xml.gz`.
    return compressionOf(bytes) === 'gzip' ? inflate(bytes, 'gzip', limit) : bytes;
  }
  const encoding = message.header('content-encoding')?.trim().toLowerCase() || 'identity';
  const format = COMPRESSIONS.get(encoding);
  if (format === undefined && encoding !== 'identity') {
    const reason = `The Content-Encoding must be gzip, deflate or none, not ${describe(encoding)}`;
    throw blameClient(new XmlError('BAD_ENCODING', reason), 'encoding.unsupported', { encoding });
  }
  const bytes = await receive(message, limit);
  return format === undefined ? bytes : inflate(bytes, format, limit);
}

async function receive(message: HttpMessage, limit: number): Promise<Uint8Array<ArrayBuffer>> {
  const length = Number(message.header('content-length'));
  const stated = Number.isNaN(length) ? {} : { length, expected: length };
  // A response is read in any case, since that is what frees its connection.
  if (length > limit && !message.isResponse) throw tooLarge(limit, stated);
  const { bytes, failure, received } = await collect(message.chunks(), limit);
  if (bytes !== undefined) return bytes;
  if (failure === undefined) throw tooLarge(limit, { ...stated, received, isHalfRead: true });
  // The caller has ended the `fetch` with a signal, and expects the error that belongs to that.
  if (message.isResponse && ['AbortError', 'TimeoutError'].includes(failure.name)) throw failure;
  const error = new XmlError('MALFORMED', `The body broke off: ${failure.message}`);
  throw blameClient(error, 'request.aborted', { ...stated, received });
}

async function inflate(packed: Uint8Array<ArrayBuffer>, format: CompressionFormat, limit: number): Promise<Uint8Array> {
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream(format));
  const { bytes, failure, received } = await collect(iterateStream(stream, { cancelsRest: true }), limit);
  if (bytes !== undefined) return bytes;
  if (failure === undefined) throw tooLarge(limit, { received });
  // Later versions of Node give an error with no message, whose cause has the reason.
  const reason = failure.message || (failure.cause as Error | undefined)?.message || 'it is damaged or cut short';
  throw blameClient(new XmlError('MALFORMED', `The body is not valid ${format}: ${reason}`), 'entity.parse.failed');
}

async function collect(chunks: AsyncIterable<Uint8Array>, limit: number): Promise<Collected> {
  const parts: Uint8Array[] = [];
  let received = 0;
  try {
    for await (const chunk of chunks) {
      received += chunk.length;
      if (received > limit) return { received };
      parts.push(chunk);
    }
  } catch (error) {
    return { failure: Object(error) as Error, received };
  }
  const bytes = new Uint8Array(received);
  let offset = 0;
  for (const part of parts) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return { bytes, received };
}

function tooLarge(limit: number, details: Parameters<typeof blameClient>[2]): XmlError {
  const reason = words`The body is larger than ${limit} bytes, which is ${theOption('limit')}`;
  return blameClient(new XmlError('TOO_LARGE', reason), 'entity.too.large', { limit, ...details });
}
