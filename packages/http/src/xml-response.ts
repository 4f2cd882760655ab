import { checkArgument, checkOptions, describe, STRING, XmlError } from '@bixml/core';
import { encodeBytes, TO_XML_BYTES_RULES, type ToXmlOptions } from '@bixml/to-xml';
import { DEFAULT_ROOT, writeDocument } from './document';
import { withTrueCharset } from './media-types';
import { rememberingIterators } from './remember-iterators';
import { checkingHeaders, hasBody, type HeadersInput, STATUS } from './response-parts';
import { XmlRepeater } from './xml-repeater';

interface ResponseContent {
  data: unknown;
  options: ToXmlOptions;
  repeaters: readonly XmlRepeater[];
}

interface Body {
  xml: Uint8Array;
  isTaken: boolean;
}

/** A Fetch `Response` whose body is data as XML. The XML is written at once, and again on each change, so errors are thrown there. */
export class XmlResponse extends Response {
  #content: ResponseContent;
  readonly #body: Body;

  constructor(data?: unknown, status = 200, headers?: HeadersInput, options: ToXmlOptions = {}) {
    checkArgument('The status', status, STATUS);
    checkOptions('XmlResponse', options, TO_XML_BYTES_RULES);
    const content = { data, options: { ...options, replacer: rememberingIterators(options.replacer) }, repeaters: [] };
    const body = { xml: writeDocument(encodeBytes, data, content.options), isTaken: false };
    const allHeaders = checkingHeaders(() => withContentType(new Headers(headers), options));
    super(hasBody(status) ? streamOf(body) : null, { status, headers: allHeaders });
    this.#content = content;
    this.#body = body;
  }

  static create(data?: unknown, status?: number, headers?: HeadersInput, options?: ToXmlOptions): XmlResponse {
    return new XmlResponse(data, status, headers, options);
  }

  /** Default: `'document'`. */
  get rootElementName(): string {
    return this.#content.options.root ?? DEFAULT_ROOT;
  }

  set rootElementName(root: string) {
    checkArgument('rootElementName', root, STRING);
    this.#change({ options: { ...this.#content.options, root } });
  }

  setData(data: unknown): this {
    return this.#change({ data });
  }

  addDecorator(repeater: XmlRepeater): this {
    if (!(repeater instanceof XmlRepeater))
      throw new XmlError('BAD_VALUE', `The decorator must be an XmlRepeater, not ${describe(repeater)}`);
    return this.#change({ repeaters: [...this.#content.repeaters, repeater] });
  }

  // A property, since Node's types declare `clone` as one.
  override readonly clone = (): Response => {
    this.#body.isTaken = true;
    return super.clone();
  };

  #change(change: Partial<ResponseContent>): this {
    if (this.#body.isTaken || this.bodyUsed || this.body?.locked) {
      throw new XmlError('BAD_VALUE', 'The response cannot change once it has been read or cloned');
    }
    const content = { ...this.#content, ...change };
    this.#body.xml = writeDocument(encodeBytes, content.data, content.options, content.repeaters);
    this.#content = content;
    return this;
  }
}

/** Servers do not go through an overridden `body` or `text()`. So the body is a stream that takes the XML only once it is read. */
function streamOf(body: Body): ReadableStream<Uint8Array> {
  const pull = (controller: ReadableStreamDefaultController<Uint8Array>): void => {
    body.isTaken = true;
    controller.enqueue(body.xml);
    controller.close();
  };
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}

function withContentType(headers: Headers, { declaration }: ToXmlOptions): Headers {
  const given = headers.get('Content-Type') ?? 'application/xml; charset=utf-8';
  headers.set(
    'Content-Type',
    withTrueCharset(given, typeof declaration === 'object' ? declaration.encoding : undefined),
  );
  return headers;
}
