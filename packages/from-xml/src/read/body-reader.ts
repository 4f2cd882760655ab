import { type Entities, type Fail, formatPath, normalizeLineEnds, skipSpace, XmlError } from '@bixml/core';
import { Scanner } from '../scan/scanner';
import { canScan, WINDOW_SIZE } from '../scan/utf8-cursor';
import type { Handler } from './events';
import { SaxesReader } from './saxes-reader';
import type { SourceText } from './source-text';
import { findTokenEnd } from './token-end';

/**
 * Reads all but the declaration and the DOCTYPE. The scanner goes first. At the first token that it will not vouch for,
 * saxes takes over from that very token, so nothing is reported twice and a stream need not be read again.
 */
export class BodyReader {
  /** All before this offset has been read, or handed to saxes. */
  offset = 0;
  /** Where a declaration may stand. */
  documentStart = 0;
  saxes: SaxesReader | undefined;
  private readonly scanner: Scanner;
  private isScanning = false;

  constructor(
    private readonly source: SourceText,
    private readonly handler: Handler,
    private readonly entities: Entities,
    private readonly maxDepth: number,
    private readonly mayScan: boolean,
  ) {
    this.scanner = new Scanner(handler, maxDepth);
  }

  /** Where the tag in hand ends. */
  get tokenEnd(): number {
    return this.saxes?.tokenEnd ?? (this.isScanning ? this.source.start + this.scanner.index : this.offset);
  }

  /** Where the tag in hand starts. */
  get tagStart(): number {
    return this.saxes?.tokenStart ?? this.source.findTagStart(this.tokenEnd);
  }

  readonly failAt =
    (offset: number): Fail =>
    (code, reason) => {
      const names = this.saxes?.openNames ?? this.scanner.openNames;
      throw new XmlError(code, reason, {
        ...this.source.locate(offset),
        path: names.length > 0 ? formatPath(names) : undefined,
      });
    };

  /** Reads up to `limit`, or up to a token that needs more text than that. */
  read(limit: number): void {
    if (this.saxes === undefined && this.mayScan && !this.entities.isXml11 && canScan() && this.scan(limit)) return;
    this.readWithSaxes(limit);
  }

  finish(): void {
    if (this.saxes === undefined && this.scanner.isComplete && this.offset === this.source.end) return;
    this.readWithSaxes(this.source.end).tokenizer.close();
  }

  /** Hands the rest to saxes, and fails if it can already tell that the unfinished token is wrong. */
  checkUnfinishedToken(limit: number): void {
    this.readWithSaxes(limit).tokenizer.checkUnfinishedToken(limit);
  }

  readSpaceOutsideRoot(limit: number): void {
    const { source, offset } = this;
    this.offset = Math.min(limit, source.start + skipSpace(source.text, offset - source.start));
    if (this.offset > offset) this.handler.spaceOutsideRoot?.(normalizeLineEnds(source.slice(offset, this.offset)));
  }

  /** Returns false at a token that the scanner has refused. */
  private scan(limit: number): boolean {
    const { scanner, source } = this;
    const { text, start } = source;
    const end = limit - start;
    for (let needed = 0; ;) {
      if (scanner.isOutsideRoot) this.readSpaceOutsideRoot(limit);
      const from = this.offset - start;
      if (from === end) return true;
      if (scanner.isOutsideRoot && text[from] !== '<') return false;
      const windowEnd = Math.min(end, Math.max(needed, from + WINDOW_SIZE));
      this.isScanning = true;
      const stop = scanner.scan(text, from, windowEnd);
      this.isScanning = false;
      this.offset = start + stop;
      if (scanner.isOutsideRoot && stop > from) continue;
      needed = findTokenEnd(text, stop);
      if (needed === -1 || needed > end) return true;
      if (needed <= windowEnd) return false;
    }
  }

  private readWithSaxes(limit: number): SaxesReader {
    const { source, handler, entities, maxDepth, failAt } = this;
    this.saxes ??= new SaxesReader({
      source,
      handler,
      entities,
      maxDepth,
      failAt,
      openNames: this.scanner.openNames,
      primer: this.primer(),
    });
    this.saxes.tokenizer.read(this.offset, limit);
    this.offset = limit;
    return this.saxes;
  }

  /** The least markup that leaves saxes where the scanner has stopped. */
  private primer(): string {
    if (this.scanner.isComplete) return '<root/>';
    // saxes would skip a U+FEFF that it meets first, as if it were the byte-order mark.
    const isDeclarationPlace =
      this.offset === this.documentStart && this.source.slice(this.offset, this.offset + 1) === '<';
    return isDeclarationPlace ? '' : `<!---->${this.scanner.openNames.map((name) => `<${name}>`).join('')}`;
  }
}
