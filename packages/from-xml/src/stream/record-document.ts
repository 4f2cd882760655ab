import { setOwn } from '@bixml/core';
import type { FromXmlOptions } from '../options';
import type { Handler, Place } from '../read/events';
import { createBuilder, type Extensions } from '../shape/create-builder';
import type { ElementInSteps, Step } from '../shape/step';
import type { XmlObject, XmlValue } from '../value/types';
import { KeptElement } from './surroundings';

/**
 * Builds each record as a document of its own: the ancestors and headers that were kept, and then the record as it is
 * read. So every option acts as it would in `fromXml`, and no two records share an object.
 */
export class RecordDocument {
  /** Between `begin` and `end`, it is to be sent the record's own events. */
  readonly builder: Handler;
  /** The kept element whose start tag the builder is being sent. */
  private replayed: KeptElement | undefined = undefined;
  private ancestorCount = 0;
  private record: ElementInSteps | undefined = undefined;
  private isRecordDropped = false;
  private result: XmlObject | undefined = undefined;

  constructor(options: FromXmlOptions, place: Place, extensions: Extensions) {
    // The source of a kept element is long gone, so the option `raw` is given its content as for an entity.
    const contentInEntity = { get: () => this.replayed?.rawContent ?? place.contentInEntity };
    const placeInReplay = Object.create(place, { contentInEntity }) as Place;
    this.builder = createBuilder(options, placeInReplay, { ...extensions, collect: this.createCollector() });
  }

  begin(ancestors: readonly KeptElement[], recordName: string): void {
    this.ancestorCount = ancestors.length;
    this.record = this.result = undefined;
    ancestors.forEach((ancestor, depth) => {
      const nextName = ancestors[depth + 1]?.name ?? recordName;
      this.replayStartTag(ancestor);
      for (const header of ancestor.headers?.values() ?? []) {
        if (header.name !== nextName && header.name !== recordName) this.replay(header);
      }
    });
  }

  /** Closes the ancestors. The result is `undefined` if a transform has dropped the record or its root. */
  end(): XmlValue | undefined {
    for (let count = 0; count < this.ancestorCount; count++) this.builder.closeElement();
    return this.isRecordDropped ? undefined : this.result;
  }

  private replayStartTag(element: KeptElement): void {
    const { writtenName, attributes, arePlain } = (this.replayed = element);
    this.builder.openElement(writtenName, attributes && { ...attributes }, arePlain);
    this.replayed = undefined;
  }

  /** Elements nest at most 1,000 deep, so this may recurse. */
  private replay(element: KeptElement): void {
    this.replayStartTag(element);
    for (const part of element.content!) {
      if (part instanceof KeptElement) this.replay(part);
      else if (typeof part === 'string') this.builder.text(part);
      else this.builder.cdata(part.cdata);
    }
    this.builder.closeElement();
  }

  private createCollector(): Step {
    return {
      open: (element) => {
        if (this.replayed === undefined) this.record ??= element;
        else if (this.replayed.content === undefined) {
          // An ancestor's content is the record, whatever `raw` and `textOnly` say.
          element.readContent = undefined;
          element.isTextOnly = false;
        }
      },
      close: (element) => {
        if (element === this.record) {
          element.isAlwaysListed = false;
          this.isRecordDropped = element.value === undefined;
        }
        if (element.parent !== undefined || element.value === undefined) return;
        setOwn((this.result = {}), element.key, element.value);
        element.value = undefined;
      },
    };
  }
}
