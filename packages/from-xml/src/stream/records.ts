import { type Convention, matchPattern, setOwn, theOption, words } from '@bixml/core';
import type { Place } from '../read/events';
import type { Element, Step } from '../shape/step';
import type { XmlValue } from '../value/types';

/** V8 copies a shorter slice anyway. */
const SHORTEST_SHARED_SLICE = 13;

export interface RecordSettings {
  each: string;
  maxRecordSize: number;
  /** Given when records may be kept: the keys under which text stands, so that it can be copied out of its chunk. */
  detachUnder: Convention | undefined;
  onSkip: ((path: readonly string[]) => void) | undefined;
}

/** Picks the elements that match, and gathers their values. Nothing outside them is kept. */
export class Records {
  private gathered: XmlValue[] = [];
  private current: Element | undefined;
  private seenAtStart = 0;
  private readonly matches: ReturnType<typeof matchPattern>;

  constructor(
    private readonly settings: RecordSettings,
    private readonly place: Place,
  ) {
    this.matches = matchPattern(settings.each);
  }

  readonly select: Step = {
    open: (element) => {
      if (this.current !== undefined) this.checkSize();
      else if (!this.matches(element.path)) {
        element.isSkipped = true;
        this.settings.onSkip?.(element.path);
      } else {
        this.current = element;
        this.seenAtStart = this.place.charactersSeen;
      }
      if (!element.isSkipped && this.settings.detachUnder) detachAttributes(element);
    },
    close: (element) => {
      if (element.isSkipped) return;
      this.checkSize();
      if (this.settings.detachUnder) detachText(element, this.settings.detachUnder);
    },
  };

  readonly collect: Step = {
    close: (element) => {
      if (element !== this.current) return;
      if (element.value !== undefined) this.gathered.push(element.value);
      element.value = this.current = undefined;
    },
  };

  get hasAny(): boolean {
    return this.gathered.length > 0;
  }

  /** The records that were completed since the last call. */
  take(): XmlValue[] {
    const records = this.gathered;
    this.gathered = [];
    return records;
  }

  /** Also to be called between chunks, since a record can grow without a tag, through CDATA sections. */
  checkSize(): void {
    const { maxRecordSize } = this.settings;
    if (this.current !== undefined && this.place.charactersSeen - this.seenAtStart > maxRecordSize) {
      const advice = words`raise ${theOption('maxRecordSize')}, or name smaller elements in ${theOption('each')}`;
      this.place.fail('TOO_LARGE', words`A record is longer than ${maxRecordSize} characters; ${advice}`);
    }
  }
}

/** A slice keeps all of its parent string in memory. Joined to another string and cut again, it is a copy. */
function detach(text: string): string {
  return text.length < SHORTEST_SHARED_SLICE ? text : ` ${text}`.slice(1);
}

function detachAttributes({ attributes }: Element): void {
  if (attributes === undefined) return;
  for (const name of Object.keys(attributes)) {
    const value = attributes[name]!;
    if (value.length >= SHORTEST_SHARED_SLICE) setOwn(attributes, name, detach(value));
  }
}

function detachText(element: Element, { textKey, cdataKey = textKey }: Convention): void {
  const { value } = element;
  if (typeof value === 'string') {
    element.value = detach(value);
    return;
  }
  const object = value as Record<string, unknown>;
  const key = typeof object[textKey] === 'string' ? textKey : cdataKey;
  if (typeof object[key] === 'string') setOwn(object, key, detach(object[key]));
}
