import { isBlank, trimSpace } from '@bixml/core';
import type { Attributes, Handler, Place } from '@bixml/from-xml';
import { whyUnexpected } from '../faults';
import { readEndTag } from './end-tag';
import { Frame } from './frame';
import { needLikelyPrefixes } from './prefixes';
import type { Reading } from './reading';
import { readStartTag } from './start-tag';

/** Validates the events of one document and builds its value, in one pass. */
export class Reader implements Handler {
  /** The innermost open element. Before and after the root, it is a frame that stands for the document. */
  frame: Frame;

  constructor(
    private readonly reading: Reading,
    private readonly place: Pick<Place, 'tokenStart'>,
  ) {
    this.frame = new Frame(undefined, reading.shapes.document);
  }

  openElement(name: string, attributes: Attributes | undefined, arePlain: boolean): void {
    const { reading, frame: parent } = this;
    if (parent.text !== '') {
      if (parent.keeper !== undefined) needLikelyPrefixes(reading, parent, parent.text);
      parent.flushText();
    }
    parent.hasChildren = true;
    const frame = (this.frame = parent.inner ??= new Frame(parent, parent.shape));
    frame.reset(this.place.tokenStart, reading.scope.mark);
    readStartTag(reading, frame, name, attributes, arePlain);
  }

  closeElement(): void {
    const { reading, frame } = this;
    const value = readEndTag(reading, frame);
    reading.scope.release(frame.mark);
    (this.frame = frame.parent!).addChild(frame, value);
  }

  wantsSpace(): boolean {
    const { shape, keeper, isNil } = this.frame;
    return shape.text !== undefined || shape.isMixed || shape.isEmpty || isNil || keeper !== undefined;
  }

  text(value: string): void {
    const { frame } = this;
    const { shape, isNil } = frame;
    if (!isNil && (shape.text !== undefined || shape.isMixed)) frame.text += value;
    else if (shape.isEmpty || isNil ? value !== '' : !isBlank(value)) this.reportText(value);
    else if (frame.keeper !== undefined) frame.text += value;
  }

  cdata(value: string): void {
    this.text(value);
  }

  private reportText(value: string): void {
    const { frame } = this;
    const expected = frame.isNil ? 'no content beside xsi:nil' : frame.shape.isEmpty ? 'no content' : 'only elements';
    if (!frame.isBroken) this.reading.report(frame, whyUnexpected(expected, trimSpace(value) || value));
    frame.isBroken = true;
  }
}
