import { checkOptions } from '@bixml/core';
import { encode } from '@bixml/to-xml';
import { answer, NEGOTIATE_RULES, type NegotiateOptions, withAccept } from '../negotiate';
import type { NodeRequest } from './body-parser';

/** The part of a response of Express or of `node:http` that is used. */
export interface NodeResponse {
  statusCode: number;
  statusMessage: string;
  getHeader(name: string): unknown;
  setHeader(name: string, value: string | string[]): unknown;
  end(body?: string): unknown;
}

/** Sends the data in XML or JSON, whichever the request's `Accept` prefers, or 406. A status set on `response` stays. */
export function respond(
  request: Pick<NodeRequest, 'headers'>,
  response: NodeResponse,
  data: unknown,
  options: NegotiateOptions = {},
): void {
  checkOptions('respond', options, NEGOTIATE_RULES);
  const init = { ...options, status: options.status ?? response.statusCode };
  // The XML is made as a string, since that is what `NodeResponse` promises to whoever implements `end`.
  const { status, statusText, headers, body } = answer(request.headers.accept?.toString(), data, init, encode);
  response.statusCode = status;
  if (statusText !== undefined) response.statusMessage = statusText;
  for (const [name, value] of headers) {
    const earlier = [response.getHeader(name) ?? []].flat().map(String);
    if (name === 'set-cookie') response.setHeader(name, [...earlier, value]);
    else if (name === 'vary')
      response.setHeader(name, withAccept([...earlier, ...(value === 'Accept' ? [] : [value])].join(', ')));
    else response.setHeader(name, value);
  }
  // Node counts the bytes of a body that it sends, but in the answer to HEAD it sends none.
  if (body !== null && response.getHeader('transfer-encoding') === undefined) {
    // eslint-disable-next-line no-restricted-globals -- Express runs only where Buffer exists, which counts without copying.
    response.setHeader('content-length', String(Buffer.byteLength(body)));
  }
  response.end(body ?? undefined);
}
