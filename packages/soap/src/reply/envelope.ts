import { describe, isBlank, trimSpace, XmlError } from '@bixml/core';
import { describeName, expandedName, listChoices, type Name } from '@bixml/xsd/engine';
import { isEnvelopeNamespace, type SoapMessage, type SoapPart, solePartOf } from '../service';
import { type Captures, isNamed, type Values } from './captures';
import { FaultSection } from './fault';
import { type Capture, IGNORED, type Section, type ResolvedTag } from './section-reader';

/** The converter keeps what it works out for an element, so each is made only once. */
const qualified = new WeakMap<SoapPart, SoapPart>();

/** Gathers what the envelope of a reply holds. As a section, it stands for the whole document. */
export class ReplyEnvelope implements Section {
  readonly soapHeaders: Values = {};
  fault: FaultSection | undefined = undefined;
  private readonly parts: Values = {};
  private firstInBody: Name | undefined = undefined;
  private hasWrapper = false;

  /** A one-way operation has no `message`. All but a fault in its body is ignored, as WS-I asks. */
  constructor(
    private readonly captures: Captures,
    private readonly message: SoapMessage | undefined,
  ) {}

  open(root: ResolvedTag): Section {
    if (root.name !== 'Envelope' || !isEnvelopeNamespace(root.namespace)) {
      throw new XmlError('BAD_VALUE', `Expected a SOAP envelope, but found the element ${describeName(root)}`);
    }
    const header: Section = { open: (tag) => this.openHeader(tag) };
    const body = this.holding((tag) => this.openInBody(tag));
    return { open: ({ name }) => (name === 'Header' ? header : name === 'Body' ? body : IGNORED) };
  }

  /** The value of the body, once all has been read. */
  finish(): unknown {
    const { message, parts, firstInBody } = this;
    if (message === undefined) return undefined;
    const missing = message.parts.filter(({ key }) => !Object.hasOwn(parts, key));
    const lacksAll = message.wrapper ? !this.hasWrapper : missing.length > 0 && missing.length === message.parts.length;
    if (lacksAll) {
      const expected = describeName(message.wrapper ?? missing[0]!.element);
      const found = firstInBody === undefined ? 'none' : describeName(firstInBody);
      throw new XmlError('BAD_VALUE', `Expected the element ${expected} in the body, but found ${found}`);
    }
    for (const { key } of missing) this.report(`The part ${describe(key)} is missing`, [key]);
    const sole = solePartOf(message);
    return sole ? parts[sole.key] : message.parts.length === 0 ? undefined : parts;
  }

  private openHeader(tag: ResolvedTag): Capture {
    const { captures, soapHeaders } = this;
    const declared = this.message?.headers ?? [];
    const header = declared.find(({ element }) => isNamed(tag, element));
    if (header === undefined) {
      const isTaken = declared.some(({ key }) => key === tag.name);
      return captures.untyped(isTaken ? expandedName(tag) : tag.name, soapHeaders);
    }
    if (!Object.hasOwn(soapHeaders, header.key)) return captures.typed(header, tag, soapHeaders);
    return captures.leftOut(header.key, `The header ${describe(header.key)} cannot come twice`);
  }

  private openInBody(tag: ResolvedTag): Section | Capture {
    const { message } = this;
    if (tag.name === 'Fault' && isEnvelopeNamespace(tag.namespace))
      return (this.fault = new FaultSection(this.captures));
    if (message === undefined) return IGNORED;
    this.firstInBody ??= tag;
    const { wrapper } = message;
    if (wrapper === undefined) return this.openPart(message, tag);
    if (this.hasWrapper || tag.name !== wrapper.name) return this.unexpected(tag, this.hasWrapper ? [] : [wrapper]);
    this.hasWrapper = true;
    if (!isNamed(tag, wrapper)) this.report(whyUnwanted(tag, [wrapper]), []);
    return this.holding((child) => this.openPart(message, child));
  }

  private openPart(message: SoapMessage, tag: ResolvedTag): Capture {
    const wanted = message.parts.filter(({ key }) => !Object.hasOwn(this.parts, key));
    const part = wanted.find(({ element }) => isNamed(tag, element)) ?? qualifiedPart(message, wanted, tag);
    if (part !== undefined) return this.captures.typed(part, tag, this.parts);
    return this.unexpected(
      tag,
      wanted.map(({ element }) => element),
    );
  }

  private unexpected(tag: ResolvedTag, wanted: readonly Name[]): Capture {
    return this.captures.leftOut(tag.name, whyUnwanted(tag, wanted));
  }

  /** A section in which only elements belong. */
  private holding(open: Section['open']): Section {
    const text = (given: string): void => {
      if (isBlank(given) || this.message === undefined) return;
      this.report(`Expected only elements, but found ${describe(trimSpace(given))}`, [], trimSpace(given));
    };
    return { open, text };
  }

  private report(reason: string, path: string[], found?: string): void {
    this.captures.add({ code: 'BAD_VALUE', reason, path, ...(found && { found }) });
  }
}

/** The parts under rpc belong in no namespace, but many servers put them into the wrapper's. */
function qualifiedPart({ wrapper }: SoapMessage, parts: readonly SoapPart[], tag: Name): SoapPart | undefined {
  const part = parts.find(({ element }) => element.namespace === '' && element.name === tag.name);
  if (part === undefined || tag.namespace !== wrapper?.namespace) return undefined;
  if (!qualified.has(part)) qualified.set(part, { ...part, element: { ...part.element, namespace: tag.namespace } });
  return qualified.get(part);
}

function whyUnwanted(found: Name, wanted: readonly Name[]): string {
  const expected = wanted.length === 0 ? 'no more elements' : listChoices(wanted.map(describeName));
  return `Expected ${expected}, but found the element ${describeName(found)}`;
}
