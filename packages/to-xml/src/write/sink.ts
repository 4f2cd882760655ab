import type { Escaper } from './escaper';
import type { Markup } from './markup';
import type { WrittenName } from './names';
import type { WritableText } from './utf8-text';

/** Collects what the writer has decided to write, as a string or as bytes. */
export interface Sink<Result> {
  /** How many characters or bytes there are to take. */
  readonly size: number;
  markup(markup: Markup): void;
  /** Text that has been checked, and needs no escaping. */
  verbatim(text: string): void;
  text(text: WritableText): void;
  /** The markup up to an attribute's opening quote, and its value. */
  attribute(opening: Markup, value: WritableText): void;
  textElement(name: WrittenName, text: WritableText): void;
  /** What has been written since the last call. Given a size, it drops whatever lies beyond that. */
  take(size?: number): Result;
}

export type SinkClass<Result> = new (escaper: Escaper) => Sink<Result>;
