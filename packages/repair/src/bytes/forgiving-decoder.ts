import { skipSpace } from '@bixml/core';
import {
  ByteDecoder,
  type ChunkDecoder,
  createUtf8Splitter,
  declaredLabel,
  detectEncoding,
  encodingOfDeclared,
  falseUtf16LabelOf,
  markedEncoding,
} from '@bixml/from-xml';
import type { RepairOptions } from '../options';
import { readLooseDeclaration } from '../read/declaration';
import { findDocumentStart, HEAD_SIZE, isWorthAsking } from '../read/document-start';
import { createMarkingDecoder } from './marking-decoders';

/** UTF-8 takes at most this many bytes for one unit of a string's length. */
const MOST_BYTES_IN_A_CHARACTER = 3;
const FIRST_LOOK_SIZE = 256;

/** Decodes as the strict readers do, except that it marks invalid bytes, and heeds a declaration that is late or broken. */
export class ForgivingDecoder extends ByteDecoder {
  /** Whether any input came as bytes. In a string, what looks like a mark is only a lone surrogate. */
  hasDecoded = false;
  /** The name of UTF-16, where the declaration gives it although the bytes are UTF-8. */
  falseLabel: string | undefined;
  private askedLength = 0;

  constructor(private readonly options: RepairOptions) {
    super(options.encoding);
  }

  protected override chooseDecoder(head: Uint8Array, isLast: boolean): ChunkDecoder | undefined {
    if (!isLast && !isWorthAsking(head.length, this.askedLength)) return undefined;
    this.askedLength = head.length;
    const chosen = this.options.encoding;
    const detected = detectEncoding(head, chosen);
    const isSettled = (chosen ?? markedEncoding(head) ?? declaredLabel(head)) !== undefined;
    // Most declarations open the input, and then the rest of a long head need not be decoded to find them.
    const encoding = isSettled
      ? detected
      : (this.seekEncoding(head.subarray(0, FIRST_LOOK_SIZE), false) ?? this.seekEncoding(head, isLast));
    if (encoding === undefined) return undefined;
    this.hasDecoded = true;
    if (chosen === undefined) this.falseLabel = falseUtf16LabelOf(head);
    return createMarkingDecoder(encoding);
  }

  /** The encoding that a late or broken declaration names, and otherwise UTF-8. `undefined` asks for more bytes. */
  private seekEncoding(head: Uint8Array, isLast: boolean): string | undefined {
    const wholeCharacters = createUtf8Splitter()(head.subarray(0, (HEAD_SIZE + 1) * MOST_BYTES_IN_A_CHARACTER), false);
    const text = new TextDecoder().decode(wholeCharacters);
    const start = findDocumentStart(text, isLast, this.options.multipleRoots);
    if (start === undefined) return undefined;
    const declaration = readLooseDeclaration(text.slice(0, HEAD_SIZE), skipSpace(text, start));
    // The strict readers have looked at a well-formed declaration at the start. If they found no encoding there, UTF-8 holds.
    const hasBeenHeeded = start === 0 && declaration?.isWellFormed === true;
    return encodingOfDeclared(hasBeenHeeded ? undefined : declaration?.encoding);
  }
}
