import { checkOptions } from '@bixml/core';
import { answer, type NegotiateOptions, withAccept } from './negotiate';
import { BODY_RULES, formatOf, parseBody, type ReadBodyOptions } from './read-body';

/** The part of a request of Express or of `node:http` that is used. */
export interface NodeRequest {
  headers: Record<string, string | string[] | undefined>;
  body?: unknown;
  readonly readableEnded: boolean;
  iterator(options: { destroyOnReturn: boolean }): AsyncIterable<Uint8Array>;
  resume(): unknown;
}

/** The part of a response of Express or of `node:http` that is used. */
export interface NodeResponse {
  statusCode: number;
  statusMessage: string;
  getHeader(name: string): unknown;
  setHeader(name: string, value: string | string[]): unknown;
  end(body?: string): unknown;
}

/** The twin of `express.json()`: sets `req.body` for an XML request, and leaves any other to the next middleware. */
export function xmlBodyParser(
  options: ReadBodyOptions = {},
): (request: NodeRequest, response: unknown, next: (error?: unknown) => void) => void {
  checkOptions('xmlBodyParser', options, BODY_RULES);
  return (request, _response, next) => {
    const header = (name: string): string | undefined => request.headers[name]?.toString();
    const hasBody = header('transfer-encoding') !== undefined || Number(header('content-length')) > 0;
    if (!hasBody || request.readableEnded || formatOf(header('content-type')) !== 'xml') return next();
    // The socket must outlive a refusal, or the client would never hear it.
    parseBody(header, () => request.iterator({ destroyOnReturn: false }), options).then(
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

/** Sends the data in XML or JSON, whichever the request's `Accept` prefers, or 406. A status set on `response` stays. */
export function respond(
  request: Pick<NodeRequest, 'headers'>,
  response: NodeResponse,
  data: unknown,
  options: NegotiateOptions = {},
): void {
  const { status, statusText, headers, body } = answer(
    'respond',
    request.headers.accept?.toString(),
    data,
    options,
    response.statusCode,
  );
  response.statusCode = status;
  if (statusText !== undefined) response.statusMessage = statusText;
  for (const [name, value] of headers) {
    const earlier = [response.getHeader(name) ?? []].flat().map(String);
    if (name === 'set-cookie') response.setHeader(name, [...earlier, value]);
    else if (name === 'vary')
      response.setHeader(name, withAccept([...earlier, ...(value === 'Accept' ? [] : [value])].join(', ')));
    else response.setHeader(name, value);
  }
  response.end(body ?? undefined);
}
