import { XmlError } from '@bixml/core';
import { repairXml, repairXmlStream } from '@bixml/repair';
import { drain, outcomeOf } from '../../../test/support/outcomes';

/** Bytes from a string in which each character is one byte. */
export const bytesOf = (text) => Buffer.from(text, 'latin1');

export const kindsOf = (repairs) => repairs.map(({ kind }) => kind).join(' ');

function summaryOf(error) {
  if (!(error instanceof XmlError)) throw error;
  return { code: error.code, line: error.line, column: error.column };
}

/** What `repairXml` gives or throws, in the form that `streamOutcome` has. */
export function wholeOutcome(input, options) {
  const { value, error } = outcomeOf(() => repairXml(input, options));
  return error ? summaryOf(error) : { xml: value.xml, repairs: value.repairs };
}

export async function streamOutcome(chunks, options) {
  const repairs = [];
  const { items, error } = await drain(repairXmlStream(chunks, { ...options, onRepair: (one) => repairs.push(one) }));
  return error ? summaryOf(error) : { xml: items.join(''), repairs };
}
