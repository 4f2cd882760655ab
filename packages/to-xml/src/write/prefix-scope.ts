import { describe, formatPath, isName, PrefixBindings, theOption, type Wording, words, XmlError } from '@bixml/core';
import type { WrittenName } from './names';
import type { WritableText } from './utf8-text';

/** Hears of the first fault of each prefix. It may throw the error, or only take note of it. */
export type PrefixFaultHandler = (error: XmlError) => void;

/** Knows which prefixes are declared at the place that is being written, and reports the names that use any other. */
export class PrefixScope {
  private readonly bindings = new PrefixBindings();
  /** The open elements that declare prefixes, each with the mark from before it. */
  private readonly declarers: { depth: number; mark: number }[] = [];
  /** Names in the open start tag whose prefix a later attribute of that tag may still declare. */
  private readonly waiting: { name: WrittenName; path: string }[] = [];
  private readonly reported = new Set<string>();

  constructor(
    private readonly path: readonly (string | number)[],
    private readonly onFault: PrefixFaultHandler,
  ) {}

  use(name: WrittenName): void {
    const { prefix } = name;
    if (prefix === undefined || !this.checkForm(name) || this.isDeclared(prefix) || this.reported.has(prefix)) return;
    this.waiting.push({ name, path: formatPath(this.path) });
  }

  attribute(name: WrittenName, value: WritableText, depth: number): void {
    if (name.prefix !== 'xmlns') return this.use(name);
    if (!this.checkForm(name)) return;
    const prefix = name.text.slice('xmlns:'.length);
    if (value === '') return this.report(prefix, `The prefix ${describe(prefix)} cannot stand for an empty URI`);
    if (this.declarers.at(-1)?.depth !== depth) this.declarers.push({ depth, mark: this.bindings.mark });
    this.bindings.declare(prefix, String(value));
  }

  endStartTag(): void {
    if (this.waiting.length === 0) return;
    for (const { name, path } of this.waiting.splice(0)) {
      const prefix = name.prefix!;
      if (this.isDeclared(prefix)) continue;
      const advice = words`give its URI in ${theOption('namespaces')} or in an xmlns attribute`;
      this.report(
        prefix,
        words`The prefix ${describe(prefix)} of ${describe(name.text)} is not declared; ${advice}`,
        path,
      );
    }
  }

  endElement(depth: number): void {
    const { declarers } = this;
    this.endStartTag();
    if (declarers.length > 0 && declarers[declarers.length - 1]!.depth === depth)
      this.bindings.release(declarers.pop()!.mark);
  }

  private isDeclared(prefix: string): boolean {
    return prefix === 'xml' || this.bindings.bindingOf(prefix) !== undefined;
  }

  /** Whether a name with a colon is a [QName](https://www.w3.org/TR/xml-names/#NT-QName). */
  private checkForm(name: WrittenName): boolean {
    name.isQName ??= /^[^:]+:[^:]+$/.test(name.text) && isName(name.text.slice(name.prefix!.length + 1));
    if (name.isQName) return true;
    const rule = 'it may have one colon, between a prefix and a name';
    this.report(name.prefix!, `${describe(name.text)} is not a legal name in a document with namespaces: ${rule}`);
    return false;
  }

  private report(prefix: string, reason: Wording, path?: string): void {
    if (this.reported.has(prefix)) return;
    this.reported.add(prefix);
    this.onFault(new XmlError('BAD_NAME', reason, { path: path ?? formatPath(this.path) }));
  }
}
