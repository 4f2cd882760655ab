import {
  Ancestors,
  builtInKindOf,
  DEPTH_CEILING,
  describe,
  formatPath,
  hasMethod,
  XmlError,
  type XmlErrorCode,
} from '@bixml/core';
import { Expr } from './expr';
import { scanJson } from './scan-json';

export class JsonEncoder {
  private readonly ancestors = new Ancestors();
  private readonly path: (string | number)[] = [];

  constructor(
    private readonly silencesCycles: boolean,
    private readonly writesExpressions: boolean,
  ) {}

  /** Gives `undefined` for what JSON leaves out. */
  encode(value: unknown): string | undefined {
    if (typeof value === 'bigint') return String(value);
    if (typeof value === 'number' && !Number.isFinite(value))
      this.fail('BAD_VALUE', `JSON has no way to write ${value}`);
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    if (this.ancestors.has(value)) return this.cycle(value);
    if (this.ancestors.depth > DEPTH_CEILING * 2)
      this.fail('TOO_DEEP', `The value nests more than ${DEPTH_CEILING * 2} levels deep`);
    this.ancestors.enter(value);
    const json = this.object(value);
    this.ancestors.leave();
    return json;
  }

  private object(value: object): string | undefined {
    if (value instanceof Expr && this.writesExpressions) return value.toString();
    if (hasMethod(value, 'toJson')) return this.checked(value.toJson());
    const own = hasMethod(value, 'toJSON') ? value.toJSON() : value;
    if (own !== value) return this.encode(own);
    const kind = builtInKindOf(value);
    if (['String', 'Number', 'Boolean', 'BigInt'].includes(kind)) return this.encode(value.valueOf());
    if (['Promise', 'Error', 'RegExp'].includes(kind))
      this.fail('BAD_VALUE', `JSON has no way to write ${describe(value)}`);
    const isList = kind !== 'Map' && hasMethod(value, Symbol.iterator);
    const entries =
      kind === 'Map'
        ? (value as Map<unknown, unknown>)
        : isList
          ? [...(value as Iterable<unknown>)].entries()
          : Object.entries(value);
    const members: string[] = [];
    for (const [key, member] of entries) {
      this.path.push(String(key));
      const json = this.encode(member);
      this.path.pop();
      if (isList) members.push(json ?? 'null');
      else if (json !== undefined) members.push(`${JSON.stringify(String(key))}:${json}`);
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

  private cycle(value: object): string {
    if (this.silencesCycles) return JSON.stringify(`* RECURSION (${value.constructor?.name ?? 'Object'}) *`);
    return this.fail(
      'CYCLE',
      'The value contains itself; pass cycleCheck and the option silenceCyclicalExceptions to write a note there',
    );
  }

  private fail(code: XmlErrorCode, reason: string): never {
    throw new XmlError(code, reason, { path: formatPath(this.path) });
  }
}
