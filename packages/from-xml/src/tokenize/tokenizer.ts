export { SaxesTokenizer as DefaultTokenizer } from './saxes-tokenizer';
