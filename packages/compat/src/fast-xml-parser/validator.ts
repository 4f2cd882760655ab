import type { XmlError } from '@bixml/core';
import { findFault } from '../common/read';
import { Rewriting } from '../common/rewriting';
import { tokensOf } from '../common/tokens';
import { refuseIfSet } from './shared-options';

export type validationOptions = {
  /** Accept an attribute with no value. Default: `false`. */
  allowBooleanAttributes?: boolean;
  /** Refused, unless it is empty. */
  unpairedTags?: string[];
};

export type ValidationError = { err: { code: string; msg: string; line: number; col: number } };

export class XMLValidator {
  /** `true` for a well-formed document, and otherwise its first fault. */
  static validate(xml: string, options?: validationOptions): true | ValidationError {
    const fault = validate(xml.toString(), options);
    if (fault === undefined) return true;
    return { err: { code: fault.code, msg: fault.reason, line: fault.line!, col: fault.column! } };
  }
}

export function validate(
  xml: string,
  options: validationOptions | undefined,
  entities?: Readonly<Record<string, string>>,
): XmlError | undefined {
  refuseIfSet(options, ['unpairedTags']);
  const fault = findFault(xml, { entities });
  if (fault === undefined || !options?.allowBooleanAttributes) return fault;
  const rewriting = new Rewriting(xml);
  for (const token of tokensOf(xml)) {
    if (token.kind !== 'start tag') continue;
    for (const { value, end } of token.tag.attributes) if (value === undefined) rewriting.replace(end, end, '=""');
  }
  const remaining = findFault(rewriting.text, { entities });
  return remaining && (rewriting.relocate(remaining) as XmlError);
}
