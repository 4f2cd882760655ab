import { isBlank, trimSpace } from '@bixml/core';
import { localNameOf } from '@bixml/xsd/engine';
import { SoapFault } from '../soap-fault';
import type { Captures, Values } from './captures';
import { IGNORED, type Section, type ResolvedTag } from './section-reader';

/** The `Fault` of either version. Servers differ in how they qualify its children, so only local names count. */
export class FaultSection implements Section {
  private readonly codes: string[] = [];
  /** SOAP 1.2 can have one for each language. */
  private readonly reasons: string[] = [];
  private readonly detail: Values = {};
  private detailText = '';

  constructor(private readonly captures: Captures) {}

  open({ name }: ResolvedTag): Section {
    if (name === 'Code' || name === 'Subcode' || name === 'Reason') return { open: (tag) => this.open(tag) };
    if (name === 'faultcode' || name === 'Value') return textInto(this.codes);
    if (name === 'faultstring' || name === 'Text') return textInto(this.reasons);
    return name === 'detail' || name === 'Detail' ? this.detailSection() : IGNORED;
  }

  toError(status: number): SoapFault {
    const [code = '', ...subcodes] = this.codes.map((text) => localNameOf(trimSpace(text)));
    const detail = isBlank(this.detailText) ? this.detail : { ...this.detail, '@text': trimSpace(this.detailText) };
    const message = trimSpace(this.reasons[0] ?? '') || 'The server has sent a fault with no reason';
    return new SoapFault(message, { code, subcodes, status, detail });
  }

  private detailSection(): Section {
    const { captures, detail } = this;
    return {
      open(tag) {
        const element = captures.converter.globalElement(tag);
        return element ? captures.typed({ key: tag.name, element }, tag, detail) : captures.untyped(tag.name, detail);
      },
      text: (text) => (this.detailText += text),
    };
  }
}

/** Adds all the text in an element to a list, as one entry. */
function textInto(texts: string[]): Section {
  const index = texts.push('') - 1;
  const section: Section = { open: () => section, text: (text) => (texts[index] += text) };
  return section;
}
