import { type PathMatcher, whyHeadersTooLarge } from '@bixml/core';
import type { Attributes, Place } from '../read/events';
import { captureContent } from '../shape/content';

export type KeptContent = KeptElement | string | { cdata: string };

/** An element outside the records, kept as it is written so that it can be read again for each record. */
export class KeptElement {
  /** Its text and children, while it may be a header or part of one. */
  content: KeptContent[] | undefined = undefined;
  /** Its content as written, where the option `raw` asks for that. */
  rawContent = '';
  /** Whether it matches a pattern of `context`, and holds no record. */
  isHeader = false;
  /** How many characters a header has, once it has closed. */
  size = 0;
  /** Among its children so far, the latest header of each name, in document order. */
  headers: Map<string, KeptElement> | undefined = undefined;

  constructor(
    readonly writtenName: string,
    readonly attributes: Attributes | undefined,
    readonly arePlain: boolean,
    /** The name that patterns see. */
    readonly name: string,
    readonly seenAtStart: number,
  ) {}
}

export interface SurroundingSettings {
  isHeader: PathMatcher;
  isRaw: PathMatcher;
  maxRecordSize: number;
}

/** Keeps what the next record will come inside: the open elements, and the headers among their children. */
export class Surroundings {
  /** The open elements, the root first. */
  readonly ancestors: KeptElement[] = [];
  /** How many characters the headers of the open elements have. */
  private sizeOfHeaders = 0;
  /** The outermost open element whose content is being kept. */
  private outermostHeader: KeptElement | undefined = undefined;
  private rawCapture: { element: KeptElement; read: () => string } | undefined = undefined;

  constructor(
    private readonly settings: SurroundingSettings,
    private readonly place: Place,
  ) {}

  get keepsContent(): boolean {
    return this.outermostHeader !== undefined;
  }

  /** `path` is `undefined` for an element that an option drops. */
  open(element: KeptElement, path: readonly string[] | undefined): void {
    const { ancestors, settings } = this;
    element.isHeader = path !== undefined && ancestors.length > 0 && settings.isHeader(path);
    this.add(element);
    ancestors.push(element);
    if (element.isHeader) this.outermostHeader ??= element;
    if (!this.keepsContent) return;
    element.content = [];
    if (path !== undefined && settings.isRaw(path)) this.rawCapture ??= { element, read: captureContent(this.place) };
  }

  add(content: KeptContent): void {
    if (!this.keepsContent) return;
    this.checkSize();
    this.ancestors.at(-1)!.content!.push(content);
  }

  close(): void {
    const element = this.ancestors.pop()!;
    if (element === this.rawCapture?.element) element.rawContent = this.endRawCapture();
    if (element.isHeader) this.checkSize();
    if (element === this.outermostHeader) this.outermostHeader = undefined;
    for (const header of element.headers?.values() ?? []) this.sizeOfHeaders -= header.size;
    if (element.isHeader) this.addHeader(element);
  }

  /** A record has begun. The open elements are then its ancestors, and none of them is a header after all. */
  holdRecord(): void {
    if (!this.keepsContent) return;
    if (this.rawCapture !== undefined) this.endRawCapture();
    this.outermostHeader = undefined;
    for (const ancestor of this.ancestors) {
      ancestor.isHeader = false;
      ancestor.content = undefined;
    }
  }

  private addHeader(header: KeptElement): void {
    const headers = (this.ancestors.at(-1)!.headers ??= new Map<string, KeptElement>());
    // Inside another header, its characters are counted already.
    if (!this.keepsContent) header.size = this.place.charactersSeen - header.seenAtStart;
    this.sizeOfHeaders += header.size - (headers.get(header.name)?.size ?? 0);
    headers.delete(header.name);
    headers.set(header.name, header);
  }

  private endRawCapture(): string {
    const { read } = this.rawCapture!;
    this.rawCapture = undefined;
    return read();
  }

  private checkSize(): void {
    const { maxRecordSize } = this.settings;
    if (this.sizeOfHeaders + this.place.charactersSeen - this.outermostHeader!.seenAtStart <= maxRecordSize) return;
    this.place.fail('TOO_LARGE', whyHeadersTooLarge(maxRecordSize));
  }
}
