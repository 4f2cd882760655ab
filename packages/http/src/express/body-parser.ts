import { checkOptions, either, FUNCTION, type Rules, STRING } from '@bixml/core';
import { readBytes } from '../body-bytes';
import { charsetOf, essenceOf, fitsPattern, formatOfType } from '../media-types';
import type { HttpMessage } from '../message';
import { parseBody } from '../parse-body';
import { BODY_RULES, decodeXml, type ReadBodyOptions } from '../read-body';

/** The part of a request of Express or of `node:http` that is used. */
export interface NodeRequest {
  headers: Record<string, string | string[] | undefined>;
  body?: unknown;
  readonly readableEnded: boolean;
  iterator(options: { destroyOnReturn: boolean }): AsyncIterable<Uint8Array>;
  resume(): unknown;
}

/** What Express adds. The parsers of Express 4 tell each other with `_body` that one of them has taken the body. */
interface ExpressRequest extends NodeRequest {
  _body?: boolean;
  is?(type: string): unknown;
}

/** Node's `Buffer`, named so that these types also compile where Node's are not installed. */
type NodeBuffer = typeof globalThis extends { Buffer: { isBuffer(value: unknown): value is infer Bytes } }
  ? Bytes
  : Uint8Array;

/** A callback that is declared as a method may name the request type of the caller's framework for its parameter. */
interface Callbacks {
  type(request: NodeRequest): unknown;
}

/** The options of `readBody`, and two of Express's body-parser. */
export interface XmlBodyParserOptions extends ReadBodyOptions {
  /** The requests to read as XML: types such as `'text/plain'` or `'application/*+xml'`, or a test. Default: every XML type. */
  type?: string | readonly string[] | Callbacks['type'];
  /** Sees the inflated bytes before they are parsed, as to check a signature. If it throws, the answer is 403. Default: none. */
  verify?(request: NodeRequest, response: unknown, body: NodeBuffer, charset: string): unknown;
}

const STRINGS = {
  expected: 'an array of strings',
  accepts: (list: unknown) => Array.isArray(list) && list.every(STRING.accepts),
};
const RULES: Rules<XmlBodyParserOptions> = {
  type: either(either(STRING, STRINGS), FUNCTION),
  verify: FUNCTION,
  ...BODY_RULES,
};

/** The twin of `express.json()`: sets `req.body` for an XML request, and leaves any other to the next middleware. */
export function xmlBodyParser(
  options: XmlBodyParserOptions = {},
): (request: NodeRequest, response: unknown, next: (error?: unknown) => void) => void {
  checkOptions('xmlBodyParser', options, RULES);
  const { type, verify, limit, ...xmlOptions } = options;

  async function read(request: NodeRequest, response: unknown): Promise<unknown> {
    const contentType = headerOf(request, 'content-type');
    const bytes = await readBytes(nodeMessage(request), limit);
    if (verify !== undefined) {
      // eslint-disable-next-line no-restricted-globals -- Express runs only where Buffer exists, and body-parser passes one.
      const body = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
      try {
        await verify(request, response, body, charsetOf(contentType) ?? 'utf-8');
      } catch (error) {
        throw asForbidden(error, body);
      }
    }
    const body = { bytes, format: 'xml', contentType, encoding: options.encoding } as const;
    return parseBody(body, (text) => decodeXml(text, xmlOptions));
  }

  return (request: ExpressRequest, response, next) => {
    const hasBody =
      headerOf(request, 'transfer-encoding') !== undefined || Number(headerOf(request, 'content-length')) > 0;
    if (!hasBody || request._body || request.readableEnded || !isWanted(request, type)) return next();
    request._body = true;
    read(request, response).then(
      (body) => {
        request.body = body;
        next();
      },
      (error: unknown) => {
        request.resume();
        next(error);
      },
    );
  };
}

function headerOf(request: NodeRequest, name: string): string | undefined {
  return request.headers[name]?.toString();
}

function nodeMessage(request: NodeRequest): HttpMessage {
  return {
    header: (name) => headerOf(request, name),
    // The socket must outlive a refusal, or the client would never hear it.
    chunks: () => request.iterator({ destroyOnReturn: false }),
    isResponse: false,
  };
}

function isWanted(request: ExpressRequest, type: XmlBodyParserOptions['type']): boolean {
  const contentType = headerOf(request, 'content-type');
  if (type === undefined) return formatOfType(contentType) === 'xml';
  if (typeof type === 'function') return Boolean(type(request));
  return [type].flat().some((pattern) => {
    if (/^\+|\//.test(pattern)) return fitsPattern(contentType, pattern);
    // This is a file extension, such as `rss`. Express has the table of those; without it, the subtype has to do.
    return request.is === undefined ? essenceOf(contentType).endsWith(`/${pattern}`) : request.is(pattern);
  });
}

/** As in body-parser, the error keeps a status or a type that it has of its own. */
function asForbidden(thrown: unknown, body: Uint8Array): object {
  const error: { status?: number; statusCode?: number; type?: string } =
    typeof thrown === 'object' && thrown !== null ? thrown : new Error(String(thrown));
  const status = error.status ?? error.statusCode ?? 403;
  return Object.assign(error, {
    status,
    statusCode: status,
    expose: status < 500,
    type: error.type ?? 'entity.verify.failed',
    body,
  });
}
