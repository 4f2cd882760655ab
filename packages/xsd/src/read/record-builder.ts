import { matchAnyPattern, type PathMatcher, patternsOf } from '@bixml/core';
import { type FromXmlStreamOptions, type Place, type Records, type XmlValue } from '@bixml/from-xml';
import type { OpenElement } from '../validate/open-element';
import type { Validation } from '../validate/validation';
import { RecordContext } from './record-context';
import { type BuildOptions, TypedValueBuilder } from './value-builder';

export type RecordOptions = BuildOptions & Pick<FromXmlStreamOptions, 'each' | 'context'>;

export interface RecordExtensions {
  /** The caller drops each record at once, so its text may go on sharing memory with its chunk. */
  isTransient?: boolean;
  /** Told the path of each element outside the records. */
  onSkip?: (path: readonly string[]) => void;
}

/**
 * The consumer that makes records. Every element gets its value, since a record's `@xmlns` keys can depend on what came
 * before it. But outside the records and the headers, no value is added to its parent.
 */
export class RecordBuilder extends TypedValueBuilder {
  private readonly isRecord: PathMatcher;
  private readonly context: RecordContext | undefined;
  private readonly onSkip: RecordExtensions['onSkip'];
  /** The keys of the open elements, down to the record. */
  private readonly path: string[] = [];
  private record: OpenElement | undefined = undefined;

  constructor(
    validation: Validation,
    options: RecordOptions,
    private readonly records: Records,
    place: Place,
    { isTransient, onSkip }: RecordExtensions,
  ) {
    super(validation, options);
    this.detachesText = !isTransient;
    this.onSkip = onSkip;
    this.isRecord = matchAnyPattern(patternsOf(options.each));
    const isHeader = matchAnyPattern(patternsOf(options.context));
    this.context = options.context ? new RecordContext(isHeader, records.maxRecordSize, place) : undefined;
  }

  override open(element: OpenElement): void {
    super.open(element);
    if (this.record !== undefined) return this.records.openChild(element.written);
    this.path.push(element.key);
    if (this.isRecord(this.path)) {
      this.record = element;
      this.records.begin(element.written);
      this.context?.holdRecord();
    } else {
      this.context?.open(this.path);
      this.onSkip?.(this.path);
    }
  }

  protected override addText(text: string): void {
    if (this.record !== undefined || this.context?.isInHeader) super.addText(text);
  }

  protected override addChild(element: OpenElement, value: unknown): void {
    const { record, context } = this;
    if (record !== undefined && record !== element) return super.addChild(element, value);
    this.path.pop();
    if (record === undefined) {
      context?.close(element, value);
      if (context?.isInHeader) super.addChild(element, value);
      return;
    }
    this.record = undefined;
    this.records.checkSize();
    this.records.end((context === undefined ? value : context.around(this.frame, element, value)) as XmlValue);
  }
}
