import { checkOptions } from '@bixml/core';
import { TO_XML_RULES, type ToXmlOptions } from '../options';
import { DocumentStream } from './document-stream';

/**
 * Writes a document in chunks. An iterable is taken as records, which become the children of one root. Any other value is
 * written as by `toXml`, and a list in it may be an async iterable. An entry is taken only when a chunk is asked for, and an
 * error or leaving the loop closes the sources.
 *
 * @example await pipeline(toXmlStream(pages, { root: 'urlset', itemName: 'url' }), createWriteStream('sitemap.xml'));
 * @example toXmlStream({ rss: { channel: { title: 'News', item: asyncItems } } })
 */
export function toXmlStream(value: unknown, options: ToXmlOptions = {}): AsyncGenerator<string, void, undefined> {
  checkOptions('toXmlStream', options, TO_XML_RULES);
  const stream = new DocumentStream(value, options);
  return closingWith(stream.chunks(), () => stream.close());
}

/** A generator that is ended before its first chunk runs none of its code, and so would leave the sources open. */
export function closingWith(
  chunks: AsyncGenerator<string, void, undefined>,
  close: () => Promise<void>,
): AsyncGenerator<string, void, undefined> {
  const { return: leave, throw: abort } = chunks;
  chunks.return = (result) => leave.call(chunks, result).finally(close);
  chunks.throw = (error) =>
    abort.call(chunks, error).catch(async (thrown: unknown) => {
      await close().catch(() => {});
      throw thrown;
    });
  return chunks;
}
