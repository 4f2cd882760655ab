export { GrammarTokenizer as DefaultTokenizer } from './grammar-tokenizer';
