import type { PathMatcher } from '@bixml/core';
import type { FromXmlOptions } from '../options';
import type { Attributes, Handler, Place } from '../read/events';
import { createBuilder, type Extensions } from '../shape/create-builder';
import type { ElementInSteps } from '../shape/step';
import { RecordDocument } from './record-document';
import type { Records } from './records';
import { KeptElement, Surroundings, type SurroundingSettings } from './surroundings';

export interface ContextSettings extends SurroundingSettings {
  isRecord: PathMatcher;
  onSkip: ((path: readonly string[]) => void) | undefined;
}

/** The option `context`: sends each event either to the record that is open, or to what is kept around the records. */
export class ContextReader implements Handler {
  /** Sees the elements outside the records, only to settle the names that patterns are matched against. */
  private readonly namer: Handler;
  /** The element that `namer` has just opened, unless an option drops it. */
  private named: ElementInSteps | undefined = undefined;
  private readonly surroundings: Surroundings;
  private readonly document: RecordDocument;
  /** How many elements are open in the record, itself included. */
  private depthInRecord = 0;

  constructor(
    private readonly settings: ContextSettings,
    private readonly records: Records,
    private readonly place: Place,
    options: FromXmlOptions,
    extensions: Extensions,
  ) {
    const { namespaces, unescapeNames } = options;
    const open = (element: ElementInSteps): void => {
      element.isSkipped = true;
      this.named = element;
    };
    this.namer = createBuilder({ namespaces, unescapeNames, ignoreAttributes: true }, place, { select: { open } });
    this.surroundings = new Surroundings(settings, place);
    this.document = new RecordDocument(options, place, extensions);
  }

  openElement(name: string, attributes: Attributes | undefined, arePlain: boolean): void {
    if (this.depthInRecord === 0) {
      const path = this.openInNamer(name, attributes, arePlain);
      if (path === undefined || !this.settings.isRecord(path)) {
        const element = new KeptElement(name, attributes, arePlain, path?.at(-1) ?? name, this.place.charactersSeen);
        this.surroundings.open(element, path);
        if (path !== undefined) this.settings.onSkip?.(path);
        return;
      }
      this.surroundings.holdRecord();
      this.records.begin(name);
      this.document.begin(this.surroundings.ancestors, path.at(-1)!);
    } else this.records.openChild(name);
    this.depthInRecord++;
    this.document.builder.openElement(name, attributes, arePlain);
  }

  closeElement(): void {
    if (this.depthInRecord === 0) this.surroundings.close();
    else {
      this.records.checkSize();
      this.document.builder.closeElement();
      if (--this.depthInRecord > 0) return;
      this.records.end(this.document.end());
    }
    this.namer.closeElement();
  }

  wantsSpace(): boolean {
    return this.depthInRecord > 0 ? this.document.builder.wantsSpace() : this.surroundings.keepsContent;
  }

  text(value: string, isTrimmed?: boolean): void {
    if (this.depthInRecord > 0) this.document.builder.text(value, isTrimmed);
    else this.surroundings.add(value);
  }

  cdata(value: string): void {
    if (this.depthInRecord > 0) this.document.builder.cdata(value);
    else this.surroundings.add({ cdata: value });
  }

  /** Returns the element's path, or `undefined` if an option drops the element. */
  private openInNamer(
    name: string,
    attributes: Attributes | undefined,
    arePlain: boolean,
  ): readonly string[] | undefined {
    this.namer.openElement(name, attributes, arePlain);
    const path = this.named?.path;
    this.named = undefined;
    return path;
  }
}
