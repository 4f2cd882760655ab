import { type Fail, type Position, type Wording, XmlError, type XmlErrorCode } from '@bixml/core';
import { createRepair, type Repair, type RepairKind } from '../repairs';
import { substituteForCharacter } from './characters';
import { PendingInput } from './input';
import { MendedOutput } from './output';

/** [RestrictedChar](https://www.w3.org/TR/xml11/#NT-RestrictedChar), less those that XML 1.0 forbids too. */
const RESTRICTED_IN_XML_11 = /[\x7f-\x84\x86-\x9f]/;

/**
 * The input on its way to the output. Whatever is not replaced is copied, in stretches as long as possible, so a good
 * document costs no copying at all. Replacements and reports must be made from left to right.
 */
export class Draft {
  /** Where in `text` the first token starts that has not been mended. */
  index = 0;
  /** Whether `text` reaches the end of the input. */
  isComplete = false;
  isXml11 = false;
  private readonly input: PendingInput;
  private readonly output = new MendedOutput();
  /** All of `text` before this index has been written or replaced. */
  private copied = 0;
  /** All of `text` before this index has been searched for the characters that XML 1.1 restricts. */
  private searched = 0;
  /** Where in the input the text starts that `beginProvisional` keeps back, if there is any. */
  private provisionalFrom: number | undefined;

  constructor(
    private readonly onRepair: ((repair: Repair) => void) | undefined,
    origin: { readonly hasDecoded: boolean },
  ) {
    this.input = new PendingInput(origin);
  }

  get text(): string {
    return this.input.text;
  }

  /** How much of the input is waiting for what comes after it. */
  get waitingLength(): number {
    return this.input.endOffset - (this.provisionalFrom ?? this.input.offsetOf(this.index));
  }

  /** Adds to the text, and forgets what has been mended, so that `index` becomes 0. */
  append(piece: string): void {
    // The text is empty while only forbidden characters come. Those must be forgotten too, or memory would grow.
    if (this.index > 0 || this.text === '') {
      this.copyMended();
      this.output.settle();
      this.input.discardBefore(this.index);
      this.index = this.copied = this.searched = 0;
    }
    this.input.append(piece);
  }

  complete(): void {
    this.input.complete();
    this.isComplete = true;
  }

  report(kind: RepairKind, index: number, message: Wording): void {
    this.catchUp(index);
    this.announce(kind, this.input.positionOf(index), message);
  }

  replace(start: number, end: number, replacement: string): void {
    this.catchUp(start);
    this.output.write(this.text.slice(this.copied, start));
    this.output.write(replacement);
    this.copied = this.searched = end;
  }

  /** Reports a change at its start, and makes it. */
  mend(kind: RepairKind, start: number, end: number, replacement: string, message: Wording): void {
    this.report(kind, start, message);
    this.replace(start, end, replacement);
  }

  failAt(index: number): Fail {
    return (code, reason) => {
      throw this.errorAt(index, code, reason);
    };
  }

  errorAt(index: number, code: XmlErrorCode, reason: Wording): XmlError {
    this.copyMended();
    this.catchUp(index);
    return new XmlError(code, reason, this.input.placeOf(index));
  }

  /** The last two characters that the output will have before the character at `index`. */
  outputBefore(index: number): string {
    return (this.output.tail + this.text.slice(Math.max(this.copied, index - 2), index)).slice(-2);
  }

  /** The offset that the character at `index` will have in the output. */
  outputOffsetOf(index: number): number {
    this.catchUp(index);
    return this.output.length + index - this.copied;
  }

  /** Whether the characters from `start` to `end` only stand together because a forbidden one was taken from among them. */
  wasInterrupted(start: number, end: number): boolean {
    this.catchUp(start);
    return this.input.hasFaultUpTo(end - 1);
  }

  /** Keeps the characters that only XML 1.1 restricts, from `index` to `end`. The reader allows them in a DOCTYPE. */
  allowRestrictedBefore(end: number): void {
    this.catchUp(this.index);
    this.searched = end;
  }

  /** The version holds from `index` on. */
  setVersion(isXml11: boolean): void {
    this.copyMended();
    this.isXml11 = isXml11;
  }

  /** Keeps the output from `index` on back, until `endProvisional` says whether it stays. */
  beginProvisional(): void {
    this.copyMended();
    this.output.beginProvisional();
    this.provisionalFrom = this.input.offsetOf(this.index);
  }

  endProvisional(isKept: boolean): void {
    this.copyMended();
    this.output.endProvisional(isKept);
    this.provisionalFrom = undefined;
  }

  /** The output that has not been taken yet. It reaches as far as `index` did when text was last copied. */
  take(): string {
    return this.output.take();
  }

  /** Writes the text before `index` to the output. */
  copyMended(): void {
    if (this.copied <= this.index) this.replace(this.index, this.index, '');
  }

  /** Reports the forbidden characters up to `index`, so that all reports come in the order of the input. */
  private catchUp(index: number): void {
    if (this.isXml11) this.dropRestrictedBefore(index);
    for (let fault = this.input.passFault(index); fault !== undefined; fault = this.input.passFault(index)) {
      const { substitute, position } = fault;
      this.announce(substitute.kind, position, substitute.message);
    }
  }

  /** `PendingInput` cannot take out the characters that only XML 1.1 forbids, since it does not know which version holds where. */
  private dropRestrictedBefore(end: number): void {
    while (this.searched < end) {
      const found = this.text.slice(this.searched, end).search(RESTRICTED_IN_XML_11);
      const index = (this.searched = found === -1 ? end : this.searched + found);
      if (found === -1) return;
      // Without a space, its neighbours could join to form `]]>`, `--` or `?>`.
      const gap = /[\]?-]$/.test(this.outputBefore(index)) ? ' ' : '';
      this.mend('character', index, index + 1, gap, substituteForCharacter(this.text[index]!, false).message);
    }
  }

  private announce(kind: RepairKind, position: Position, message: Wording): void {
    this.onRepair?.(createRepair(kind, position, message));
  }
}
