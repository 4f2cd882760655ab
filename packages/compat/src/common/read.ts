import { DEPTH_CEILING, XmlError } from '@bixml/core';
import { DocumentReader, type Handler, type Place, readerSettings } from '@bixml/from-xml';
import { asDropInError } from './errors';

export interface DropInReadOptions {
  entities?: Readonly<Record<string, string>>;
  multipleRoots?: boolean;
}

/** How one drop-in reads one document. */
export interface ReadPlan<Receiver extends Handler> extends DropInReadOptions {
  createHandler(place: Place): Receiver;
  /** Whether the handler calls the user's functions, which must not see any part of a document twice. */
  callsBack: boolean;
  /** Gives well-formed text for the document that has this fault, or `undefined` if it has no element. */
  mend(fault: XmlError): string | undefined;
  /** After how many characters reading pauses. Default: it never does. */
  pieceSize?: number;
}

/** Work that pauses at each `yield`. */
export type Pausing<Result> = Generator<void, Result>;

const ignore = (): void => {};
const IGNORING: Handler = {
  openElement: ignore,
  closeElement: ignore,
  wantsSpace: () => false,
  text: ignore,
  cdata: ignore,
};

/** Most documents are well-formed, so each is first read as it is, and is mended only if that fails. */
export function* readOrMend<Receiver extends Handler>(
  xml: string,
  plan: ReadPlan<Receiver>,
): Pausing<Receiver | undefined> {
  let text: string | undefined = xml;
  try {
    if (!plan.callsBack) return yield* read(xml, plan, plan.createHandler);
    yield* read(xml, plan, () => IGNORING);
  } catch (error) {
    if (!(error instanceof XmlError) || (error.code !== 'MALFORMED' && error.code !== 'BAD_ENTITY')) throw error;
    text = plan.mend(error);
  }
  return text === undefined ? undefined : yield* read(text, plan, plan.createHandler);
}

/** The first fault of a document, if it has one. */
export function findFault(xml: string, options: DropInReadOptions): XmlError | undefined {
  try {
    finish(read(xml, options, () => IGNORING));
    return undefined;
  } catch (error) {
    if (error instanceof XmlError) return error;
    throw error;
  }
}

export function finish<Result>(work: Pausing<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

function* read<Receiver extends Handler>(
  xml: string,
  options: DropInReadOptions & { pieceSize?: number },
  createHandler: (place: Place) => Receiver,
): Pausing<Receiver> {
  const reader = new DocumentReader(readerSettings(options, DEPTH_CEILING), createHandler);
  const { source, handler } = reader.reading;
  const { pieceSize = Infinity } = options;
  try {
    let start = 0;
    for (let size = pieceSize; xml.length - start > size; yield) {
      source.append(xml.slice(start, (start += size)));
      reader.read();
      reader.reading.discardBefore(reader.unreadFrom);
      // A token that is cut short is read again, so the pieces grow with a long one.
      size = Math.max(pieceSize, start - reader.unreadFrom);
    }
    source.complete(xml.slice(start));
    reader.read();
  } catch (error) {
    throw asDropInError(error);
  }
  return handler;
}
