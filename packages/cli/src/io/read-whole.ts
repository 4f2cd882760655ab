import { XmlError } from '@bixml/core';
import { ADVICE_FOR_JSON, ADVICE_FOR_XML } from '../report';
import { guessFormat } from './format';
import type { Input } from './input';

/** Input up to this size fits any heap that Node starts with, so most runs need not measure the heap. */
const SURELY_SMALL = 256 * 1024;
const LONGEST_STRING = 2 ** 29 - 24;
/**
 * Bytes of heap for each byte of input. The input and the output are strings of up to two bytes a character, and the
 * output is held twice while it is joined.
 */
const HEAP_PER_BYTE = 6;
/** Bytes of heap for each tag, attribute or JSON member: its objects, and its indentation in the output. */
const HEAP_PER_NODE = 200;

/** Reads all of the input, unless converting it would run out of memory: that ends the process, and cannot be caught. */
export async function readWhole(input: Input): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  let heapNeeded = 0;
  let heapLimit: number | undefined;
  for await (const chunk of input.chunks()) {
    chunks.push(Buffer.from(chunk));
    size += chunk.length;
    if (size <= SURELY_SMALL) continue;
    const isJson = guessFormat(chunks[0]!) === 'json';
    heapLimit ??= await findHeapLimit();
    heapNeeded += chunk.length * HEAP_PER_BYTE + countNodes(chunk, isJson) * HEAP_PER_NODE;
    if (size > LONGEST_STRING || heapNeeded > heapLimit) {
      throw new XmlError(
        'TOO_LARGE',
        `The input is too large to convert whole; ${isJson ? ADVICE_FOR_JSON : ADVICE_FOR_XML}`,
      );
    }
  }
  return Buffer.concat(chunks);
}

async function findHeapLimit(): Promise<number> {
  const { heap_size_limit: limit, used_heap_size: used } = (await import('node:v8')).getHeapStatistics();
  // V8's limit includes the young generation, but long-lived values cannot use that space.
  const youngGeneration = 48 * 1024 * 1024;
  return limit - used - youngGeneration;
}

function countNodes(bytes: Uint8Array, isJson: boolean): number {
  const [first, second] = Buffer.from(isJson ? ',{' : '<=');
  let count = 0;
  for (let index = 0; index < bytes.length; index++) {
    if (bytes[index] === first || bytes[index] === second) count++;
  }
  return count;
}
