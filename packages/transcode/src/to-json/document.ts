import { asBytes, Entities, findTokenEnd, readDeclaration, readDoctype } from '@bixml/core';
import { canScan, decodeUtf8, type FromXmlOptions, isUtf8, type XmlInput } from '@bixml/from-xml';
import { ByteList } from '../bytes/byte-list';
import { CLOSE_BRACE, GREATER_THAN, LESS_THAN, OPEN_BRACE } from '../bytes/codes';
import { isLaterByte } from '../bytes/utf8';
import { doubt, unlessInDoubt } from '../doubt';
import { ElementWriter } from './element';
import { indentJson } from './indent';
import { passMisc } from './misc';
import { isRichInNonAscii } from './non-ascii';
import { type TranscodeSettings, type OnLostOrder, settingsFor } from './settings';
import { TagReader } from './tags';

/** Up to these sizes, every offset is a small integer, and the result surely fits one string. */
const LARGEST_INPUT = 2 ** 28;
const LARGEST_OUTPUT = 2 ** 29 - 32;
const LONGEST_DOCTYPE = 65_536;
/** A transcoder is kept for the next document while it stays this small. On a small one, setting it up is most of the work. */
const MOST_NAMES_KEPT = 4096;
const LARGEST_INPUT_KEPT = 2 ** 19;

let spare: DocumentTranscoder | undefined;

interface DocumentRequest {
  indent?: string;
  onLostOrder?: OnLostOrder;
}

/**
 * The UTF-8 of `JSON.stringify(fromXml(xml, options))`, or `undefined` on any doubt. The next call may use the result's
 * memory again.
 */
export function transcodeDocument(
  xml: XmlInput,
  options: FromXmlOptions,
  { indent = '', onLostOrder }: DocumentRequest = {},
): Uint8Array | undefined {
  const settings = settingsFor(options, onLostOrder);
  if (settings === undefined || !canScan()) return undefined;
  if (typeof xml === 'string' && isRichInNonAscii(xml)) return undefined;
  const transcoder = spare ?? new DocumentTranscoder(settings);
  spare = undefined;
  const result = unlessInDoubt(() => transcoder.run(xml, options, settings, indent));
  if (transcoder.isSmall) spare = transcoder;
  return result;
}

class DocumentTranscoder {
  private readonly reader: TagReader;
  private readonly writer: ElementWriter;

  constructor(settings: TranscodeSettings) {
    this.reader = new TagReader(settings);
    this.writer = new ElementWriter(this.reader);
  }

  get isSmall(): boolean {
    const { names, input } = this.reader;
    return names.nameCount <= MOST_NAMES_KEPT && input.bytes.length <= LARGEST_INPUT_KEPT;
  }

  run(xml: XmlInput, options: FromXmlOptions, settings: TranscodeSettings, indent: string): Uint8Array {
    const { reader, writer } = this;
    const { output } = writer;
    reader.settings = settings;
    this.load(xml, options.encoding);
    output.size = 0;
    writer.reserve();
    this.prolog(options.doctypeEntities ?? true);
    const root = reader.elementName(reader.names.document);
    root.putKey(output, OPEN_BRACE);
    writer.begin(root);
    if (!writer.advance(reader.input.size)) doubt();
    output.put(CLOSE_BRACE);
    this.misc();
    if (reader.at !== reader.input.size || output.size > LARGEST_OUTPUT) doubt();
    const json = indent === '' ? output : indentJson(output, indent, LARGEST_OUTPUT);
    writer.reportLostOrder(settings.onLostOrder);
    return json.slice(0, json.size);
  }

  private load(xml: XmlInput, encoding: string | undefined): void {
    const { input } = this.reader;
    input.size = this.reader.at = 0;
    const given = typeof xml === 'string' ? xml : (asBytes(xml) ?? doubt());
    if (given.length > LARGEST_INPUT) doubt();
    if (typeof given === 'string') input.appendText(given);
    else input.append(isUtf8(given, encoding) ? given : doubt());
    if (input.size > LARGEST_INPUT) doubt();
  }

  /** Moves to the root's start tag. The declaration and the DOCTYPE are judged by the ordinary reader's own grammar. */
  private prolog(allowsEntities: boolean): void {
    const { reader } = this;
    if (reader.sees('\xef\xbb\xbf')) reader.at += 3;
    reader.skipSpace();
    const isStandalone = reader.sees('<?xml ') && this.declaration();
    this.misc();
    if (reader.sees('<!DOCTYPE')) {
      const text = this.textUpTo(Math.min(reader.at + LONGEST_DOCTYPE, reader.input.size));
      const doctype = text.slice(0, Math.max(0, findTokenEnd(text, 0)));
      // With no room for entities to expand, a DOCTYPE that uses any is doubted.
      const context = { entities: new Entities({ maxEntityExpansion: 0 }), allowsEntities, isStandalone, offset: 0 };
      if (doctype.includes('\ufffd')) doubt();
      readDoctype(doctype, context, doubt);
      reader.at += ByteList.of(doctype).size;
      this.misc();
    }
    if (reader.byte !== LESS_THAN) doubt();
  }

  /** Returns whether it says that the document stands alone. */
  private declaration(): boolean {
    const { reader } = this;
    const end = reader.input.slice(0, reader.input.size).indexOf(GREATER_THAN, reader.at) + 1;
    const { version, standalone } = readDeclaration(this.textUpTo(end), 0) ?? doubt();
    reader.at = version === '1.1' ? doubt() : end;
    return standalone === true;
  }

  private misc(): void {
    const { reader } = this;
    for (reader.skipSpace(); reader.sees('<?') || reader.sees('<!--'); reader.skipSpace()) {
      if (!passMisc(reader, reader.input.size, this.writer.output)) doubt();
    }
  }

  private textUpTo(given: number): string {
    const { input, at } = this.reader;
    let end = given;
    while (end > at && isLaterByte(input.bytes[end]!)) end--;
    return decodeUtf8(input.slice(at, end)) ?? doubt();
  }
}
