import { Ancestors, describe, theOption, words } from '@bixml/core';
import type { ToXmlOptions } from '../options';
import type { XmlWriter } from '../write/writer';
import { convert, type Laziness, resolveLazily, SHORT_LIST } from './resolve';
import { type Content, Entries, isContainer, type Resolved } from './resolved';

const WHY_CYCLE = words`The value contains itself; set ${theOption('cycles')} to "omit" to leave the inner one out`;

/** What is needed to find cycles where a replacer puts one object in the place of another. */
interface Replacing {
  replacer: NonNullable<ToXmlOptions['replacer']>;
  /** The containers that the replacer has given in the place of something else. */
  substitutes: WeakSet<object>;
  /** What the holders have in the places of the ancestors. */
  originals: Ancestors;
}

/** Takes values out of their holders, passes them through the replacer, and finds cycles. */
export class ValueSource {
  /** An ancestor is known by what its holder or the replacer gave, since `toJSON` may return a new object every time. */
  readonly ancestors = new Ancestors();
  /** A longer array is a lazy list. */
  readonly longestWholeArray: number;
  private readonly replacing: Replacing | undefined;
  private readonly omitsCycles: boolean;

  constructor(
    { replacer, cycles }: ToXmlOptions,
    private readonly writer: XmlWriter<unknown>,
    private readonly laziness: Laziness = 'none',
  ) {
    this.replacing = replacer && { replacer, substitutes: new WeakSet(), originals: new Ancestors() };
    this.longestWholeArray = laziness === 'all' ? SHORT_LIST : Infinity;
    this.omitsCycles = cycles === 'omit';
  }

  read(holder: object, key: string | number, given: unknown): Resolved {
    return this.readContent(holder, key, given, 'none') as Resolved;
  }

  /** For the value of an element, which alone can be a lazy list. */
  readContent(holder: object, key: string | number, given: unknown, laziness = this.laziness): Content {
    const { replacing } = this;
    if (replacing === undefined && typeof given === 'string') return given;
    const { fail } = this.writer;
    if (replacing === undefined) return this.unlessCycle(given, resolveLazily(given, fail, laziness));
    const converted = convert(given, fail);
    const replaced = replacing.replacer.call(holder, String(key), converted);
    const value = resolveLazily(replaced, fail, laziness);
    if (replaced === converted || !isContainer(value)) return this.unlessCycle(given, value);
    replacing.substitutes.add(value);
    return this.continuesCycle(replacing, given, value) ? undefined : this.unlessCycle(replaced, value);
  }

  /** For a place that takes only text. Gives `undefined` for what is left out. */
  readScalar(holder: object, key: string | number, given: unknown, place: string): string | undefined {
    const value = this.read(holder, key, given) ?? undefined;
    if (typeof value !== 'object') return value;
    return this.writer.fail(
      'BAD_VALUE',
      `${place} must be a string, number, boolean, date or bytes, not ${describe(given)}`,
    );
  }

  enter(given: unknown, value: object): void {
    const { replacing } = this;
    replacing?.originals.enter(given);
    this.ancestors.enter(replacing?.substitutes.has(value) ? value : given);
  }

  leave(): void {
    this.replacing?.originals.leave();
    this.ancestors.leave();
  }

  /** Returns a function that brings back the present ancestors, for a walk that pauses here. */
  bookmark(): () => void {
    const restoreAncestors = this.ancestors.bookmark();
    const restoreOriginals = this.replacing?.originals.bookmark();
    return () => {
      restoreAncestors();
      restoreOriginals?.();
    };
  }

  private unlessCycle(identity: unknown, value: Content): Content {
    if (!isContainer(value) || !this.ancestors.has(identity)) return value;
    return this.omitsCycles ? undefined : this.writer.fail('CYCLE', WHY_CYCLE);
  }

  /**
   * A replacer may break a cycle with a stand-in such as `{ ref: id }`, but one that copies every object only hides the cycle.
   * Such a copy is left out where cycles are. Otherwise the replacer gets its chance further in, until the depth runs out.
   */
  private continuesCycle({ originals }: Replacing, given: unknown, substitute: object): boolean {
    if (!isContainer(given) || !originals.has(given)) return false;
    const members = (): unknown[] => Object.values(substitute instanceof Entries ? substitute.record : substitute);
    if (this.omitsCycles && members().some((member) => isContainer(member) && originals.has(member))) return true;
    return this.writer.isAtDepthLimit && this.writer.fail('CYCLE', WHY_CYCLE);
  }
}
