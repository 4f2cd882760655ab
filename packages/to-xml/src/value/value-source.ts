import { Ancestors, describe, hasMethod, theOption, words } from '@bixml/core';
import type { ToXmlOptions } from '../options';
import type { XmlWriter } from '../write/writer';
import { convert, type Laziness, resolveLazily, SHORT_LIST } from './resolve';
import { type ElementValue, Entries, isContainer, type Resolved } from './resolved';

const WHY_CYCLE = words`The value contains itself; set ${theOption('cycles')} to "omit" to leave the inner one out`;
export const WHY_DRAINED =
  'This generator or stream stands in two places, but can be read only once; give each its own';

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
  /** Told of each container that is written in the place of another, as `toJSON` or the replacer gives it. */
  onSubstitute: ((substitute: object) => void) | undefined = undefined;
  /** A longer array is a lazy list. */
  readonly longestWholeArray: number;
  private readonly replacing: Replacing | undefined;
  private readonly omitsCycles: boolean;
  /** The generators and streams that have given their entries. */
  private drained: WeakSet<object> | undefined = undefined;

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
  readContent(holder: object, key: string | number, given: unknown, laziness = this.laziness): ElementValue {
    const { replacing } = this;
    if (replacing === undefined && typeof given === 'string') return given;
    if (replacing === undefined) return this.unlessCycle(given, this.resolve(given, laziness));
    const converted = convert(given, this.writer.fail);
    const replaced = replacing.replacer.call(holder, String(key), converted);
    const value = this.resolve(replaced, laziness);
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
    if (value !== given) this.onSubstitute?.(value);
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

  /** To be called when a list has been read to its end. One that can be read only once must not be found empty a second time. */
  noteEnd(list: object, entryCount: number): void {
    if (!['next', 'pipe', 'getReader'].some((method) => hasMethod(list, method))) return;
    if (entryCount > 0) (this.drained ??= new WeakSet()).add(list);
    else if (this.drained?.has(list)) this.writer.fail('BAD_VALUE', WHY_DRAINED);
  }

  private resolve(given: unknown, laziness: Laziness): ElementValue {
    const value = resolveLazily(given, this.writer.fail, laziness);
    if (value !== given && Array.isArray(value)) this.noteEnd(given as object, value.length);
    return value;
  }

  private unlessCycle(identity: unknown, value: ElementValue): ElementValue {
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
