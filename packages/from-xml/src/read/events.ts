import type { Fail, XmlDoctypeNode } from '@bixml/core';
import type { SourceText } from './source-text';

export type Attributes = Record<string, string>;

/** Receives a document's content in order, with references resolved and line ends normalized. */
export interface Handler {
  /**
   * The handler may keep and change `attributes`. `arePlain` promises that no value has outer white space, and that no
   * name is `xml:space` or starts with `xmlns`: a handler that cares only for those can skip looking.
   */
  openElement(name: string, attributes: Attributes | undefined, arePlain: boolean): void;
  closeElement(): void;
  /** While this is false, the reader may leave out white space at the start of text. */
  wantsSpace(): boolean;
  /** One run of text may come in several calls. `isTrimmed` promises that this one has no outer white space. */
  text(value: string, isTrimmed?: boolean): void;
  cdata(value: string): void;
  comment?(value: string): void;
  /** The XML declaration comes as an instruction named `xml`. */
  instruction?(name: string, value: string): void;
  doctype?(node: XmlDoctypeNode): void;
  spaceOutsideRoot?(value: string): void;
}

/**
 * What a handler can ask of the reader during an event. The token is the tag, text or other markup that causes the
 * event. For all that comes out of an entity, it is the reference to that entity.
 */
export interface Place {
  readonly source: SourceText;
  /** Where the token starts. */
  readonly tokenStart: number;
  /** Where the token ends. */
  readonly offset: number;
  /** `offset`, plus all that entities have expanded to. */
  readonly charactersSeen: number;
  /** For a start tag inside an entity, the element's content as it is written there. */
  readonly contentInEntity: string | undefined;
  /** Throws with the token's position. */
  readonly fail: Fail;
}
