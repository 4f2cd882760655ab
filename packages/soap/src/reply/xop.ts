// XOP moves base64 content out of the XML and into parts of their own: https://www.w3.org/TR/xop10/.
import { describe, theOption, words, XmlError } from '@bixml/core';
import type { Attributes, Handler } from '@bixml/from-xml';
import { toBase64 } from '@bixml/to-xml';
import { Scope } from '@bixml/xsd/engine';
import type { SoapAttachment } from './multipart';

const XOP_NAMESPACE = 'http://www.w3.org/2004/08/xop/include';

/** The parts that an envelope can include. */
export class Inclusions {
  private readonly byId: ReadonlyMap<string, SoapAttachment>;
  private readonly included = new Set<SoapAttachment>();
  private size = 0;

  constructor(
    private readonly parts: readonly SoapAttachment[],
    private readonly limit: number,
  ) {
    this.byId = new Map(parts.map((part) => [part.id, part]));
  }

  get rest(): SoapAttachment[] {
    return this.parts.filter((part) => !this.included.has(part));
  }

  textOf(href: string): string {
    const id = href.replace(/^cid:/i, '');
    // The id should be escaped as in any URL, but some servers leave it as it is.
    const unescaped = id.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
    const part = this.byId.get(unescaped) ?? this.byId.get(id);
    if (part === undefined)
      throw new XmlError('BAD_VALUE', `An xop:Include names ${describe(href)}, but no part has that id`);
    // A small reply could include one part very many times.
    if ((this.size += part.bytes.length) > this.limit) {
      throw new XmlError('TOO_LARGE', words`It includes more than ${this.limit} bytes, which is ${theOption('limit')}`);
    }
    this.included.add(part);
    return toBase64(part.bytes);
  }
}

/** Passes events on, with the base64 text of its part in the place of each `xop:Include`. */
export class XopFilter implements Handler {
  private readonly scope = new Scope();
  private readonly marks: number[] = [];
  /** How many elements are open in an `xop:Include`, itself included. */
  private hidden = 0;

  constructor(
    private readonly next: Handler,
    private readonly inclusions: Inclusions,
  ) {}

  openElement(written: string, attributes: Attributes | undefined, arePlain: boolean): void {
    const { scope } = this;
    this.marks.push(scope.mark);
    if (attributes !== undefined) scope.declareAll(attributes);
    const name = written.endsWith('Include') ? scope.resolve(written) : undefined;
    const isInclude = name?.name === 'Include' && name.namespace === XOP_NAMESPACE;
    if (this.hidden === 0 && !isInclude) this.next.openElement(written, attributes, arePlain);
    else if (this.hidden++ === 0) this.next.text(this.inclusions.textOf(attributes?.href ?? ''));
  }

  closeElement(): void {
    this.scope.release(this.marks.pop()!);
    if (this.hidden === 0) this.next.closeElement();
    else this.hidden--;
  }

  wantsSpace(): boolean {
    return this.next.wantsSpace();
  }

  text(value: string): void {
    if (this.hidden === 0) this.next.text(value);
  }

  cdata(value: string): void {
    if (this.hidden === 0) this.next.cdata(value);
  }
}
