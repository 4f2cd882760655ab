import { XmlError } from '@bixml/core';

/** This many bytes tell the formats apart, but for tar, which is recognized only if the first chunk is long enough. */
const SIGNATURE_SIZE = 4;
const HEAD_SIZE = 512;
const GZIP = /^\x1f\x8b/;

/** The formats that the command does not unpack itself, each with a command that does. */
const PACKAGINGS = [
  {
    signature: /^PK(\x03\x04|\x05\x06|\x07\x08)/,
    name: 'a zip archive, as .docx and .xlsx files are',
    tool: 'unzip -p FILE MEMBER',
  },
  { signature: /^[^]{257}ustar(\0| {2}\0)/, name: 'a tar archive', tool: 'tar -xOf FILE MEMBER' },
  { signature: /^7z\xbc\xaf/, name: 'a 7z archive', tool: '7z x -so FILE MEMBER' },
  { signature: /^BZh[1-9]/, name: 'compressed with bzip2', tool: 'bzip2 -dc FILE' },
  { signature: /^\xfd7zX/, name: 'compressed with xz', tool: 'xz -dc FILE' },
  { signature: /^\x28\xb5\x2f\xfd/, name: 'compressed with zstd', tool: 'zstd -dc FILE' },
  { signature: GZIP, name: 'compressed with gzip twice', tool: 'gzip -dc FILE' },
];

type Chunks = AsyncGenerator<Uint8Array, void, undefined>;

/** Inflates gzip, and refuses other archives and compressions by name. All are recognized by their content. */
export async function* unpack(stored: Chunks, mayInflate = true): Chunks {
  try {
    const head = await readHead(stored);
    const start = head.toString('latin1', 0, HEAD_SIZE);
    const chunks = prepend(head, stored);
    if (mayInflate && GZIP.test(start)) return yield* unpack((await import('./gunzip')).gunzip(chunks), false);
    const packaging = PACKAGINGS.find(({ signature }) => signature.test(start));
    if (packaging !== undefined)
      throw new XmlError(
        'MALFORMED',
        `The input is ${packaging.name}; unpack it first, as in "${packaging.tool} | bixml"`,
      );
    yield* chunks;
  } finally {
    await stored.return();
  }
}

async function readHead(chunks: Chunks): Promise<Buffer> {
  let head = Buffer.alloc(0);
  while (head.length < SIGNATURE_SIZE) {
    const next = await chunks.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  return head;
}

async function* prepend(head: Uint8Array, rest: Chunks): Chunks {
  yield head;
  yield* rest;
}
