import type { Attributes, Handler } from '@bixml/from-xml';
import type { InnerReading, Name, Scope } from '@bixml/xsd/engine';

export interface ResolvedTag extends Name {
  attributes: Attributes;
}

/** An element of SOAP's own, such as the body. It says what becomes of each child. */
export interface Section {
  open(tag: ResolvedTag): Section | Capture;
  text?(text: string): void;
}

/** An element that is converted as a whole. */
export interface Capture {
  reading: InnerReading;
  take(value: unknown): void;
}

export const IGNORED: Section = { open: () => IGNORED };

/** Goes through the sections of an envelope, and hands the events of each captured element on to its own handler. */
export class SectionReader implements Handler {
  private readonly open: { section: Section; mark: number }[];
  private capture: Capture | undefined = undefined;
  /** The capture's handler, and how many elements are open in it. */
  private inner: Handler | undefined = undefined;
  private innerDepth = 0;

  constructor(
    document: Section,
    private readonly scope: Scope,
  ) {
    this.open = [{ section: document, mark: 0 }];
  }

  openElement(written: string, attributes: Attributes | undefined, arePlain: boolean): void {
    if (this.inner === undefined) this.openChild(written, attributes ?? {});
    if (this.inner === undefined) return;
    this.innerDepth++;
    this.inner.openElement(written, attributes, arePlain);
  }

  closeElement(): void {
    if (this.inner === undefined) return this.scope.release(this.open.pop()!.mark);
    this.inner.closeElement();
    if (--this.innerDepth > 0) return;
    this.inner = undefined;
    this.capture!.take(this.capture!.reading.value());
  }

  wantsSpace(): boolean {
    return this.inner === undefined || this.inner.wantsSpace();
  }

  text(value: string): void {
    if (this.inner === undefined) this.open.at(-1)!.section.text?.(value);
    else this.inner.text(value);
  }

  cdata(value: string): void {
    if (this.inner === undefined) this.text(value);
    else this.inner.cdata(value);
  }

  private openChild(written: string, attributes: Attributes): void {
    const { scope, open } = this;
    const { mark } = scope;
    scope.declareAll(attributes);
    const name = scope.resolve(written) ?? { namespace: '', name: written };
    const next = open.at(-1)!.section.open({ ...name, attributes });
    if ('open' in next) return void open.push({ section: next, mark });
    // The capture gets the start tag too, and takes its declarations itself.
    scope.release(mark);
    this.capture = next;
    this.inner = next.reading.handler;
  }
}
