import {
  Ancestors,
  builtInKindOf,
  DEPTH_CEILING,
  describe,
  explainStringOverflow,
  formatPath,
  hasMethod,
  type Wording,
  words,
  XmlError,
  type XmlErrorCode,
} from '@bixml/core';
import { Expr } from './expr';
import { listIn, membersIn, standInFor } from './json-view';
import { scanJson } from './scan-json';

const WHY_CYCLE = 'The value contains itself';

export interface JsonSettings {
  silencesCycles?: boolean;
  /** What to do about a cycle, for a caller that has a way to silence one. */
  cycleAdvice?: Wording;
  writesExpressions?: boolean;
  /** As the option of `toXml`: it sees the result of `toJSON`, but dates and iterables as they are. */
  replacer?: (this: unknown, key: string, value: unknown) => unknown;
}

/** `Json.encode` for settings that have been checked. */
export function encodeJson(value: unknown, settings: JsonSettings): string {
  try {
    return new JsonEncoder(settings).encode(value, { '': value }) ?? 'null';
  } catch (error) {
    throw explainStringOverflow(error, 'encode it in parts');
  }
}

class JsonEncoder {
  private readonly ancestors = new Ancestors();
  private readonly path: (string | number)[] = [];

  constructor(private readonly settings: JsonSettings) {}

  /** Given a holder, it first passes the value through the replacer. It gives `undefined` for what JSON leaves out. */
  encode(given: unknown, holder?: object, key = ''): string | undefined {
    const { value, identity } = this.replace(given, holder, key);
    if (typeof value === 'bigint') return String(value);
    if (typeof value === 'number' && !Number.isFinite(value))
      this.fail('BAD_VALUE', `JSON has no way to write ${value}`);
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    if (this.ancestors.has(identity)) return this.cycle(value);
    if (this.ancestors.depth > DEPTH_CEILING * 2)
      this.fail('TOO_DEEP', `The value nests more than ${DEPTH_CEILING * 2} levels deep`);
    this.ancestors.enter(identity);
    const json = this.object(value);
    this.ancestors.leave();
    return json;
  }

  /** `identity` is what the value stands for among the ancestors, since `toJSON` may return a new object every time. */
  private replace(given: unknown, holder: object | undefined, key: string): { value: unknown; identity: unknown } {
    const { replacer } = this.settings;
    if (replacer === undefined || holder === undefined) return { value: given, identity: given };
    const comesAsItIs =
      builtInKindOf(given) === 'Date' || hasMethod(given, Symbol.iterator) || hasMethod(given, 'toJson');
    const converted = hasMethod(given, 'toJSON') && !comesAsItIs ? given.toJSON() : given;
    const value = replacer.call(holder, key, converted);
    return { value, identity: value === converted ? given : value };
  }

  private object(value: object): string | undefined {
    if (value instanceof Expr && this.settings.writesExpressions) return value.toString();
    if (hasMethod(value, 'toJson')) return this.filtered(this.checked(value.toJson()));
    const standIn = standInFor(value);
    if (standIn !== value) return this.encode(standIn);
    if (['Promise', 'Error', 'RegExp'].includes(builtInKindOf(value)))
      this.fail('BAD_VALUE', `JSON has no way to write ${describe(value)}`);
    const list = listIn(value);
    const isList = list !== undefined;
    const entries = list ?? membersIn(value);
    const members: string[] = [];
    // A plain loop keeps the frame small, and this method is on the stack once for each level.
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index] as [key: unknown, member: unknown];
      const key = String(isList ? index : entry[0]);
      this.path.push(key);
      const json = this.encode(isList ? entry : entry[1], value, key);
      this.path.pop();
      if (isList) members.push(json ?? 'null');
      else if (json !== undefined) members.push(`${JSON.stringify(key)}:${json}`);
    }
    return isList ? `[${members.join(',')}]` : `{${members.join(',')}}`;
  }

  private checked(json: unknown): string {
    if (typeof json !== 'string') this.fail('BAD_VALUE', `toJson() must return JSON text, not ${describe(json)}`);
    try {
      scanJson(json);
    } catch (error) {
      this.fail('BAD_VALUE', `toJson() must return JSON text: ${(error as XmlError).message}`);
    }
    return json.replace(/^\ufeff/, '');
  }

  /** A replacer must be able to hide a field in an object's own text too. Text that it leaves alone keeps its digits. */
  private filtered(json: string): string {
    if (this.settings.replacer === undefined) return json;
    const value: unknown = JSON.parse(json);
    const replaced = this.encode(value)!;
    return replaced === JSON.stringify(value) ? json : replaced;
  }

  private cycle(value: object): string {
    if (this.settings.silencesCycles) return JSON.stringify(`* RECURSION (${value.constructor?.name ?? 'Object'}) *`);
    const { cycleAdvice } = this.settings;
    return this.fail('CYCLE', cycleAdvice === undefined ? WHY_CYCLE : words`${WHY_CYCLE}; ${cycleAdvice}`);
  }

  private fail(code: XmlErrorCode, reason: Wording): never {
    throw new XmlError(code, reason, { path: formatPath(this.path) });
  }
}
