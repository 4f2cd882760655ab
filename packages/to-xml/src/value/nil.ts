import { XSI_NAMESPACE } from '@bixml/core';
import type { XmlWriter } from '../write/writer';

const DECLARATION = 'xmlns:xsi';

/** Writes `xsi:nil`, and sees to it that the prefix means what it should. */
export class NilMarker {
  /** Set once the value has bound the prefix to something else, after which each mark brings its own declaration. */
  private isRebound = false;

  constructor(private readonly writer: XmlWriter<unknown>) {}

  /** A stream cannot know whether a `null` will come, so the root always declares the prefix. */
  declareOnRoot(): void {
    if (!this.writer.hasAttribute(DECLARATION)) this.declare();
  }

  /** Must hear of every attribute, to notice one that gives the prefix another meaning. */
  noteAttribute(name: string, value: string): void {
    if (name === DECLARATION && value !== XSI_NAMESPACE) this.isRebound = true;
  }

  mark(): void {
    if (this.isRebound) this.declare();
    this.writer.attribute(this.writer.nameOf('xsi:nil'), 'true');
  }

  private declare(): void {
    this.writer.attribute(this.writer.nameOf(DECLARATION), XSI_NAMESPACE);
  }
}
