import { spell, type XmlErrorCode } from '@bixml/core';
import type { Fault } from './faults';

/** One way in which a document or a value is not what the schema asks. It has the form of a zod issue. */
export interface XsdIssue {
  code: 'custom';
  message: string;
  /** Keys and indexes, from the top of the value. */
  path: (string | number)[];
  params: {
    /** In reading, the place of the element's start tag. */
    line?: number;
    column?: number;
    /** Only for input that cannot be read or written at all. */
    code?: XmlErrorCode;
    /** What lenient reading has left out: a text, or what `fromXml` gives an element. */
    found?: unknown;
  };
}

export function issueOf({ code, reason, path, ...params }: Fault): XsdIssue {
  return { code: 'custom', message: spell(reason), path, params: code === 'BAD_VALUE' ? params : { code, ...params } };
}
