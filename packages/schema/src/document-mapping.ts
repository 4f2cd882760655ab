import { isRecord, pickOptions, XmlError } from '@bixml/core';
import { decode } from '@bixml/from-xml';
import { encode, type ToXmlOptions } from '@bixml/to-xml';
import type { z } from 'zod';
import { compileSchema } from './mapping/compile';
import { isStackOverflow, issueOf } from './mapping/issues';
import { beginConversion, type Eventually, type Payload, type ZodSchema, succeed, then } from './mapping/mapping';
import { orderedPaths } from './mapping/ordered-paths';
import { checkRoot } from './mapping/refusals';
import { WROTE_NIL } from './mapping/trial';
import { WRITE_OPTIONS, type XmlCodecOptions } from './options';
import { READ_OPTIONS } from './read-options';
import { explainWrongRoot, trackNil } from './reading';

export type Convert = (payload: Payload, zodContext: z.core.ParseContextInternal) => Eventually<Payload>;

/** Converts between a document's text and the schema's output. An XML fault becomes an issue. */
export function documentMapping(schema: ZodSchema, options: XmlCodecOptions): { read: Convert; write: Convert } {
  const { mapping, readsInOrder } = compileSchema(schema, 'child');
  const rootNames = checkRoot(schema);
  const isOrdered = readsInOrder ? orderedPaths(schema) : undefined;
  const readOptions = pickOptions(options, READ_OPTIONS);
  const readOptionsWithNil = { ...readOptions, nil: true };
  const namespaces = typeof options.namespaces === 'object' ? options.namespaces : undefined;
  const writeOptions: ToXmlOptions = { ...pickOptions(options, WRITE_OPTIONS), namespaces, names: 'strict' };

  return {
    read(payload, zodContext) {
      const xml = payload.value as string;
      // Watching for nil costs time, and most documents have none.
      const nil = xml.includes(':nil') ? trackNil() : undefined;
      try {
        payload.value = decode(xml, nil ? readOptionsWithNil : readOptions, { nilValue: nil?.nilValue, isOrdered });
      } catch (error) {
        return report(error, payload);
      }
      const wrongRoot = explainWrongRoot(payload.value as object, rootNames);
      try {
        return mapping(payload, beginConversion(zodContext, nil?.nilValues, wrongRoot));
      } catch (error) {
        // Any other error comes from one of the user's functions.
        if (!isStackOverflow(error)) throw error;
        return report(error, payload);
      }
    },

    write(payload, zodContext) {
      const context = beginConversion(zodContext);
      const finish = (result: Payload): Payload => {
        if (result.issues.length > 0) return Object.assign(result, { aborted: true });
        const nulls = (context.trial.marks & WROTE_NIL) === 0 ? 'empty' : 'nil';
        return succeed(result, encode(onlyRootOf(result.value), { ...writeOptions, nulls }));
      };
      try {
        const written = then(mapping(payload, context), finish);
        return written instanceof Promise ? written.catch((error: unknown) => report(error, payload)) : written;
      } catch (error) {
        return report(error, payload);
      }
    },
  };
}

function onlyRootOf(document: unknown): object {
  const roots = Object.entries(isRecord(document) ? document : {}).filter(([, root]) => root !== undefined);
  if (roots.length !== 1 || Array.isArray(roots[0]![1]))
    throw new XmlError('BAD_VALUE', 'A document needs exactly one root element');
  return Object.fromEntries(roots);
}

function report(error: unknown, payload: Payload): Payload {
  payload.issues.push(issueOf(error, payload.value));
  return Object.assign(payload, { aborted: true });
}
