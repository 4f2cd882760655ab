import { describe, XmlError } from '@bixml/core';
import { withStatus } from './request-error';

const COMPRESSIONS = new Map<string, CompressionFormat>([
  ['gzip', 'gzip'],
  ['x-gzip', 'gzip'],
  ['deflate', 'deflate'],
]);

export type HeaderReader = (name: string) => string | undefined;

/** Reads and decompresses a body. The limit holds for what arrives and for what it inflates to. */
export async function readBytes(
  header: HeaderReader,
  chunks: () => AsyncIterable<Uint8Array>,
  limit: number,
): Promise<Uint8Array> {
  const coding = header('content-encoding')?.trim().toLowerCase() || 'identity';
  const format = COMPRESSIONS.get(coding);
  if (format === undefined && coding !== 'identity') {
    throw withStatus(
      new XmlError('BAD_ENCODING', `The Content-Encoding must be gzip, deflate or none, not ${describe(coding)}`),
      415,
    );
  }
  if (Number(header('content-length')) > limit) throw tooLarge(limit, false);
  const bytes = await collect(chunks(), limit, 'The body broke off');
  if (bytes === undefined) throw tooLarge(limit, true);
  if (format === undefined) return bytes;
  const inflated = new Blob([bytes]).stream().pipeThrough(new DecompressionStream(format));
  const content = await collect(chunksOf(inflated, true), limit, `The body is not valid ${coding}`);
  if (content === undefined) throw tooLarge(limit, false);
  return content;
}

/** To cancel a request's body closes its connection, before the client has heard why. So that is left to the server. */
export async function* chunksOf(
  stream: ReadableStream<Uint8Array> | null,
  cancels: boolean,
): AsyncGenerator<Uint8Array> {
  if (stream === null) return;
  const reader = stream.getReader();
  try {
    for (let result = await reader.read(); !result.done; result = await reader.read()) yield result.value;
  } finally {
    if (cancels) await reader.cancel();
    else reader.releaseLock();
  }
}

/** Stops past the limit, and then gives `undefined`. */
async function collect(
  chunks: AsyncIterable<Uint8Array>,
  limit: number,
  failure: string,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const parts: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of chunks) {
      size += chunk.length;
      if (size > limit) return undefined;
      parts.push(chunk);
    }
  } catch (error) {
    throw withStatus(new XmlError('MALFORMED', `${failure}: ${(error as Error).message}`), 400);
  }
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const part of parts) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

function tooLarge(limit: number, isHalfRead: boolean): XmlError {
  return withStatus(
    new XmlError('TOO_LARGE', `The body is larger than ${limit} bytes, which is the option limit`),
    413,
    isHalfRead,
  );
}
