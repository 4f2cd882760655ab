import type { PathMatcher } from '@bixml/core';
import { ByteList } from '../bytes/byte-list';
import { EXCLAMATION_MARK, LESS_THAN, LINE_FEED, QUESTION_MARK, SLASH } from '../bytes/codes';
import { doubt } from '../doubt';
import { ElementWriter } from './element';
import type { XmlName } from './element-name';
import { passMisc } from './misc';
import type { TranscodeSettings } from './settings';
import { TagReader } from './tags';
import { copyText, IN_CONTENT } from './text';

type TagSpan = [start: number, end: number];

/** Checks what lies between a stream's records, and has each record written as a line of JSON. */
export class RecordFinder {
  readonly reader: TagReader;
  /** The input before this place is dealt with. It is never inside a record. */
  done = 0;
  /** The tags before `done` that have changed which elements are open, and which the ordinary reader must still see. */
  private readonly unseenTags: TagSpan[] = [];
  /** How many of the last of those are start tags. */
  private unseenStarts = 0;
  private readonly writer: ElementWriter;
  /** The innermost open element outside the records. */
  private around!: XmlName;
  private isInRecord = false;
  /** The output has whole lines up to `linesEnd`, and those before `taken` have been handed out. */
  private linesEnd = 0;
  private taken = 0;

  constructor(
    settings: TranscodeSettings,
    private readonly isRecord: PathMatcher,
  ) {
    this.reader = new TagReader(settings);
    this.writer = new ElementWriter(this.reader);
  }

  /** Takes over at `done`, where the elements with these names are open. */
  resume(openNames: readonly string[]): void {
    const { reader } = this;
    this.around = openNames.reduce(
      (parent, name) => reader.names.find(ByteList.of(name), 0, parent, undefined),
      reader.names.document,
    );
    reader.at = this.done;
    this.isInRecord = false;
    this.writer.output.size = this.linesEnd = this.taken = 0;
  }

  /** Goes on up to `end`, which must follow a `>`. */
  advance(end: number): void {
    const { reader, writer } = this;
    writer.reserve();
    for (;;) {
      if (this.isInRecord) {
        if (!writer.advance(end)) return;
        this.endRecord();
      }
      this.done = reader.at;
      if (reader.at >= end || !this.token(end)) return;
    }
  }

  /** The whole lines since the last call. Their memory is used again. */
  takeLines(): Uint8Array {
    return this.writer.output.slice(this.taken, (this.taken = this.linesEnd));
  }

  takeUnseenTags(): TagSpan[] {
    this.unseenStarts = 0;
    return this.unseenTags.splice(0);
  }

  /** Lets go of the input that is dealt with. */
  dropDone(): void {
    this.reader.input.dropFirst(this.done);
    this.reader.at -= this.done;
    this.done = 0;
  }

  /** Returns false if the token goes on beyond `end`. */
  private token(end: number): boolean {
    const { reader, around } = this;
    const { output } = this.writer;
    const byte = reader.skipSpace();
    if (byte === LESS_THAN) this.done = reader.at;
    const next = reader.input.bytes[reader.at + 1];
    const isMisc = next === EXCLAMATION_MARK || next === QUESTION_MARK;
    if (byte === LESS_THAN && next !== SLASH && !isMisc) this.startTag();
    // Between roots, all else is the ordinary reader's.
    else if (around.parent === undefined) doubt();
    else if (byte === LESS_THAN && next === SLASH) this.endTag();
    else {
      // Text out here is copied only to be checked.
      if (byte !== LESS_THAN) copyText(reader, output, IN_CONTENT);
      else if (!passMisc(reader, end, output)) return false;
      output.size = this.linesEnd;
    }
    return true;
  }

  private startTag(): void {
    const { reader, writer } = this;
    const start = reader.at;
    const element = (this.around.lastChild = reader.elementName(this.around));
    this.isInRecord = element.isRecord ??= this.isRecord(element.path);
    if (this.isInRecord) return writer.begin(element);
    reader.attributes(element, writer.output);
    writer.output.size = this.linesEnd;
    if (reader.endsEmpty()) return;
    this.unseenTags.push([start, reader.at]);
    this.unseenStarts++;
    element.lastChild = undefined;
    this.around = element;
  }

  private endTag(): void {
    const { reader, around } = this;
    const start = reader.at;
    // What may follow a root is for the ordinary reader to say.
    if (around.depth === 0 && this.unseenStarts === 0) doubt();
    reader.endTag(around);
    if (this.unseenStarts === 0) this.unseenTags.push([start, reader.at]);
    else {
      this.unseenTags.pop();
      this.unseenStarts--;
    }
    this.around = this.around.parent!;
  }

  private endRecord(): void {
    const { writer } = this;
    const { output } = writer;
    output.put(LINE_FEED);
    // An open record holds offsets into the output, so this is the first chance to drop the lines that were taken.
    if (this.taken > 0) output.dropFirst(this.taken);
    this.taken = 0;
    this.linesEnd = output.size;
    this.isInRecord = false;
    writer.reportLostOrder(this.reader.settings.onLostOrder);
  }
}
