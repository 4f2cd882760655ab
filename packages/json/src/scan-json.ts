import { describe, locate, skipSpace, XmlError } from '@bixml/core';

/** Receives the tokens of JSON text as they are written, so no digit is lost. */
export interface JsonVisitor {
  open(bracket: '{' | '['): void;
  close(bracket: '}' | ']'): void;
  key(token: string, index: number): void;
  scalar(token: string): void;
}

const NUMBER_OR_WORD = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const STRING_LANDMARK = /[^ !#-[\]-\uffff]/g;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;

type Extent = 'goes on' | 'cut short';
const extents = /* @__PURE__ */ new WeakMap<object, Extent>();

/** Whether an error of this reader says that the text is more than one value, or less. */
export function extentIn(error: XmlError): Extent | undefined {
  return extents.get(error);
}

/** Checks [JSON](https://www.rfc-editor.org/rfc/rfc8259) and reports its tokens. It does not recurse. */
export function scanJson(text: string, visitor?: JsonVisitor): void {
  new JsonScanner(text, visitor).document();
}

class JsonScanner {
  private index: number;
  private isAfterValue = false;
  private readonly closers: ('}' | ']')[] = [];

  constructor(
    private readonly text: string,
    private readonly visitor: JsonVisitor | undefined,
  ) {
    this.index = text.startsWith('\ufeff') ? 1 : 0;
  }

  document(): void {
    do {
      if (this.closers.at(-1) === '}') this.key();
    } while (this.opensContainer() || this.continuesContainer());
    this.isAfterValue = true;
    if (this.peek() !== undefined) this.refuse('nothing more');
  }

  /** Reads a scalar or an opening bracket. Returns whether a first member follows. */
  private opensContainer(): boolean {
    const first = this.peek();
    if (first !== '{' && first !== '[') {
      const token = first === '"' ? this.string() : this.numberOrWord();
      this.visitor?.scalar(token);
      return false;
    }
    this.visitor?.open(first);
    this.index++;
    this.closers.push(first === '{' ? '}' : ']');
    return this.peek() !== this.closers.at(-1);
  }

  /** Reads the closing brackets after a value. Returns whether another member follows. */
  private continuesContainer(): boolean {
    for (let closer = this.closers.at(-1); closer !== undefined; closer = this.closers.at(-1)) {
      const next = this.peek();
      if (next !== ',' && next !== closer) this.refuse(`"," or "${closer}"`);
      this.index++;
      if (next === ',') return true;
      this.closers.pop();
      this.visitor?.close(closer);
    }
    return false;
  }

  private key(): void {
    if (this.peek() !== '"') this.refuse('a key in double quotes');
    const start = this.index;
    const token = this.string();
    this.visitor?.key(token, start);
    if (this.peek() !== ':') this.refuse('":"');
    this.index++;
  }

  private string(): string {
    const { text } = this;
    const start = this.index++;
    for (;;) {
      STRING_LANDMARK.lastIndex = this.index;
      this.index = STRING_LANDMARK.test(text) ? STRING_LANDMARK.lastIndex - 1 : text.length;
      if (text[this.index] === '"') return text.slice(start, ++this.index);
      ESCAPE.lastIndex = this.index;
      if (!ESCAPE.test(text))
        this.refuse(text[this.index] === '\\' ? 'an escape such as \\\\ or \\n' : 'a closing quote');
      this.index = ESCAPE.lastIndex;
    }
  }

  private numberOrWord(): string {
    const start = (NUMBER_OR_WORD.lastIndex = this.index);
    if (!NUMBER_OR_WORD.test(this.text)) this.refuse('a value');
    return this.text.slice(start, (this.index = NUMBER_OR_WORD.lastIndex));
  }

  private peek(): string | undefined {
    this.index = skipSpace(this.text, this.index);
    return this.text[this.index];
  }

  private refuse(expected: string): never {
    const { text, index } = this;
    const found = index < text.length ? describe(String.fromCodePoint(text.codePointAt(index)!)) : 'its end';
    const error = new XmlError(
      'MALFORMED',
      `Expected ${expected} in the JSON, but found ${found}`,
      locate(text, index),
    );
    if (index >= text.length) extents.set(error, 'cut short');
    else if (this.isAfterValue) extents.set(error, 'goes on');
    throw error;
  }
}
