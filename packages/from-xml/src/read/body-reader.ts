import { type Entities, type Fail, formatPath, normalizeLineEnds, skipSpace, XmlError } from '@bixml/core';
import { Scanner } from '../scan/scanner';
import { canScan, WINDOW_SIZE } from '../scan/utf8-cursor';
import { findTokenEnd } from '../tokenize/token-end';
import type { Tokenizer, TokenizerClass } from '../tokenize/tokens';
import type { Handler } from './events';
import type { SourceText } from './source-text';
import { TokenReader } from './token-reader';

export interface BodySettings {
  maxDepth: number;
  Tokenizer: TokenizerClass;
  /** False leaves all to the tokenizer, which is how the scanner is tested against it. */
  mayScan: boolean;
}

/**
 * Reads all but the declaration and the DOCTYPE. The scanner goes first. At the first token that it will not vouch for,
 * a tokenizer takes over from that very token, so nothing is reported twice and a stream need not be read again.
 */
export class BodyReader {
  /** All before this offset has been read, or handed over. */
  offset = 0;
  /** Where a declaration may stand. */
  documentStart = 0;
  /** What reads on where the scanner has stopped. */
  successor: TokenReader | undefined;
  private readonly scanner: Scanner;
  private isScanning = false;

  constructor(
    private readonly source: SourceText,
    private readonly handler: Handler,
    private readonly entities: Entities,
    private readonly settings: BodySettings,
  ) {
    this.scanner = new Scanner(handler, settings.maxDepth);
  }

  /** Where the tag in hand ends. */
  get tokenEnd(): number {
    return this.successor?.tokenEnd ?? (this.isScanning ? this.source.start + this.scanner.index : this.offset);
  }

  /** Where the tag in hand starts. */
  get tagStart(): number {
    return this.successor?.tokenStart ?? this.source.findTagStart(this.tokenEnd);
  }

  readonly failAt =
    (offset: number): Fail =>
    (code, reason) => {
      const names = this.successor?.openNames ?? this.scanner.openNames;
      throw new XmlError(code, reason, {
        ...this.source.locate(offset),
        path: names.length > 0 ? formatPath(names) : undefined,
      });
    };

  /** Reads up to `limit`, or up to a token that needs more text than that. */
  read(limit: number): void {
    const mayScan = this.successor === undefined && this.settings.mayScan && !this.entities.isXml11 && canScan();
    if (!mayScan || !this.scan(limit)) this.handOver(limit);
  }

  finish(): void {
    if (this.successor === undefined && this.scanner.isComplete && this.offset === this.source.end) return;
    this.handOver(this.source.end).close();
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

  /** Has the tokenizer read up to `limit`. */
  handOver(limit: number): Tokenizer {
    const { source, handler, entities, documentStart, failAt, scanner } = this;
    this.successor ??= new TokenReader({
      ...this.settings,
      source,
      handler,
      entities,
      isXml11: entities.isXml11,
      documentStart,
      failAt,
      openNames: scanner.openNames,
      hasRoot: scanner.hasRoot,
    });
    this.successor.tokenizer.read(this.offset, limit);
    this.offset = limit;
    return this.successor.tokenizer;
  }
}
