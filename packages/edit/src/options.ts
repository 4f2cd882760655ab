import { describe, type Rules, XmlError } from '@bixml/core';
import { READ_RULES, type ReadOptions } from '@bixml/from-xml';

/** The options of everything that changes a document. That is a string, so there is no `encoding` to read it by. */
export type EditXmlOptions = Omit<ReadOptions, 'encoding'>;

export const EDIT_RULES: Rules<EditXmlOptions> = /* @__PURE__ */ withoutEncoding(READ_RULES);

export function checkDocument(owner: string, xml: unknown): void {
  if (typeof xml !== 'string')
    throw new XmlError('BAD_VALUE', `${owner} takes a string, not ${describe(xml)}; decodeXmlBytes makes one of bytes`);
}

function withoutEncoding({ encoding: _, ...rules }: Rules<ReadOptions>): Rules<EditXmlOptions> {
  return rules;
}
