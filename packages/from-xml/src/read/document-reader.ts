import { ADVICE_TO_READ_RECORDS, explainStringOverflow, findIllegalCharacter, whyIllegal } from '@bixml/core';
import { EntityReader } from '../entities/entity-reader';
import { SaxesReader } from '../saxes/saxes-reader';
import { Scanner } from '../scan/scanner';
import { canScan } from '../scan/utf8-cursor';
import type { Handler, Place } from './events';
import { FAULTS, nameMarkup } from './faults';
import { type BodyReader, type ReaderSettings, Reading } from './reading';
import { TopLevel } from './top-level';

/** Turns a document's text, whole or in pieces, into events. Add text to `reading.source`, and then call `read`. */
export class DocumentReader<Receiver extends Handler = Handler> {
  readonly reading: Reading<Receiver>;
  /** Where the first token starts that has not been read. */
  unreadFrom = 0;
  private readonly topLevel: TopLevel;
  private readonly entityReader: EntityReader;
  private scanner: Scanner | undefined = undefined;
  private saxesReader: SaxesReader | undefined = undefined;

  constructor(settings: ReaderSettings, createHandler: (place: Place) => Receiver) {
    this.reading = new Reading(settings, createHandler);
    this.topLevel = new TopLevel(this.reading);
    this.entityReader = new EntityReader(this.reading);
  }

  /** Whether the present document's root has begun. */
  get hasRoot(): boolean {
    return this.topLevel.rootName !== undefined;
  }

  /** Reads all the tokens that are whole. Once the source is complete, it also checks that the document is. */
  read(): void {
    const { reading, topLevel } = this;
    reading.span = undefined;
    try {
      // The declaration comes first, since it chooses the body reader.
      if (reading.body === undefined) this.unreadFrom = topLevel.read(this.unreadFrom);
      // There is a second round only under `multipleRoots`, where a later document declares another version.
      do {
        reading.body = this.chooseBodyReader();
        this.unreadFrom = reading.body.read(this.unreadFrom);
      } while (reading.body !== this.chooseBodyReader());
    } catch (error) {
      throw explainStringOverflow(error, ADVICE_TO_READ_RECORDS);
    }
    reading.span = { tokenStart: this.unreadFrom, tokenEnd: this.unreadFrom };
    if (reading.source.isComplete) this.checkEnd();
  }

  private chooseBodyReader(): BodyReader {
    const { reading, topLevel, entityReader } = this;
    return reading.entities.isXml11 || !canScan()
      ? (this.saxesReader ??= new SaxesReader(reading, topLevel, entityReader))
      : (this.scanner ??= new Scanner(reading, topLevel, entityReader));
  }

  private checkEnd(): void {
    const { reading, unreadFrom, hasRoot } = this;
    const { source } = reading;
    const refuse = (offset: number, reason: string): never =>
      hasRoot ? reading.refuse(offset, reason) : reading.failAt(offset)('MALFORMED', reason);
    const rest = source.slice(unreadFrom);
    const illegal = rest === '' ? -1 : findIllegalCharacter(rest);
    if (illegal !== -1) refuse(unreadFrom + illegal, whyIllegal(rest, illegal));
    const markup = nameMarkup(rest);
    if (markup !== undefined) refuse(unreadFrom, `The document ends inside ${markup}, which starts here`);
    const open = reading.innermostTag();
    if (open !== undefined) refuse(source.end, FAULTS.noEndTag(open));
    if (!hasRoot) refuse(source.end, 'The document has no root element');
  }
}

/** Reads a whole document, and returns the handler that has received it. */
export function readDocument<Receiver extends Handler>(
  text: string,
  settings: ReaderSettings,
  createHandler: (place: Place) => Receiver,
): Receiver {
  const reader = new DocumentReader(settings, createHandler);
  reader.reading.source.complete(text);
  reader.read();
  return reader.reading.handler;
}
