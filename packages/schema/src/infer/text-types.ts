import { readExactDate, writeDate } from '../lexical/dates';
import { readExactNumber, writeNumber } from '../lexical/numbers';

export type TextType = 'number' | 'boolean' | 'date' | 'string';
/** A decimal is a number with zeros at the end of its fraction, such as `9.50`, which a JavaScript number would drop. */
export type SeenType = TextType | 'decimal';

/** Digits under a name with one of these words are a code, and the next one may start with 0 or hold a letter. */
const CODE_WORD = /^(.*(code|zip|phone|identifier|version)s?|ids?|cd|postal|tel|fax|mobile|isbn|issn|ean|gtin|sku)$/;
/** Such as `userid` and `pmid`, but no English word. */
const JOINED_ID = /^(?!(.*paid|.*valid|.*grid|bid|mid|solid|liquid|fluid|humid|rapid|acid|void)$).+id$/;
/** `codeLength` is an amount after all. */
const AMOUNT_WORD = /^(count|length|size|total)$/;

/** A type fits only if the value would be written back exactly as it stood, so `007` is a string. */
export function typeOfText(text: string): SeenType {
  if (text === 'true' || text === 'false') return 'boolean';
  const number = readExactNumber(text);
  if (number !== undefined) {
    // Among integers too large for a number, one that it holds exactly is a matter of luck.
    if (!(Math.abs(number) <= Number.MAX_SAFE_INTEGER)) return 'string';
    const written = writeNumber(number);
    if (written === text) return 'number';
    const zeros = written.includes('.') ? /^0+$/ : /^\.0+$/;
    return text.startsWith(written) && !written.includes('e') && zeros.test(text.slice(written.length))
      ? 'decimal'
      : 'string';
  }
  const date = readExactDate(text);
  return date !== undefined && writeDate(date) === text ? 'date' : 'string';
}

export function namesACode(name: string): boolean {
  const words = wordsOf(name).map((word) => word.toLowerCase());
  return !AMOUNT_WORD.test(words.at(-1) ?? '') && words.some((word) => CODE_WORD.test(word) || JOINED_ID.test(word));
}

/** The words of a name without its prefix, in whichever way they are joined: `cbc:UBLVersionID` has three. */
export function wordsOf(name: string): string[] {
  return name.slice(name.indexOf(':') + 1).match(/\p{Lu}+s?(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+/gu) ?? [];
}
