import { adviceOnOwnKind, type PathMatcher, theOption, words } from '@bixml/core';
import type { Place } from '../read/events';
import type { ElementInSteps, Step } from '../shape/step';
import type { XmlValue } from '../value/types';

/** Gathers a stream's records until the caller takes them, and bounds the size of the one that is being read. */
export class Records {
  private gathered: XmlValue[] = [];
  /** How many characters had been seen when the open record began. */
  private seenAtStart: number | undefined = undefined;
  /** The name of the latest record. */
  private name = '';
  /** The innermost open element outside the records. */
  around: ElementInSteps | undefined = undefined;
  /** Whether the open record holds an element of that name, as it does if it lacks its end tag. */
  private holdsOwnKind = false;

  constructor(
    readonly maxRecordSize: number,
    private readonly place: Place,
  ) {}

  get hasAny(): boolean {
    return this.gathered.length > 0;
  }

  get openName(): string | undefined {
    return this.seenAtStart === undefined ? undefined : this.name;
  }

  /** Whether a record has come and gone, and no open element has an `xml:space` that the next one would inherit. */
  get isBetweenPlainRecords(): boolean {
    for (let element = this.around; element !== undefined; element = element.parent) {
      if (element.space !== undefined) return false;
    }
    return this.name !== '' && this.openName === undefined;
  }

  begin(name: string): void {
    this.seenAtStart = this.place.charactersSeen;
    this.name = name;
    this.holdsOwnKind = false;
  }

  /** To be called for each start tag inside a record. */
  openChild(name: string): void {
    if (name === this.name) this.holdsOwnKind = true;
    this.checkSize();
  }

  /** A value of `undefined` is a record that a transform has dropped. */
  end(value: XmlValue | undefined): void {
    this.seenAtStart = undefined;
    if (value !== undefined) this.gathered.push(value);
  }

  /** The records that were completed since the last call. */
  take(): XmlValue[] {
    const records = this.gathered;
    this.gathered = [];
    return records;
  }

  /** To be called at each tag, and also between chunks, since a record can grow without a tag through CDATA sections. */
  checkSize(): void {
    const { maxRecordSize, seenAtStart } = this;
    if (seenAtStart === undefined || this.place.charactersSeen - seenAtStart <= maxRecordSize) return;
    const advice = words`raise ${theOption('maxRecordSize')}, or name smaller elements in ${theOption('each')}`;
    const hint = this.holdsOwnKind ? words`. ${adviceOnOwnKind(this.name)}` : '';
    this.place.fail('TOO_LARGE', words`A record is longer than ${maxRecordSize} characters; ${advice}${hint}`);
  }
}

/** The steps that pick the elements which match, and hand their values to `records`. Nothing outside them is kept. */
export function pickRecords(
  isRecord: PathMatcher,
  records: Records,
  onSkip: ((path: readonly string[]) => void) | undefined,
): { select: Step; collect: Step } {
  let current: ElementInSteps | undefined;
  return {
    select: {
      open(element) {
        if (current !== undefined) records.openChild(element.name);
        else if (isRecord(element.path)) {
          current = element;
          records.begin(element.name);
        } else {
          element.isSkipped = true;
          records.around = element;
          onSkip?.(element.path);
        }
      },
      close(element) {
        if (element === records.around) records.around = element.parent;
        records.checkSize();
      },
    },
    collect: {
      close(element) {
        if (element !== current) return;
        records.end(element.value);
        element.value = current = undefined;
      },
    },
  };
}
