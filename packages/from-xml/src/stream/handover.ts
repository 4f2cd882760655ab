import type { ByteDecoder } from '../bytes/byte-decoder';
import type { DocumentReader } from '../read/document-reader';
import type { PassedText } from '../read/source-text';
import { canScan } from '../scan/utf8-cursor';
import type { Records } from './records';

/** Lets a stream's source deal with some stretches of its UTF-8 itself, and tell the reader only how long they were. */
export class Handover {
  constructor(
    private readonly reader: DocumentReader,
    private readonly decoder: ByteDecoder,
    private readonly records: Records,
  ) {}

  /** The name of the record that is open. */
  get recordName(): string | undefined {
    return this.records.openName;
  }

  /**
   * The names of the open elements, if a stretch may be passed over from here on: after a first record, with no token or
   * record unfinished, in XML 1.0 and UTF-8, and where no `xml:space` holds.
   */
  get namesBetweenRecords(): readonly string[] | undefined {
    const { reading, unreadFrom, hasRoot } = this.reader;
    const { source, entities, settings, body } = reading;
    const isAtRest = unreadFrom === source.end && source.heldBack === '' && this.decoder.isAtRestInUtf8;
    if (!isAtRest || !hasRoot || entities.isXml11 || !canScan() || !this.records.isBetweenPlainRecords)
      return undefined;
    const { openNames } = body!;
    return openNames.length > 0 || settings.multipleRoots ? openNames : undefined;
  }

  /** Gives the text after all that the reader has, for the excerpt of an error. */
  set following(read: () => string) {
    this.reader.reading.source.following = () => (this.decoder.isAtRestInUtf8 ? read() : '');
  }

  passOver(passed: PassedText): void {
    const { reader } = this;
    reader.reading.passOver(passed);
    reader.unreadFrom = reader.reading.source.end;
    this.decoder.hasLeftAscii ||= passed.isBeyondAscii;
  }
}
