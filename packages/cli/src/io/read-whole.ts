import { XmlError } from '@bixml/core';
import { ADVICE_FOR_JSON, ADVICE_FOR_XML } from '../report';
import { guessFormat } from './format';
import type { Input } from './input';

const LONGEST_STRING = 2 ** 29 - 24;
/** Input up to this size fits any heap that Node can start with, so most runs need not measure the heap. */
const SURELY_SMALL = 64 * 1024;
/** No conversion comes near this many bytes of heap for each byte of input. */
const MOST_HEAP_PER_BYTE = 1000;

export async function readWhole(input: Input): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of input.chunks()) {
    chunks.push(Buffer.from(chunk));
    if ((size += chunk.length) > LONGEST_STRING) throw tooLargeToConvertWhole(chunks[0]!);
  }
  return Buffer.concat(chunks);
}

export async function surelyFitsHeap(size: number): Promise<boolean> {
  if (size <= SURELY_SMALL) return true;
  const { heap_size_limit: limit } = (await import('node:v8')).getHeapStatistics();
  return size * MOST_HEAP_PER_BYTE <= limit;
}

/** `start` is the input, or its first bytes. */
export function tooLargeToConvertWhole(start: Uint8Array): XmlError {
  const advice = guessFormat(start) === 'json' ? ADVICE_FOR_JSON : ADVICE_FOR_XML;
  return new XmlError('TOO_LARGE', `The input is too large to convert whole; ${advice}`);
}
