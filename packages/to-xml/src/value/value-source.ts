import { Ancestors, describe, type Fail, theOption, words } from '@bixml/core';
import type { ToXmlOptions } from '../options';
import type { XmlWriter } from '../write/writer';
import { convert, resolve, resolveLazily, SHORT_LIST } from './resolve';
import { type Content, Entries, isContainer, type Resolved } from './resolved';

type Resolver<Value> = (value: unknown, fail: Fail) => Value;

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
  private readonly resolveContent: Resolver<Content>;
  private readonly replacing: Replacing | undefined;
  private readonly omitsCycles: boolean;

  constructor(
    { replacer, cycles }: ToXmlOptions,
    private readonly writer: XmlWriter<unknown>,
    isForStream = false,
  ) {
    this.replacing = replacer && { replacer, substitutes: new WeakSet(), originals: new Ancestors() };
    this.resolveContent = isForStream ? resolveLazily : resolve;
    this.longestWholeArray = isForStream ? SHORT_LIST : Infinity;
    this.omitsCycles = cycles === 'omit';
  }

  read(holder: object, key: string | number, given: unknown): Resolved {
    if (typeof given === 'string' && this.replacing === undefined) return given;
    return this.readWith(resolve, holder, key, given);
  }

  /** For the value of an element. */
  readContent(holder: object, key: string | number, given: unknown): Content {
    if (typeof given === 'string' && this.replacing === undefined) return given;
    return this.readWith(this.resolveContent, holder, key, given);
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

  private readWith<Value>(
    resolver: Resolver<Value>,
    holder: object,
    key: string | number,
    given: unknown,
  ): Value | undefined {
    const { replacing } = this;
    const { fail } = this.writer;
    if (replacing === undefined) return this.unlessCycle(given, resolver(given, fail));
    const converted = convert(given, fail);
    const replaced = replacing.replacer.call(holder, String(key), converted);
    const value = resolver(replaced, fail);
    if (replaced === converted || !isContainer(value)) return this.unlessCycle(given, value);
    replacing.substitutes.add(value);
    return this.continuesCycle(replacing, given, value) ? undefined : this.unlessCycle(replaced, value);
  }

  private unlessCycle<Value>(identity: unknown, value: Value): Value | undefined {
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
