import { decodeUtf8 } from '@bixml/from-xml';
import {
  SELF_WRITER,
  type SelfWriter,
  type ToXmlOptions,
  Utf8Text,
  type ValueWalk,
  type WrittenName,
} from '@bixml/to-xml';
import { ByteList } from '../bytes/byte-list';
import { unescapeInto } from './escapes';
import type { Key } from './keys';
import { END, ENTRY_SIZE, ESCAPED_TEXT, FLAT_OBJECT, KEY, KIND, LIST, NEXT, NULL } from './tape';
import { OBJECT_WITH_TEXT, START, type Tape, TEXT, UNUSUAL_OBJECT } from './tape';

/** Turns JSON text into the value that the ordinary way would give the encoder. */
export type ParseJson = (text: string) => unknown;

/** These options step in between a value and the writer. */
export function takesShortWay({ lists, cdata, raw, nulls, rename, replacer }: ToXmlOptions): boolean {
  return lists !== 'wrap' && nulls !== 'nil' && (cdata ?? raw ?? rename ?? replacer) === undefined;
}

/** An object on the tape, as a value for the encoder. Like an instance of a decorated class, it writes itself. */
class TapedObject {
  readonly [SELF_WRITER]: SelfWriter;

  constructor(
    writer: TapeWriter,
    readonly entry: number,
  ) {
    this[SELF_WRITER] = writer;
  }
}

/** Walks the tape and calls the one writer, in the order in which the encoder's own walk would. */
export class TapeWriter implements SelfWriter {
  private values!: ValueWalk;
  private readonly text = new Utf8Text();
  private readonly unescaped = new ByteList();

  constructor(
    private readonly tape: Tape,
    private readonly parse: ParseJson,
  ) {}

  /** The value of an entry, in which each object is left on the tape. It holds until the tape is used again. */
  valueAt(entry: number): unknown {
    const kind = this.tape.entries[entry + KIND];
    if (kind! > LIST) return new TapedObject(this, entry);
    if (kind === LIST) return this.membersOf(entry).map((member) => this.valueAt(member));
    return kind === NULL ? null : String(this.textOf(entry));
  }

  /** The value of an entry as the ordinary way gives it. */
  parsed(entry: number): unknown {
    const { entries, input } = this.tape;
    if (entries[entry + KIND]! < LIST) return this.valueAt(entry);
    return this.parse(decodeUtf8(input.slice(entries[entry + START]!, entries[entry + END]!))!);
  }

  membersOf(entry: number): number[] {
    const { entries } = this.tape;
    const members: number[] = [];
    for (let member = entry + ENTRY_SIZE; member < entries[entry + NEXT]!; member = entries[member + NEXT]!)
      members.push(member);
    return members;
  }

  elementName(): undefined {
    return undefined;
  }

  write({ entry }: TapedObject, values: ValueWalk): void {
    this.values = values;
    this.object(entry);
  }

  /** Each key takes its turn in one step of the path. */
  private object(object: number): void {
    const { values } = this;
    const { entries } = this.tape;
    const { path } = values.writer;
    const kind = entries[object + KIND];
    const end = entries[object + NEXT]!;
    if (kind === UNUSUAL_OBJECT) return this.leaveToEncoder(object);
    if (kind !== FLAT_OBJECT) this.attributesAmong(object);
    values.endAttributes(kind === OBJECT_WITH_TEXT);
    const step = path.push('') - 1;
    for (let entry = object + ENTRY_SIZE; entry < end; entry = entries[entry + NEXT]!) {
      const key = this.keyOf(entry);
      path[step] = key.text;
      if (key.role === 'element') this.child(entry, key.name!);
      else if (key.role === 'text' && kind === OBJECT_WITH_TEXT) values.writer.text(this.textOf(entry));
    }
    path.pop();
  }

  private attributesAmong(object: number): void {
    const { entries } = this.tape;
    const { path } = this.values.writer;
    for (let entry = object + ENTRY_SIZE; entry < entries[object + NEXT]!; entry = entries[entry + NEXT]!) {
      const key = this.keyOf(entry);
      if (key.role !== 'attributes' && key.role !== 'attribute') continue;
      path.push(key.text);
      if (key.role === 'attributes') this.attributes(entry);
      else this.attribute(entry, key);
      path.pop();
    }
  }

  private attributes(object: number): void {
    const { path } = this.values.writer;
    const end = this.tape.entries[object + NEXT]!;
    const step = path.push('') - 1;
    for (let entry = object + ENTRY_SIZE; entry < end; entry += ENTRY_SIZE) {
      const key = this.keyOf(entry);
      path[step] = key.text;
      this.attribute(entry, key);
    }
    path.pop();
  }

  private attribute(entry: number, { name }: Key): void {
    if (this.tape.entries[entry + KIND] !== NULL) this.values.writer.attribute(name!, this.textOf(entry));
  }

  private child(entry: number, name: WrittenName): void {
    const { entries } = this.tape;
    if (entries[entry + KIND] !== LIST) return this.element(entry, name);
    const { path } = this.values.writer;
    const step = path.push(0) - 1;
    for (
      let member = entry + ENTRY_SIZE, index = 0;
      member < entries[entry + NEXT]!;
      member = entries[member + NEXT]!
    ) {
      path[step] = index++;
      this.element(member, name);
    }
    path.pop();
  }

  private element(entry: number, name: WrittenName): void {
    const { values } = this;
    const { writer } = values;
    const kind = this.tape.entries[entry + KIND];
    if (kind === TEXT || kind === ESCAPED_TEXT) return writer.textElement(name, this.textOf(entry));
    if (kind === NULL && values.isLeftOut(null)) return;
    writer.startElement(name);
    if (kind! > LIST) this.object(entry);
    else if (kind === LIST) this.leaveToEncoder(entry);
    writer.endElement();
  }

  private leaveToEncoder(entry: number): void {
    const { values } = this;
    const given = this.parsed(entry);
    values.content(given, values.source.read({}, '', given));
  }

  private keyOf(entry: number): Key {
    return this.tape.keys.all[this.tape.entries[entry + KEY]!]!;
  }

  /** Text stays bytes where it can. The result holds until the next call. */
  private textOf(entry: number): string | Utf8Text {
    const { text } = this;
    const { entries, input } = this.tape;
    text.view = input.view;
    text.start = entries[entry + START]!;
    text.end = entries[entry + END]!;
    if (text.start === text.end) return '';
    return entries[entry + KIND] === TEXT ? text : this.withoutEscapes(text);
  }

  private withoutEscapes(text: Utf8Text): string | Utf8Text {
    const { unescaped } = this;
    if (!unescapeInto(this.tape.input, text.start, text.end, unescaped)) return JSON.parse(`"${text}"`) as string;
    text.view = unescaped.view;
    text.start = 0;
    text.end = unescaped.size;
    return text;
  }
}
