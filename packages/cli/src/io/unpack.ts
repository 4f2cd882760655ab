import { XmlError } from '@bixml/core';
import { compressionOf, SIGNATURE_SIZE } from '@bixml/from-xml';

const TAR_MARK_OFFSET = 257;

/** For each format that the command does not unpack itself, a command that does. */
const UNPACKERS: Readonly<Record<string, string>> = {
  zip: 'unzip -p FILE MEMBER',
  tar: 'tar -xOf FILE MEMBER',
  '7z': '7z x -so FILE MEMBER',
  rar: 'unrar p -inul FILE MEMBER',
  zlib: 'pigz -dc FILE',
};

type ByteChunks = AsyncGenerator<Uint8Array, void, undefined>;

/** Inflates gzip, and refuses other archives and compressions by name. All are recognized by their content. */
export async function* unpack(stored: ByteChunks, mayInflate = true): ByteChunks {
  try {
    const head = await readHead(stored);
    const format = compressionOf(head) ?? (isTar(head) ? 'tar' : undefined);
    const chunks = prepend(head, stored);
    if (format === 'gzip' && mayInflate) return yield* unpack((await import('./gunzip')).gunzip(chunks), false);
    if (format !== undefined) {
      const example = `${UNPACKERS[format] ?? `${format} -dc FILE`} | bixml`;
      throw new XmlError('MALFORMED', `The input is packed with ${format}; unpack it first, as in "${example}"`);
    }
    yield* chunks;
  } finally {
    await stored.return();
  }
}

async function readHead(chunks: ByteChunks): Promise<Buffer> {
  let head = Buffer.alloc(0);
  while (head.length < SIGNATURE_SIZE) {
    const next = await chunks.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  return head;
}

function isTar(head: Buffer): boolean {
  return /^ustar {0,2}\0/.test(head.toString('latin1', TAR_MARK_OFFSET, TAR_MARK_OFFSET + 8));
}

async function* prepend(head: Uint8Array, rest: ByteChunks): ByteChunks {
  yield head;
  yield* rest;
}
