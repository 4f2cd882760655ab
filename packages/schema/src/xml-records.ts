import { checkOptions, matchAnyPattern, type PathMatcher } from '@bixml/core';
import { readRecordBatches, type XmlSource, type XmlValue } from '@bixml/from-xml';
import { z } from 'zod';
import { compileSchema } from './mapping/compile';
import { finalize, issueOf } from './mapping/issues';
import { beginConversion, type Eventually, type Payload } from './mapping/mapping';
import { orderedPaths } from './mapping/ordered-paths';
import { checkRoot } from './mapping/refusals';
import { RECORDS_RULES, type XmlRecordsOptions } from './options';
import { explainWrongRoot, trackNil } from './reading';

/**
 * Reads a document of any size, and yields each element that matches a pattern as the schema's output. With the option
 * `context`, the schema describes a whole document that holds only the one record.
 *
 * @throws ZodError at the first record that does not fit, or at an XML fault. Each issue's path starts with the record's index.
 */
export function xmlRecords<Schema extends z.core.$ZodType>(
  source: XmlSource,
  each: string | readonly string[],
  schema: Schema,
  options: XmlRecordsOptions = {},
): AsyncGenerator<z.output<Schema>, void, undefined> {
  checkOptions('xmlRecords', options, RECORDS_RULES);
  const { mapping, readsInOrder } = compileSchema(schema, options.context ? 'child' : 'entry');
  const rootNames = options.context ? checkRoot(schema) : undefined;
  const inSchema = readsInOrder ? orderedPaths(schema) : undefined;
  const isOrdered = inSchema && (options.context ? inSchema : belowRecord(each, inSchema));
  const { nilValues, nilValue } = trackNil();
  const batches = readRecordBatches(source, { ...options, each, nil: true }, { nilValue, isOrdered });
  return parseEach(batches, (value) => {
    const context = beginConversion({ async: true }, nilValues, explainWrongRoot(value as object, rootNames));
    return mapping({ value, issues: [] }, context);
  });
}

/** Gives a matcher the part of each path that lies below the record. */
function belowRecord(each: string | readonly string[], matches: PathMatcher): PathMatcher {
  let isRecord: PathMatcher | undefined;
  let recordDepth = Infinity;
  return (path) => {
    // The patterns have been checked by the time that the first element is read.
    isRecord ??= matchAnyPattern(each);
    if (path.length <= recordDepth) recordDepth = isRecord(path) ? path.length : Infinity;
    return path.length >= recordDepth && matches(path.slice(recordDepth));
  };
}

async function* parseEach<Output>(
  batches: AsyncIterable<XmlValue[]>,
  parse: (record: XmlValue) => Eventually<Payload>,
): AsyncGenerator<Output, void, undefined> {
  let index = 0;
  try {
    for await (const batch of batches) {
      for (const record of batch) {
        const pending = parse(record);
        const { value, issues } = pending instanceof Promise ? await pending : pending;
        if (issues.length > 0) throw errorInRecord(index, issues);
        yield value as Output;
        index++;
      }
    }
  } catch (error) {
    throw errorInRecord(index, [issueOf(error, undefined)]);
  }
}

function errorInRecord(index: number, issues: z.core.$ZodRawIssue[]): Error {
  return new z.ZodRealError(
    issues.map((raw) => {
      const issue = finalize(raw);
      return { ...issue, path: [index, ...issue.path], message: `In record ${index + 1}: ${issue.message}` };
    }),
  );
}
