import { type Wording, words } from '@bixml/core';
import { DEFAULT_RECORD_SIZE, feedPieces, type PieceTaker } from '@bixml/from-xml';
import { ForgivingDecoder } from './bytes/forgiving-decoder';
import { Mender } from './mend/mender';
import type { RepairSettings } from './options';
import { findDocumentStart, isWorthAsking } from './read/document-start';
import { Draft } from './text/draft';

/** Longer text is mended piece by piece, so that the lists of its faults and edits stay short. */
const PIECE_SIZE = 1024 * 1024;

/** How many times the input may be read again, in all, while tokens wait for their ends. */
const MOST_REREADINGS = 8;

/** Takes a document's text in pieces of any size, and gives the mended text. It decides when to mend, and bounds what waits. */
export class Repairer implements PieceTaker {
  /** For input that comes as bytes. */
  readonly decoder: ForgivingDecoder;
  private readonly draft: Draft;
  private readonly mender: Mender;
  /** The first text, for as long as it is unknown where in it the document starts. */
  private head: string | undefined = '';
  /** How long the head was when the start of the document was last sought in it. */
  private askedLength = 0;
  /** How long the unfinished token was when the mender last stopped at it. */
  private triedLength = 0;
  /** How many characters may still be read again. It grows with each piece that comes, which keeps the time linear. */
  private rereadingAllowance = 0;
  /** This is set while mending runs, so it stays set if that throws. The mender cannot go on after an error. */
  private isMending = false;

  constructor(private readonly settings: RepairSettings) {
    this.decoder = new ForgivingDecoder(settings);
    this.draft = new Draft(settings.onRepair, this.decoder);
    this.mender = new Mender(this.draft, settings, this.decoder);
  }

  write(text: string): void {
    this.isMending = true;
    this.feed(this.afterPreamble(text, false));
    this.isMending = false;
  }

  /** For when the source fails. It mends the whole tokens that have come, and closes no element. */
  flush(): void {
    if (this.isMending) return;
    this.feed(this.afterPreamble('', true));
    this.mend();
  }

  end(): void {
    this.isMending = true;
    this.feed(this.afterPreamble('', true));
    this.draft.complete();
    this.mender.mendTokens();
    this.mender.finish();
  }

  /** The mended text that has not been taken yet. */
  take(): string {
    return this.draft.take();
  }

  get waitingLength(): number {
    return this.draft.waitingLength;
  }

  takePiece(piece: string): void {
    this.draft.append(piece);
    if (this.waitingLength > this.limit || this.isWorthTrying(piece)) this.mend();
  }

  refuseLength(reason: Wording): never {
    return this.draft.failAt(this.draft.index)('TOO_LARGE', words`The markup ${reason}`);
  }

  /** Holds text back until it is known what precedes the document, and has that dropped. Returns the text to go on with. */
  private afterPreamble(text: string, isLast: boolean): string {
    if (this.head === undefined) return text;
    const head = (this.head += text);
    if (!isLast && !isWorthAsking(head.length, this.askedLength)) return '';
    this.askedLength = head.length;
    const start = findDocumentStart(head, isLast, this.settings.multipleRoots);
    if (start === undefined) return '';
    this.head = undefined;
    if (start > 0) this.mender.dropPreamble(head.slice(0, start));
    return head.slice(start);
  }

  private feed(text: string): void {
    feedPieces(text, this, this.limit, PIECE_SIZE);
  }

  private get limit(): number {
    return this.settings.maxRecordSize ?? DEFAULT_RECORD_SIZE;
  }

  /**
   * The mender starts an unfinished token over at each try, so trying after every piece of a long one would take quadratic
   * time. It tries when the token has doubled in length. It also tries when a `>` may have ended the token, as long as
   * the allowance for reading text again is not used up.
   */
  private isWorthTrying(piece: string): boolean {
    this.rereadingAllowance += piece.length * MOST_REREADINGS;
    if (this.draft.waitingLength >= 2 * this.triedLength) return true;
    if (this.rereadingAllowance < this.triedLength || !piece.includes('>')) return false;
    this.rereadingAllowance -= this.triedLength;
    return true;
  }

  private mend(): void {
    this.mender.mendTokens();
    this.draft.copyMended();
    this.triedLength = this.draft.waitingLength;
  }
}
