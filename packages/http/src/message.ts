import { describe, hasMethod, XmlError } from '@bixml/core';

/** A request or a response that is to be read, whichever API it came from. */
export interface HttpMessage {
  header(name: string): string | undefined;
  /** Starts to read the body. Some servers cannot skip a body once it has been asked for, so this is put off until it is needed. */
  chunks(): AsyncIterable<Uint8Array>;
  /** `fetch` inflates a response, but leaves its `Content-Encoding` in place. */
  isResponse: boolean;
}

export function headersOf(request: Request | Response): Headers {
  const headers = (request as Request | undefined)?.headers;
  if (hasMethod(headers, 'get')) return headers;
  throw new XmlError(
    'BAD_VALUE',
    `The request must be a Fetch Request (in Hono, c.req.raw; for Express, see bixml/express), not ${describe(request)}`,
  );
}

export function fetchMessage(source: Request | Response): HttpMessage {
  const headers = headersOf(source);
  const isResponse = 'ok' in source;
  return {
    header: (name) => headers.get(name) ?? undefined,
    chunks() {
      if (source.bodyUsed || source.body?.locked)
        throw new XmlError('BAD_VALUE', `The body of the ${isResponse ? 'response' : 'request'} has already been read`);
      // To cancel a request's body would close its connection before the client has heard why, so that is left to the server.
      return iterateStream(source.body, { cancelsRest: isResponse });
    },
    isResponse,
  };
}

/** Not every browser can iterate over a stream by itself. */
export async function* iterateStream(
  stream: ReadableStream<Uint8Array> | null,
  { cancelsRest }: { cancelsRest: boolean },
): AsyncGenerator<Uint8Array> {
  if (stream === null) return;
  const reader = stream.getReader();
  try {
    for (let result = await reader.read(); !result.done; result = await reader.read()) yield result.value;
  } finally {
    // The wait for a cancellation would never end if the stream has a clone that nobody reads.
    if (cancelsRest) reader.cancel().catch(() => undefined);
    else reader.releaseLock();
  }
}
