import { decodeXmlBytes, textOf } from '@bixml/from-xml';
import type { FileBytes, WorkerTasks } from '../protocol';
import { findingOf } from './findings';

const SAMPLE_LENGTH = 8192;

/** About a tenth of random bytes are control characters, and a text has next to none. */
const MOST_CONTROLS = 0.01;

/** A file with invalid bytes comes with the fault, and with the text that repair would take those bytes for. */
export const decodeFile: WorkerTasks['decodeFile'] = async (file) => {
  let decoded;
  try {
    decoded = { text: decodeXmlBytes(file.bytes, { encoding: file.encoding }) };
  } catch (error) {
    decoded = { text: await decodeForgivingly(file), fault: findingOf(error) };
  }
  return isBinary(decoded.text) ? undefined : decoded;
};

/** This throws too for a fault that leaves no text to show, such as an unknown encoding or a zip file. */
async function decodeForgivingly({ bytes, encoding }: FileBytes): Promise<string> {
  const { Repairer, substituteForCharacter } = await import('@bixml/repair/internal');
  // Repair's decoder marks what is invalid with a lone surrogate. Where repair would drop it, the user must still see it.
  const text = textOf(bytes, encoding, new Repairer({ encoding }).decoder);
  return text.replace(/\p{Surrogate}/gu, (mark) => substituteForCharacter(mark, true).text || '\ufffd');
}

/** A text that begins with a tag is given to repair, whatever follows. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(/[\0-\x08\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0;
  return controls > sample.length * MOST_CONTROLS && !/^[\0- ]*<[?!\p{L}]/u.test(sample);
}
