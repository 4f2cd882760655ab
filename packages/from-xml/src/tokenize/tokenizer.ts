// The build for browsers puts `tokenizer.browser.ts` in this file's place.
export { SaxesTokenizer as DefaultTokenizer } from './saxes-tokenizer';
