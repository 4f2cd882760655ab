import { DEPTH_CEILING } from '@bixml/core';
import { type Repertoire, type TextSink, writerSettings, type Escaper, XmlWriter } from '@bixml/to-xml';
import { asDropInError } from './errors';

/**
 * The writer, set to add no layout, since each peer has rules of its own for that. The sink is where a peer's spelling of
 * text comes in.
 */
export class PeerWriter extends XmlWriter {
  private readonly own: { selfClose: boolean };

  constructor(repertoire: Repertoire, Sink: new (escaper: Escaper) => TextSink) {
    const settings = writerSettings({ declaration: false, maxDepth: DEPTH_CEILING }, 'strict');
    settings.repertoire = repertoire;
    super(settings, Sink);
    this.own = settings;
  }

  /** Ends the open element. `selfClose` says whether it is written as `<a/>` if it is empty. */
  close(selfClose: boolean): void {
    this.own.selfClose = selfClose;
    this.endElement();
  }

  /** An element with nothing but text. */
  leaf(key: string, text: string, selfClose: boolean): void {
    this.own.selfClose = selfClose;
    this.textElement(this.nameOf(key), text);
  }

  /** White space between tags, which the caller has checked to be nothing else. */
  layout(space: string): void {
    this.checkedMarkup(space);
  }

  /** Runs a walk, and returns all that it has written. */
  collect(walk: () => void): string {
    try {
      walk();
    } catch (error) {
      throw asDropInError(error);
    }
    return this.take();
  }
}
