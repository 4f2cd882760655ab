import { getOwn, setOwn, type Wording } from '@bixml/core';
import { createBuilder, type FromXmlOptions, type Place } from '@bixml/from-xml';
import { type ElementConverter, type Fault, issueOf, type Name, Scope, type XsdIssue } from '@bixml/xsd/engine';
import { isEnvelopeNamespace, type SoapPart } from '../service';
import type { Capture, ResolvedTag } from './section-reader';

export type Values = Record<string, unknown>;

export function isNamed({ namespace, name }: Name, wanted: Name): boolean {
  return name === wanted.name && namespace === wanted.namespace;
}

/** The ways to capture an element of one reply. */
export class Captures {
  readonly scope = new Scope();
  /** The arrays that stand for a name which has come several times, as opposed to the values of a list type. */
  private readonly repeats = new Set<unknown>();

  constructor(
    readonly converter: ElementConverter,
    private readonly place: Place,
    private readonly issues: XsdIssue[],
  ) {}

  /** Reads an element by its declaration, into `values`. */
  typed({ key, element }: SoapPart, { attributes }: ResolvedTag, values: Values): Capture {
    const { converter, scope } = this;
    // SOAP lets any header have attributes such as `mustUnderstand`, though few schemas say so.
    for (const written of Object.keys(attributes)) {
      const name = written.includes(':') ? scope.resolve(written) : undefined;
      if (isEnvelopeNamespace(name?.namespace) && !converter.hasAttribute(element, name!)) delete attributes[written];
    }
    const onFault = (fault: Fault): void => this.add({ ...fault, path: [key, ...fault.path.slice(1)] });
    return {
      reading: converter.read(element, this.place, scope, onFault),
      take: (value) => this.put(values, key, value),
    };
  }

  /** Reads an element as `fromXml` does, into `values`. */
  untyped(key: string, values: Values): Capture {
    return this.plain({ xmlns: false }, (value) => this.put(values, key, value));
  }

  /** Reads an element that has no place in the value, into an issue. */
  leftOut(key: string, reason: Wording): Capture {
    const position = this.place.source.positionOf(this.place.tokenStart);
    return this.plain({}, (found) => this.add({ code: 'BAD_VALUE', reason, path: [key], ...position, found }));
  }

  add(fault: Fault): void {
    this.issues.push(issueOf(fault));
  }

  private plain(options: FromXmlOptions, take: Capture['take']): Capture {
    const handler = createBuilder(options, this.place, {});
    return { reading: { handler, value: () => Object.values(handler.result)[0] }, take };
  }

  private put(values: Values, key: string, value: unknown): void {
    const earlier = getOwn(values, key);
    if (this.repeats.has(earlier)) return void (earlier as unknown[]).push(value);
    setOwn(values, key, earlier === undefined ? value : [earlier, value]);
    if (earlier !== undefined) this.repeats.add(values[key]);
  }
}
