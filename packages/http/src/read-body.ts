import { checkOptions, type Rules, SIZE } from '@bixml/core';
import { decode, FROM_XML_RULES, type FromXmlOptions } from '@bixml/from-xml';
import { Json } from '@bixml/json';
import { readBytes } from './body-bytes';
import { requireFormat } from './media-types';
import { fetchMessage } from './message';
import { parseBody } from './parse-body';
import { withoutBlame } from './request-error';

/** The options of `fromXml`, with `doctypeEntities` off unless you turn it on, and a limit. */
export interface ReadBodyOptions extends FromXmlOptions {
  /** The most bytes that a body may have, before and after decompression. Default: 10 MiB. */
  limit?: number;
}

export const BODY_RULES: Rules<ReadBodyOptions> = { limit: SIZE, ...FROM_XML_RULES };

/**
 * Reads the body of a request, or of a response from `fetch`, as XML or JSON by its `Content-Type`.
 *
 * @throws RequestError for a bad request: an `XmlError` with the status to answer with. For a response it has no status.
 */
export async function readBody(source: Request | Response, options: ReadBodyOptions = {}): Promise<unknown> {
  checkOptions('readBody', options, BODY_RULES);
  const { limit, ...xmlOptions } = options;
  const message = fetchMessage(source);
  try {
    const contentType = message.header('content-type');
    const format = requireFormat(contentType);
    const body = { bytes: await readBytes(message, limit), format, contentType, encoding: options.encoding };
    return parseBody(body, (text) => (format === 'json' ? Json.decode(text) : decodeXml(text, xmlOptions)));
  } catch (error) {
    throw message.isResponse ? withoutBlame(error) : error;
  }
}

export function decodeXml(text: string, options: FromXmlOptions): unknown {
  return decode(text, { ...options, doctypeEntities: options.doctypeEntities ?? false });
}
