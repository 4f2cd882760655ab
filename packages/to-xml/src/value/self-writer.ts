import { SELF_WRITER } from './resolved';
import type { ValueWalk } from './walk';

/** How the instances of a class are written. The decorators supply one, so `toXml` need not import them. */
export interface SelfWriter {
  /** The name that the instance's element has where no key gives it one. */
  elementName(instance: object): string | undefined;
  /** Writes the attributes and children of the open element. */
  write(instance: object, values: ValueWalk): void;
  /** The keys and values that `write` would write. A stream that ends early looks among them for sources to close. */
  members?(instance: object): [key: string, given: unknown][];
}

export function selfWriterOf(value: object): SelfWriter | undefined {
  return (value as { [SELF_WRITER]?: SelfWriter })[SELF_WRITER];
}
