import { ByteList } from '../bytes/byte-list';
import { CLOSE_BRACE, CLOSE_BRACKET, COMMA, EXCLAMATION_MARK, LESS_THAN } from '../bytes/codes';
import { OPEN_BRACE, OPEN_BRACKET, QUESTION_MARK, QUOTE, SLASH } from '../bytes/codes';
import { XmlName } from './element-name';
import { passMisc } from './misc';
import { Runs } from './runs';
import type { OnLostOrder } from './settings';
import type { TagReader } from './tags';
import { copyText, copyTrimmed, IN_CONTENT, trimEnd, trimStart } from './text';

/** JSON is at most this many times as long as its XML. `<a b=""/>` comes nearest, with its `"@attributes"`. */
const MOST_GROWTH = 4;
/** Text alone doubles at most, as a quote or a line end does. */
const MOST_GROWTH_OF_TEXT = 2;

/** Writes one element with all that it holds, as `JSON.stringify` would write its value by Zend's rules. */
export class ElementWriter {
  readonly output = new ByteList();
  /** The first place in the element where order is lost, and whether there is text. */
  private lostOrder: [XmlName, boolean] | undefined = undefined;
  /** Text beside children comes last in the JSON, so that of the open elements waits here. */
  private readonly waiting = new ByteList();
  private readonly runs = new Runs();
  private readonly textKey = new XmlName('@text', undefined);
  private outermost!: XmlName;
  /** The innermost open element. */
  private open: XmlName | undefined = undefined;

  constructor(private readonly reader: TagReader) {}

  /** Makes room for all that the rest of the input can become. */
  reserve(): void {
    const rest = this.reader.input.size - this.reader.at;
    this.output.reserve(rest * MOST_GROWTH + this.waiting.size);
    this.waiting.reserve(rest * MOST_GROWTH_OF_TEXT);
  }

  /** Starts with an element whose name has just been read. */
  begin(element: XmlName): void {
    this.outermost = element;
    this.waiting.size = this.runs.count = 0;
    this.lostOrder = undefined;
    this.enter(element);
  }

  /** Goes on up to `end`, which must follow a `>`. Returns whether the element is complete. */
  advance(end: number): boolean {
    const { reader } = this;
    for (let element = this.open; element !== undefined; element = this.open) {
      if (reader.at >= end) return false;
      if (reader.byte !== LESS_THAN && this.text(element)) continue;
      const next = reader.input.bytes[reader.at + 1];
      if (next === SLASH) {
        reader.endTag(element);
        this.leave(element);
      } else if (next !== EXCLAMATION_MARK && next !== QUESTION_MARK) this.child(element);
      else if (!this.misc(element, end)) return false;
    }
    return true;
  }

  /** To be called once the element is complete, since one that is doubted is read again. */
  reportLostOrder(onLostOrder: OnLostOrder | undefined): void {
    if (this.lostOrder !== undefined) onLostOrder?.(this.lostOrder[0].path, this.lostOrder[1]);
  }

  private child(parent: XmlName): void {
    const { output } = this;
    const element = this.reader.elementName(parent);
    if (element !== parent.lastChild) this.beginRun(parent, element);
    else {
      // Only now does it show that the value before was the first of a list.
      if (!parent.isInList) output.insert(parent.valueStart, OPEN_BRACKET);
      parent.isInList = true;
      output.put(COMMA);
    }
    this.enter(element);
  }

  private beginRun(parent: XmlName, element: XmlName): void {
    const { output } = this;
    if (parent.isInList) output.put(CLOSE_BRACKET);
    this.runs.add(element, output.size + ','.length);
    element.putKey(output, parent.isObject ? COMMA : OPEN_BRACE);
    if (element.seenIn === parent.count) parent.hasReturned = true;
    element.seenIn = parent.count;
    parent.lastChild = element;
    parent.valueStart = output.size;
    parent.isObject = true;
    parent.isInList = false;
  }

  private enter(element: XmlName): void {
    const { reader } = this;
    this.open = element;
    element.count++;
    element.lastChild = undefined;
    element.isInList = element.hasReturned = false;
    element.firstRun = this.runs.count;
    element.textStart = this.waiting.size;
    element.isObject = reader.attributes(element, this.output);
    if (reader.endsEmpty()) this.leave(element);
  }

  /** Reads up to the next `<`. Returns whether it has ended the element too. */
  private text(element: XmlName): boolean {
    const { reader, waiting } = this;
    if (waiting.size > element.textStart) copyText(reader, waiting, IN_CONTENT);
    else if (reader.skipSpace() !== LESS_THAN) {
      if (element.lastChild === undefined && this.onlyText(element)) return true;
      copyText(reader, waiting, IN_CONTENT);
      trimStart(waiting, element.textStart);
    }
    return false;
  }

  /** Most text is all that its element holds, so it is copied straight to the output. If more follows, that is undone. */
  private onlyText(element: XmlName): boolean {
    const { reader, output } = this;
    const { at } = reader;
    const { size } = output;
    const start = this.beginText(element);
    copyTrimmed(reader, output, IN_CONTENT);
    // References to white space can leave no text at all.
    if (reader.input.bytes[reader.at + 1] !== SLASH || output.size === start) {
      reader.at = at;
      output.size = size;
      return false;
    }
    output.put(QUOTE);
    reader.endTag(element);
    this.finish(element);
    return true;
  }

  private misc(element: XmlName, end: number): boolean {
    const { waiting } = this;
    const isFirstText = waiting.size === element.textStart;
    const isWhole = passMisc(this.reader, end, waiting);
    if (isFirstText) trimStart(waiting, element.textStart);
    return isWhole;
  }

  private leave(element: XmlName): void {
    const { output, waiting } = this;
    if (element.isInList) output.put(CLOSE_BRACKET);
    if (element.hasReturned) this.runs.regroup(element.firstRun, output);
    this.runs.count = element.firstRun;
    if (waiting.size > element.textStart || !element.isObject) {
      const start = this.beginText(element);
      output.putFrom(waiting, element.textStart, waiting.size);
      trimEnd(output, start);
      output.put(QUOTE);
      waiting.size = element.textStart;
    }
    this.finish(element);
  }

  /** Returns where the text itself starts. */
  private beginText({ isObject }: XmlName): number {
    const { output } = this;
    if (isObject) this.textKey.putKey(output, COMMA);
    output.put(QUOTE);
    return output.size;
  }

  private finish(element: XmlName): void {
    if (element.isObject) this.output.put(CLOSE_BRACE);
    const parent = (this.open = element === this.outermost ? undefined : element.parent);
    if (parent === undefined) return;
    const hasText = this.waiting.size > parent.textStart;
    if (hasText || parent.hasReturned) this.lostOrder ??= [parent, hasText];
  }
}
