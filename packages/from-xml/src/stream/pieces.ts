import { theOption, type Wording, words } from '@bixml/core';

/** Takes text piece by piece, and holds on to a token until it is whole. */
export interface PieceTaker {
  /** How much of what it was given is still waiting for more. */
  readonly waitingLength: number;
  takePiece(piece: string): void;
  /** Fails at the start of what is waiting. The reason lacks its subject. */
  refuseLength(reason: Wording): never;
}

/** No piece goes more than one character past the limit, so that is met at the same place however the input is cut. */
export function feedPieces(text: string, taker: PieceTaker, limit: number, longestPiece = Infinity): void {
  for (let start = 0; start < text.length;) {
    const piece = text.slice(start, start + Math.min(longestPiece, limit + 1 - taker.waitingLength));
    start += piece.length;
    taker.takePiece(piece);
    if (taker.waitingLength > limit)
      taker.refuseLength(
        words`that starts here is longer than ${limit} characters; raise ${theOption('maxRecordSize')}`,
      );
  }
}
