import { checkOptions, type Wording, XmlError } from '@bixml/core';
import { chunksOf, decodeChunks, type XmlSource } from '@bixml/from-xml';
import { REPAIR_STREAM_RULES, type RepairSettings, type RepairStreamOptions } from './options';
import { Repairer } from './repairer';

/**
 * Mends a document of any size as `repairXml` does, and yields its text in pieces. Leaving the loop closes the source.
 *
 * @example fromXmlStream(repairXmlStream(createReadStream('feed.xml'), { onRepair: console.warn }), { each: 'item' })
 */
export function repairXmlStream(
  source: XmlSource,
  options: RepairStreamOptions = {},
): AsyncGenerator<string, void, undefined> {
  checkOptions('repairXmlStream', options, REPAIR_STREAM_RULES);
  return repairChunks(chunksOf(source), options);
}

/** Like `repairXmlStream`, for text that will be saved as UTF-8. A declaration names that encoding, and nothing precedes it. */
export async function* repairToUtf8(
  source: XmlSource,
  options: RepairStreamOptions,
): AsyncGenerator<string, void, undefined> {
  checkOptions('repairXmlStream', options, REPAIR_STREAM_RULES);
  let isAtStart = true;
  for await (const piece of repairChunks(chunksOf(source), { ...options, isForUtf8: true })) {
    // Our reader allows white space before the declaration, but others do not.
    const text: string = isAtStart ? piece.trimStart() : piece;
    isAtStart &&= text === '';
    if (!isAtStart) yield text;
  }
}

async function* repairChunks(
  chunks: ReturnType<typeof chunksOf>,
  settings: RepairSettings,
): AsyncGenerator<string, void, undefined> {
  const repairer = new Repairer(settings);
  const mended = (): string[] => [repairer.take()].filter((text) => text !== '');
  try {
    for await (const text of decodeChunks(chunks, settings.encoding, refuseBytes, repairer.decoder)) {
      repairer.write(text);
      yield* mended();
    }
    repairer.end();
  } catch (error) {
    // As in the strict stream, all that was complete comes before the error.
    try {
      repairer.flush();
    } finally {
      yield* mended();
    }
    throw error;
  }
  yield* mended();
}

/** `decodeChunks` asks for this, although the forgiving decoder finds no bytes to refuse. */
function refuseBytes(reason: Wording): never {
  throw new XmlError('BAD_ENCODING', reason);
}
