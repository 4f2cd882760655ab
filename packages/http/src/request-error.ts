import type { XmlError } from '@bixml/core';

/** An `XmlError` that is the client's fault. Express and Hono each answer it with its status, unless you handle it. */
export interface RequestError extends XmlError {
  /** 400 for a malformed body, 413 for one that is too large, 415 for an unknown type, charset or compression. */
  readonly status: 400 | 413 | 415;
  /** A plain-text response with the status and the message. */
  getResponse(): Response;
}

/** The rest of a body that `isHalfRead` blocks its connection, so the client is told not to use that again. */
export function withStatus(error: XmlError, status: RequestError['status'], isHalfRead = false): RequestError {
  const headers = { 'Content-Type': 'text/plain; charset=utf-8', ...(isHalfRead && { Connection: 'close' }) };
  const getResponse = (): Response => new Response(`${error.message}\n`, { status, headers });
  return Object.assign(error, { status, getResponse });
}
