import { spell, withoutRepairAdvice, wordingOf, XmlError } from '@bixml/core';

/** What Express's body-parser adds to an error, as far as it applies to the fault. */
interface ErrorDetails {
  /** The limit that the body has passed. */
  readonly limit?: number;
  /** The `Content-Length`, where there is one and the body is too large or broke off. */
  readonly length?: number;
  /** The same as `length`. */
  readonly expected?: number;
  /** How many bytes had been read when the body passed the limit or broke off. */
  readonly received?: number;
  /** The text that could not be parsed. */
  readonly body?: string;
  /** The charset that is unknown. */
  readonly charset?: string;
  /** The `Content-Encoding` that is unknown. */
  readonly encoding?: string;
}

/** An `XmlError` that is the client's fault. Express and Hono each answer it with its status, unless you handle it. */
export interface RequestError extends XmlError, ErrorDetails {
  /** 400 for a malformed body, 413 for one that is too large, 415 for an unknown type, charset or compression. */
  readonly status: 400 | 413 | 415;
  /** The same as `status`. */
  readonly statusCode?: number;
  /** Always `true`: the message may be shown to the client. */
  readonly expose?: boolean;
  /** The kind of fault, in the words of Express's body-parser, such as `'entity.too.large'`. */
  readonly type?: string;
  /** A plain-text response with the status and the message. */
  getResponse(): Response;
}

const STATUS_BY_TYPE = {
  'entity.parse.failed': 400,
  'request.aborted': 400,
  'entity.too.large': 413,
  'charset.unsupported': 415,
  'encoding.unsupported': 415,
  'type.unsupported': 415,
} as const;

/** Marks an error as the client's fault. The rest of a body that `isHalfRead` blocks its connection, so that is then closed. */
export function blameClient(
  error: XmlError,
  type: keyof typeof STATUS_BY_TYPE,
  { isHalfRead = false, body, ...details }: ErrorDetails & { isHalfRead?: boolean } = {},
): RequestError {
  const status = STATUS_BY_TYPE[type];
  // The message is shown to the client, who has no use for the advice to repair the input with bixml.
  const reason = spell(withoutRepairAdvice(wordingOf(error)));
  Object.assign(error, { reason, message: error.message.replace(error.reason, () => reason) });
  const headers = { 'Content-Type': 'text/plain; charset=utf-8', ...(isHalfRead && { Connection: 'close' }) };
  const getResponse = (): Response => new Response(`${error.message}\n`, { status, headers });
  // The body may be megabytes of private data, so it is kept out of sight of whatever logs the error.
  if (body !== undefined) Object.defineProperty(error, 'body', { value: body, writable: true, configurable: true });
  return Object.assign(error, { status, statusCode: status, expose: true, type, ...details, getResponse });
}

export function isRequestError(error: unknown): error is RequestError {
  return error instanceof XmlError && 'getResponse' in error;
}

/** For a fault in a response. With a status on it, a server that had fetched that response would blame its own client. */
export function withoutBlame(error: unknown): unknown {
  return isRequestError(error) ? new XmlError(error.code, wordingOf(error), error) : error;
}
