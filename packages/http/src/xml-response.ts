import { checkArgument, checkOptions, describe, hasMethod, STRING, XmlError } from '@bixml/core';
import type { ToXmlOptions } from '@bixml/to-xml';
import { DEFAULT_ROOT, RESPONSE_RULES, writeDocument, XmlRepeater } from './document';
import { checkingHeaders, hasBody, type HeadersInput, STATUS } from './response-parts';

interface Content {
  data: unknown;
  options: ToXmlOptions;
  repeaters: readonly XmlRepeater[];
}

interface Body {
  xml: string;
  isTaken: boolean;
}

/** A Fetch `Response` whose body is data as XML. The XML is written at once, and again on each change, so errors are thrown there. */
export class XmlResponse extends Response {
  #content: Content;
  readonly #body: Body;

  constructor(data?: unknown, status = 200, headers?: HeadersInput, options: ToXmlOptions = {}) {
    checkArgument('The status', status, STATUS);
    checkOptions('XmlResponse', options, RESPONSE_RULES);
    const content = { data: rereadable(data), options: { ...options }, repeaters: [] };
    const body = { xml: writeDocument(content.data, options), isTaken: false };
    const allHeaders = checkingHeaders(() => new Headers(headers));
    if (!allHeaders.has('Content-Type')) allHeaders.set('Content-Type', 'application/xml; charset=utf-8');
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
    return this.#change({ data: rereadable(data) });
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

  #change(change: Partial<Content>): this {
    if (this.#body.isTaken || this.bodyUsed || this.body?.locked) {
      throw new XmlError('BAD_VALUE', 'The response cannot change once it has been read or cloned');
    }
    const content = { ...this.#content, ...change };
    this.#body.xml = writeDocument(content.data, content.options, content.repeaters);
    this.#content = content;
    return this;
  }
}

/** Servers bypass an overridden `body` or `text()`, so the only body that can still change is one that nothing has pulled. */
function streamOf(body: Body): ReadableStream<Uint8Array> {
  const pull = (controller: ReadableStreamDefaultController<Uint8Array>): void => {
    body.isTaken = true;
    controller.enqueue(new TextEncoder().encode(body.xml));
    controller.close();
  };
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}

/** The data is written again on each change, and an iterator would be empty by then. */
function rereadable(data: unknown): unknown {
  return hasMethod(data, 'next') && hasMethod(data, Symbol.iterator) ? [...(data as Iterable<unknown>)] : data;
}
