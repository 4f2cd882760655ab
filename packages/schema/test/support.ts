import { xmlCodec } from '@bixml/schema';
import { z } from 'zod';

export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

/** A codec for the root `<r>` with these keys. */
export const codecOf = (shape, options = {}) =>
  xmlCodec(z.object({ r: z.object(shape) }), { declaration: false, ...options });

/** Reads the children `<a>` in the content. */
export const decode = (schema, content) => codecOf({ a: schema }).safeDecode(`<r>${content}</r>`);

export const valueOf = (schema, content) => codecOf({ a: schema }).decode(`<r>${content}</r>`).r.a;

export const issueOf = (schema, content) => decode(schema, content).error?.issues[0];

/** The tests run on the oldest zod that is supported too. There this leaves out the cases for what that version lacks. */
export const ifZodHas = (name, createCases) => (name in z ? createCases() : []);
