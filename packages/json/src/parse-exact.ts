import { describe, locate, Numeral, setOwn, XmlError } from '@bixml/core';
import { type JsonVisitor, scanJson } from './scan-json';

type Container = unknown[] | Record<string, unknown> | Map<string, unknown>;

/**
 * Parses JSON that is to become XML, and loses none of what `JSON.parse` would. A number comes as the string of its digits, a
 * repeated key is an error, and an object with keys that JavaScript would sort comes as a `Map`.
 */
export function parseJsonExactly(text: string): unknown {
  return parse(text, false);
}

/**
 * Parses JSON that is to be written by an XML Schema, which wants true booleans and numbers and does not care for the
 * order of keys. Only a number whose digits would change, such as 5.00, comes as a `Numeral`. A repeated key is an error.
 */
export function parseTypedJson(text: string): unknown {
  return parse(text, true);
}

function parse(text: string, isTyped: boolean): unknown {
  const builder = new ExactBuilder(text, isTyped);
  scanJson(text, builder);
  return builder.result;
}

class ExactBuilder implements JsonVisitor {
  private container: Container = [];
  private currentKey = '';
  private readonly outer: { container: Container; key: string }[] = [];

  constructor(
    private readonly text: string,
    private readonly isTyped: boolean,
  ) {}

  get result(): unknown {
    return (this.container as unknown[])[0];
  }

  open(bracket: '{' | '['): void {
    this.outer.push({ container: this.container, key: this.currentKey });
    this.container = bracket === '{' ? {} : [];
  }

  close(): void {
    const finished = this.container;
    ({ container: this.container, key: this.currentKey } = this.outer.pop()!);
    this.add(finished);
  }

  key(token: string, index: number): void {
    const key = (this.currentKey = unquote(token));
    const { container } = this;
    if (container instanceof Map ? container.has(key) : Object.hasOwn(container, key)) {
      throw new XmlError(
        'BAD_VALUE',
        `The key ${describe(key)} is given twice; put its values in an array`,
        locate(this.text, index),
      );
    }
    if (!this.isTyped && !(container instanceof Map) && /^\d+$/.test(key))
      this.container = new Map(Object.entries(container));
  }

  scalar(token: string): void {
    this.add(
      token.startsWith('"') ? unquote(token) : this.isTyped ? typedWord(token) : token === 'null' ? null : token,
    );
  }

  private add(value: unknown): void {
    const { container } = this;
    if (Array.isArray(container)) container.push(value);
    else if (container instanceof Map) container.set(this.currentKey, value);
    else setOwn(container, this.currentKey, value);
  }
}

function unquote(token: string): string {
  return token.includes('\\') ? (JSON.parse(token) as string) : token.slice(1, -1);
}

function typedWord(token: string): unknown {
  const value: unknown = JSON.parse(token);
  if (String(value) === token) return value;
  // An exponent is only a way to spell a number, unless digits get lost with it.
  const isExact = /e/i.test(token) && significantDigitsOf(String(value)) === significantDigitsOf(token);
  return isExact ? value : new Numeral(token);
}

function significantDigitsOf(number: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(number.replace(/e.*|\./gi, ''))?.[0] ?? '';
}
