import type { EntityReader } from '../entities/entity-reader';
import type { BodyReader, Reading } from '../read/reading';
import type { TopLevel } from '../read/top-level';
import { canScan } from '../scan/utf8-cursor';
import { SaxesTokenizer } from './saxes-tokenizer';

/** Reads a document's body with saxes. It serves for XML 1.1, and on runtimes that the scanner cannot use. */
export class SaxesReader implements BodyReader {
  private tokenizer: SaxesTokenizer;
  /** How far saxes has been given the source. It keeps an unfinished token itself. */
  private written = 0;

  constructor(
    private readonly reading: Reading,
    private readonly topLevel: TopLevel,
    private readonly entityReader: EntityReader,
  ) {
    this.tokenizer = this.createTokenizer();
  }

  get tokenStart(): number {
    return this.tokenizer.tokenStart;
  }

  get tokenEnd(): number {
    return this.tokenizer.tokenEnd;
  }

  get openNames(): readonly string[] {
    return this.tokenizer.openNames;
  }

  get openStarts(): readonly number[] {
    return this.tokenizer.openStarts;
  }

  read(from: number): number {
    const { source, entities } = this.reading;
    // saxes reports a comment at its "--", and the tokenizer must then see whether ">" follows.
    const limit = !source.isComplete && source.text.endsWith('-') ? source.end - 1 : source.end;
    for (let start = from; ; start = this.tokenStart) {
      if (this.openNames.length === 0 && this.written <= start) {
        this.written = this.topLevel.read(start);
        if (!this.topLevel.isAtMarkup || (!entities.isXml11 && canScan())) return this.written;
        if (entities.isXml11 !== this.tokenizer.isXml11) this.tokenizer = this.createTokenizer();
      }
      const end = Math.min(limit, this.findNextPause());
      if (end <= this.written) break;
      this.tokenizer.write(this.written, end);
      this.written = end;
    }
    this.tokenizer.checkReferences(this.written);
    return this.tokenStart;
  }

  /** The next place where no element may be open. saxes must stop there, so that the top level is read first. */
  private findNextPause(): number {
    const { source } = this.reading;
    const { written, tokenStart } = this;
    const [rootName] = this.openNames;
    const mayEndAtNextTag = rootName === undefined || source.slice(tokenStart, tokenStart + 2) === '</';
    return source.findAfter('>', mayEndAtNextTag ? written : source.findAfter(`</${rootName}`, written));
  }

  private createTokenizer(): SaxesTokenizer {
    const { reading, topLevel, entityReader } = this;
    const { handler } = reading;
    return new SaxesTokenizer(reading.source, reading.entities.isXml11, {
      refuse: (offset, reason) => reading.refuse(offset, reason),
      innermostTag: () => reading.innermostTag(),
      attributeValue: (parts) => entityReader.attributeValue(parts),
      openElement: (name, attributes) => {
        topLevel.rootName ??= name;
        reading.checkDepth(this.openNames.length);
        handler.openElement(name, attributes, false);
      },
      closeElement: () => handler.closeElement(),
      text: (text) =>
        typeof text === 'string' ? handler.text(text) : entityReader.reportText(text, this.openNames.length),
      cdata: (value) => handler.cdata(value),
      comment: (value) => handler.comment?.(value),
      instruction: (name, value) => handler.instruction?.(name, value),
    });
  }
}
