import { XmlError } from '@bixml/core';
import type { XmlValue } from '@bixml/from-xml';
import type { z } from 'zod';
import { isElementObject } from './mapping/mapping';

/** Notes which elements are nil and leaves their values alone: only the schema knows where `null` is wanted. */
export function trackNil(): { nilValues: WeakSet<object>; nilValue(value: XmlValue): XmlValue } {
  const nilValues = new WeakSet<object>();
  return {
    nilValues,
    nilValue(value) {
      const object = isElementObject(value) ? value : {};
      nilValues.add(object);
      return object;
    },
  };
}

/** An XML fault as an issue. Any other error is thrown on. */
export function issueOf(error: unknown, input: unknown): z.core.$ZodRawIssue {
  if (!(error instanceof XmlError)) throw error;
  const { message, code, line, column } = error;
  return { code: 'custom', message, params: { code, line, column }, input };
}
