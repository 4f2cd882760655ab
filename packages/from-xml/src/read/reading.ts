import {
  ADVICE_TO_REPAIR,
  Entities,
  type EntityOptions,
  type Fail,
  formatPath,
  whyTooDeep,
  type Wording,
  words,
  XmlError,
} from '@bixml/core';
import type { Handler, Place } from './events';
import type { OpenTag } from './faults';
import { type PassedText, SourceText } from './source-text';

export interface ReaderSettings extends EntityOptions {
  maxDepth: number;
  doctypeEntities: boolean;
  multipleRoots: boolean;
}

/** The offsets of a token. */
export interface Span {
  readonly tokenStart: number;
  readonly tokenEnd: number;
}

/** Reads tags, text, comments, instructions and CDATA sections. The scanner and the saxes reader are the two kinds. */
export interface BodyReader extends Span {
  /** The names of the open elements, the root first. */
  readonly openNames: readonly string[];
  /** Where the start tag of each open element starts. Entries beyond the open ones mean nothing. */
  readonly openStarts: readonly number[];
  /** Reads whole tokens from this offset on, and returns the offset of the first token that it has not read. */
  read(from: number): number;
}

/** What the parts of the reader share: the input, the handler, the place in hand, and the ways to fail there. */
export class Reading<Receiver extends Handler = Handler> implements Place {
  readonly source = new SourceText();
  readonly entities: Entities;
  readonly handler: Receiver;
  body: BodyReader | undefined = undefined;
  /** The token in hand, where it is not the body reader's. */
  span: Span | undefined = undefined;
  /** The elements that the entity in hand has opened, inside those of the body reader. */
  readonly namesInEntity: string[] = [];
  contentInEntity: string | undefined = undefined;

  constructor(
    readonly settings: ReaderSettings,
    createHandler: (place: Place) => Receiver,
  ) {
    this.entities = new Entities(settings);
    this.handler = createHandler(this);
  }

  get tokenStart(): number {
    return (this.span ?? this.body)?.tokenStart ?? 0;
  }

  get offset(): number {
    return (this.span ?? this.body)?.tokenEnd ?? 0;
  }

  get charactersSeen(): number {
    return this.offset + this.entities.expanded;
  }

  /** For an error, the innermost element that the body reader has open. */
  innermostTag(): OpenTag | undefined {
    const { openNames, openStarts } = this.body!;
    const depth = openNames.length - 1;
    return depth < 0 ? undefined : { name: openNames[depth]!, position: this.source.positionOf(openStarts[depth]!) };
  }

  /** Lets go of the source that has been read. An error can still say where an open element started. */
  discardBefore(offset: number): void {
    this.source.discardBefore(offset, this.openStarts);
  }

  passOver(passed: PassedText): void {
    this.source.passOver(passed, this.openStarts);
  }

  private readonly openStarts = (): number[] => this.body!.openStarts.slice(0, this.body!.openNames.length);

  readonly fail: Fail = (code, reason) => this.failAt(this.tokenStart)(code, reason);

  failAt(offset: number): Fail {
    return (code, reason) => {
      const names = [...(this.body?.openNames ?? []), ...this.namesInEntity];
      const path = names.length > 0 ? formatPath(names) : undefined;
      throw new XmlError(code, reason, { ...this.source.locate(offset), path });
    };
  }

  /** Fails for a fault of syntax, of the kind that repair mends. */
  refuse(offset: number, reason: Wording): never {
    return this.failAt(offset)('MALFORMED', words`${reason}${ADVICE_TO_REPAIR}`);
  }

  /** To be called with the number of open elements, once a start tag has been read. */
  checkDepth(openCount: number): void {
    const { maxDepth } = this.settings;
    if (openCount - 1 > maxDepth) this.fail('TOO_DEEP', whyTooDeep(maxDepth));
  }
}
