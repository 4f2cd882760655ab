// The HTTP side of a call, whatever its protocol.
import { describe, FUNCTION, hasMethod, type Rule, type Rules, SIZE } from '@bixml/core';
import { withoutAdvice, wordingOf, XmlError } from '@bixml/core';
import {
  checkingHeaders,
  fetchMessage,
  HEADERS,
  type HeadersInput,
  readBytes,
  withoutBlame,
} from '@bixml/http/internal';

export type Fetch = (url: string, init: PostInit) => Promise<Response>;

interface TransportOptions {
  headers?: HeadersInput;
  fetch?: Fetch;
  limit?: number;
}

/** What `fetch` is given. */
interface PostInit {
  method: 'POST';
  headers: Headers;
  body: string;
  signal?: AbortSignal;
}

export interface Post {
  url: string;
  init: PostInit;
}

export const TRANSPORT_RULES: Rules<TransportOptions> = { headers: HEADERS, fetch: FUNCTION, limit: SIZE };

export const SIGNAL: Rule = { expected: 'an AbortSignal', accepts: (value) => hasMethod(value, 'throwIfAborted') };

/** The caller's own headers win over the protocol's, and over a login in the URL. */
export function preparePost(
  address: string | URL,
  body: string,
  protocolHeaders: Readonly<Record<string, string>>,
  { headers: given, signal }: TransportOptions & { signal?: AbortSignal },
): Post {
  const { url, login } = splitLogin(String(address));
  const headers = checkingHeaders(() => {
    const all = new Headers(given);
    const defaults = { ...protocolHeaders, ...(login && { Authorization: `Basic ${login}` }) };
    for (const [name, value] of Object.entries(defaults)) if (!all.has(name)) all.set(name, value);
    return all;
  });
  return { url, init: { method: 'POST', headers, body, signal } };
}

export function send({ url, init }: Post, { fetch: post = fetch }: TransportOptions): Promise<Response> {
  return post(url, init);
}

/** `fetch` refuses a URL with a login, and its error would show the password. The login comes back in base64. */
function splitLogin(address: string): { url: string; login?: string } {
  if (!URL.canParse(address)) {
    if (!/\/\/.*@/.test(address)) return { url: address };
    const advice = 'in its login, write "/", "?" and "#" as %2F, %3F and %23';
    throw new XmlError('BAD_OPTION', `The URL is not valid; ${advice}`);
  }
  const url = new URL(address);
  if (url.username === '' && url.password === '') return { url: address };
  // The URL holds the login as escaped UTF-8, and `btoa` wants one character for each byte.
  const bytes = `${url.username}:${url.password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  url.username = url.password = '';
  return { url: url.href, login: btoa(bytes) };
}

/** A protocol's way to read its replies. */
export interface ReplyReader<Result> {
  /** What a reply should be, as in "JSON-RPC answer". */
  kind: string;
  read(bytes: Uint8Array, contentType: string | undefined): Result;
  /** Whether an error of `read` is the one that the server has sent. */
  isFault(error: unknown): boolean;
}

/** Gives the result in a response, or throws the server's fault, or else an `XmlError`. */
export async function receive<Result>(
  response: Response,
  reader: ReplyReader<Result>,
  { limit, signal }: TransportOptions & { signal?: AbortSignal },
): Promise<Result> {
  try {
    const result = await readReply(response, reader, limit);
    if (response.ok) return result;
  } catch (error) {
    // Some servers send the protocol's error with a status such as 500, and that error says more than the status.
    if (reader.isFault(error)) throw error;
    signal?.throwIfAborted();
    if (response.ok) throw withoutBlame(error);
  }
  const status = `${response.status} ${response.statusText}`.trim();
  throw new XmlError('BAD_VALUE', `The server answered with the HTTP status ${status}`);
}

/** The reply's type is not trusted, since many servers label their replies as HTML or plain text. */
async function readReply<Result>(response: Response, reader: ReplyReader<Result>, limit?: number): Promise<Result> {
  const message = fetchMessage(response);
  const contentType = message.header('content-type');
  const bytes = await readBytes(message, limit);
  try {
    return reader.read(bytes, contentType);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    // After most redirects `fetch` sends a GET with no body, so the server has not seen the call.
    const detour = response.redirected ? `, after a redirect to ${describe(response.url)},` : '';
    const subject = `The reply${detour} of the type ${describe(contentType ?? '')} is no ${reader.kind} to this call`;
    throw new XmlError(error.code, `${subject}: ${withoutAdvice(wordingOf(error))}`, error);
  }
}
