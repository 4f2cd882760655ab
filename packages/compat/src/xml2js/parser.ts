/* eslint-disable @typescript-eslint/no-explicit-any -- Programs that were written for xml2js read results without a cast. */
import { describe, XmlError } from '@bixml/core';
import { checkKeys } from '../common/errors';
import { type Pausing, readOrMend } from '../common/read';
import { defaults } from './defaults';
import { Emitter } from './emitter';
import { mend } from './mend';
import type { convertableToString, ParserOptions } from './options';
import { hasForeignStep } from './processors';
import { ResultBuilder } from './result-builder';

type ParseCallback = (error: Error | null, result: any) => void;

export class Xml2jsParser extends Emitter {
  options: ParserOptions;

  constructor(options?: ParserOptions) {
    super();
    this.options = { ...defaults['0.2'], ...options };
    checkKeys(this.options, ['attrkey', 'charkey', 'childkey']);
    // Programs pass these on without their object, as to `promisify`.
    this.parseString = this.parseString.bind(this);
    this.parseStringPromise = this.parseStringPromise.bind(this);
    this.reset = this.reset.bind(this);
  }

  /** Emits `end` or `error`, and then calls back. Unless `async` is set, that happens before it returns. */
  parseString(xml: convertableToString, callback?: ParseCallback): void {
    this.proceed(parse(xml, this.options), callback);
  }

  parseStringPromise(xml: convertableToString): Promise<any> {
    return new Promise((resolve, reject) => {
      this.parseString(xml, (error, result) => (error ? reject(error) : resolve(result)));
    });
  }

  /** Removes all listeners, as each parse with a callback does. The parser keeps no other state. */
  reset(): void {
    this.removeAllListeners();
  }

  private proceed(work: Pausing<unknown>, callback: ParseCallback | undefined): void {
    let step: IteratorResult<void, unknown>;
    try {
      step = work.next();
    } catch (error) {
      return this.settle('error', [error], callback);
    }
    if (step.done) this.settle('end', [null, step.value], callback);
    else (globalThis.setImmediate ?? setTimeout)(() => this.proceed(work, callback));
  }

  private settle(event: 'end' | 'error', outcome: unknown[], callback: ParseCallback | undefined): void {
    this.emit(event, outcome.at(-1));
    if (typeof callback !== 'function') return;
    this.reset();
    callback(...(outcome as Parameters<ParseCallback>));
  }
}

export type Parser = Xml2jsParser;

/** Older programs call it without `new`, which a class alone would refuse. */
export const Parser: typeof Xml2jsParser = /* @__PURE__ */ new Proxy(Xml2jsParser, {
  apply: (_, __, [options]) => new Xml2jsParser(options),
});

export function parseString(xml: convertableToString, callback: ParseCallback): void;
export function parseString(xml: convertableToString, options: ParserOptions, callback: ParseCallback): void;
export function parseString(xml: convertableToString, second: unknown, callback?: ParseCallback): void {
  new Xml2jsParser(second as ParserOptions).parseString(xml, callback ?? (second as ParseCallback));
}

export function parseStringPromise(xml: convertableToString, options?: ParserOptions): Promise<any> {
  return new Xml2jsParser(options).parseStringPromise(xml);
}

function* parse(input: convertableToString, options: ParserOptions): Pausing<unknown> {
  if (input === undefined || input === null)
    throw new XmlError('BAD_VALUE', `The XML must be a string or a Buffer, not ${describe(input)}`);
  const xml = input.toString();
  if (!/\S/.test(xml)) return null;
  if (options.async) yield;
  const builder = yield* readOrMend(xml, {
    createHandler: (place) => new ResultBuilder(options, place.fail),
    callsBack: callsBack(options),
    mend: (fault) => mend(xml, fault, options),
    pieceSize: options.async && options.chunkSize! >= 1 ? Math.floor(options.chunkSize!) : undefined,
  });
  return builder === undefined ? null : builder.result;
}

function callsBack(options: ParserOptions): boolean {
  const { tagNameProcessors, attrNameProcessors, valueProcessors, attrValueProcessors } = options;
  return (
    typeof options.validator === 'function' ||
    typeof options.emptyTag === 'function' ||
    [tagNameProcessors, attrNameProcessors, valueProcessors, attrValueProcessors].some(hasForeignStep)
  );
}
