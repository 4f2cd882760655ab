import type { ByteList } from '../bytes/byte-list';
import { APOSTROPHE, CLOSE_BRACE, COMMA, EQUALS, GREATER_THAN, OPEN_BRACE, QUOTE, SLASH, SPACE } from '../bytes/codes';
import { ByteCursor } from '../bytes/cursor';
import { doubt } from '../doubt';
import { XmlName, XmlNames } from './element-name';
import type { TranscodeSettings } from './settings';
import { copyTrimmed } from './text';

/** A cursor that reads tags. */
export class TagReader extends ByteCursor {
  readonly names = new XmlNames();

  constructor(public settings: TranscodeSettings) {
    super();
  }

  /** Reads a start tag from its `<` to the end of its name. */
  elementName(parent: XmlName): XmlName {
    const element = this.names.find(this.input, this.at + 1, parent, parent.lastChild);
    this.at += '<'.length + element.size;
    return element.depth <= this.settings.maxDepth ? element : doubt();
  }

  /** Copies the attributes that are kept, as the start of an object. Returns whether there are any. */
  attributes(element: XmlName, output: ByteList): boolean {
    return this.byte <= SPACE && this.copyAttributes(element, output);
  }

  /** Reads the end of a start tag, and returns whether that ends the element too. */
  endsEmpty(): boolean {
    const isEmpty = this.byte === SLASH;
    if (isEmpty) this.at++;
    this.expect(GREATER_THAN);
    return isEmpty;
  }

  endTag(element: XmlName): void {
    const { view } = this.input;
    const nameStart = this.at + '</'.length;
    if (!element.startsAt(view, nameStart)) doubt();
    this.at = nameStart + element.size + 1;
    if (view.getUint8(this.at - 1) !== GREATER_THAN) this.restOfEndTag();
  }

  private restOfEndTag(): void {
    this.at--;
    this.skipSpace();
    this.expect(GREATER_THAN);
  }

  private copyAttributes(element: XmlName, output: ByteList): boolean {
    const { ignoreAttributes, xmlns } = this.settings;
    const holder = (element.attributes ??= new XmlName('@attributes', undefined));
    const count = ++holder.count;
    const { size } = output;
    holder.putKey(output, OPEN_BRACE);
    let separator = OPEN_BRACE;
    for (let name: XmlName | undefined; this.hasAttribute();) {
      name = this.names.find(this.input, this.at, holder, name);
      this.at += name.size;
      if (name.seenIn === count) doubt();
      name.seenIn = count;
      const start = output.size;
      name.putKey(output, separator);
      this.value(output);
      // One that is left out has to be checked all the same, so it is copied and then taken back.
      if (ignoreAttributes || (name.isDeclaration && !xmlns)) output.size = start;
      else separator = COMMA;
    }
    if (separator === COMMA) output.put(CLOSE_BRACE);
    else output.size = size;
    return separator === COMMA;
  }

  private hasAttribute(): boolean {
    const { at } = this;
    const byte = this.skipSpace();
    return this.at > at && byte !== GREATER_THAN && byte !== SLASH;
  }

  private value(output: ByteList): void {
    const isUsual = this.input.view.getUint16(this.at, true) === (EQUALS | (QUOTE << 8));
    const quote = isUsual ? QUOTE : this.findQuote();
    this.at += isUsual ? '="'.length : '"'.length;
    output.put(QUOTE);
    copyTrimmed(this, output, quote);
    output.put(QUOTE);
    this.at++;
  }

  private findQuote(): number {
    this.skipSpace();
    this.expect(EQUALS);
    const quote = this.skipSpace();
    return quote === QUOTE || quote === APOSTROPHE ? quote : doubt();
  }
}
