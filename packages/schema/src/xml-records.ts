import { checkOptions } from '@bixml/core';
import { readRecordBatches, type XmlSource, type XmlValue } from '@bixml/from-xml';
import { z } from 'zod';
import { compileSchema } from './mapping/compile';
import type { Reading } from './mapping/mapping';
import { RECORDS_RULES, type XmlRecordsOptions } from './options';
import { issueOf, trackNil } from './reading';

/**
 * Reads a document of any size, and yields each element that matches the pattern as the schema's output.
 *
 * @throws ZodError at the first record that does not fit, or at an XML fault. Each issue's path starts with the record's index.
 */
export function xmlRecords<Schema extends z.core.$ZodType>(
  source: XmlSource,
  each: string,
  schema: Schema,
  options: XmlRecordsOptions = {},
): AsyncGenerator<z.output<Schema>, void, undefined> {
  checkOptions('xmlRecords', options, RECORDS_RULES);
  const mapping = compileSchema(schema, 'entry');
  const { nilValues, nilValue } = trackNil();
  const batches = readRecordBatches(source, { ...options, each, nil: true }, { nilValue });
  return parseEach(batches, (record) => {
    const reading: Reading = { nilValues, path: [], issues: [] };
    const input = mapping.read(record, reading);
    return reading.issues.length > 0
      ? { success: false, error: { issues: reading.issues.map(finalize) } }
      : z.safeParseAsync(schema, input);
  });
}

type Parsed<Output> = { success: true; data: Output } | { success: false; error: { issues: z.core.$ZodIssue[] } };

async function* parseEach<Output>(
  batches: AsyncIterable<XmlValue[]>,
  parse: (record: XmlValue) => Parsed<Output> | Promise<Parsed<Output>>,
): AsyncGenerator<Output, void, undefined> {
  let index = 0;
  try {
    for await (const batch of batches) {
      for (const record of batch) {
        const parsed = await parse(record);
        if (!parsed.success) throw errorInRecord(index, parsed.error.issues);
        yield parsed.data;
        index++;
      }
    }
  } catch (error) {
    throw errorInRecord(index, [finalize(issueOf(error, undefined))]);
  }
}

function finalize(issue: z.core.$ZodRawIssue): z.core.$ZodIssue {
  return z.core.util.finalizeIssue(issue, undefined, z.core.config());
}

function errorInRecord(index: number, issues: z.core.$ZodIssue[]): Error {
  return new z.ZodRealError(
    issues.map((issue) => ({
      ...issue,
      path: [index, ...issue.path],
      message: `In record ${index + 1}: ${issue.message}`,
    })),
  );
}
