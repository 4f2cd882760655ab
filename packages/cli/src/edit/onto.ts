import { STRING, XmlError } from '@bixml/core';
import { UPDATE_RULES, updateDocument, type UpdateXmlOptions } from '@bixml/edit';
import { parseJsonExactly } from '@bixml/json';
import { decodeJsonBytes } from '../io/json-bytes';
import type { Job } from '../job';
import { describeFailure } from '../report';
import { readStoredXml, type StoredXml } from './stored-xml';

type OntoFlags = UpdateXmlOptions & { onto: string; encoding?: string };

/** `to-xml --onto`. Here `--encoding` is that of the XML, as it was when the JSON was made from it. */
export async function writeOnto(job: Job): Promise<void> {
  const { onto, encoding, ...options } = job.options<OntoFlags>('--onto', {
    ...UPDATE_RULES,
    onto: STRING,
    encoding: STRING,
  });
  let old: StoredXml;
  try {
    old = readStoredXml(job.readFile(onto), encoding);
  } catch (error) {
    return job.fail(describeFailure(onto, error));
  }
  await job.forEachWholeInput(async (json) => {
    const value = parseJsonExactly(decodeJsonBytes(json, undefined));
    try {
      await job.write(old.toBytes(updateDocument(old.text, value, options, old.hasCharacter)));
    } catch (error) {
      // A fault in the value has a path, and one in the document has a line.
      if (!(error instanceof XmlError) || error.line === undefined) throw error;
      job.fail(describeFailure(onto, error));
    }
  });
}
