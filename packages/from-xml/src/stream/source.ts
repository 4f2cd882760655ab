import { asBytes, describe, hasMethod, type Wording, XmlError } from '@bixml/core';
import { ByteDecoder } from '../bytes/byte-decoder';
import { NO_BYTES } from '../bytes/decoders';
import type { XmlInput } from '../options';

/** The part of a web `ReadableStream` that is used, so that the types need neither the DOM's nor Node's. */
interface WebStream {
  getReader(): { read(): Promise<{ done: boolean; value?: XmlInput }>; cancel(): Promise<void> };
}

/** A document in chunks of text or bytes: a Node stream, a web stream, or any iterable. A whole document works too. */
export type XmlSource = AsyncIterable<XmlInput> | Iterable<XmlInput> | WebStream | XmlInput;

/**
 * A larger chunk is cut up, so that its records need not all be in memory at once. At twice this size, text beyond Latin-1
 * becomes one of V8's large objects, for each of which it asks the system for fresh memory.
 */
const PIECE_SIZE = 32_768;

export function chunksOf(source: unknown): AsyncIterable<unknown> | Iterable<unknown> {
  if (typeof source === 'string' || asBytes(source) !== undefined) return [source];
  if (hasMethod(source, Symbol.asyncIterator) || hasMethod(source, Symbol.iterator))
    return source as AsyncIterable<unknown>;
  // Not every browser can iterate a web stream.
  if (hasMethod(source, 'getReader')) return readWebStream(source as WebStream);
  throw new XmlError(
    'BAD_VALUE',
    `The source must be a stream or an iterable of strings or bytes, not ${describe(source)}`,
  );
}

/** Yields the text of the chunks. At an invalid byte it yields the text before it, and then calls `refuseBytes`. */
export async function* decodeChunks(
  chunks: AsyncIterable<unknown> | Iterable<unknown>,
  encoding: string | undefined,
  refuseBytes: (reason: Wording) => never,
  decoder: Pick<ByteDecoder, 'decode' | 'fault'> = new ByteDecoder(encoding),
): AsyncGenerator<string, void, undefined> {
  let mayHoldBytes = false;

  function* decode(bytes: Uint8Array, isLast: boolean): Generator<string> {
    mayHoldBytes = !isLast;
    yield decoder.decode(bytes, isLast);
    if (decoder.fault !== undefined) refuseBytes(decoder.fault);
  }

  for await (const chunk of chunks) {
    if (typeof chunk === 'string') {
      if (mayHoldBytes) yield* decode(NO_BYTES, true);
      for (let start = 0; start < chunk.length; start += PIECE_SIZE) yield chunk.slice(start, start + PIECE_SIZE);
      continue;
    }
    const bytes = asBytes(chunk);
    if (bytes === undefined)
      throw new XmlError('BAD_VALUE', `A chunk must be a string or bytes, not ${describe(chunk)}`);
    for (let start = 0; start < bytes.length; start += PIECE_SIZE)
      yield* decode(bytes.subarray(start, start + PIECE_SIZE), false);
  }
  if (mayHoldBytes) yield* decode(NO_BYTES, true);
}

async function* readWebStream(stream: WebStream): AsyncGenerator<unknown> {
  const reader = stream.getReader();
  try {
    for (let result = await reader.read(); !result.done; result = await reader.read()) yield result.value;
  } finally {
    await reader.cancel();
  }
}
