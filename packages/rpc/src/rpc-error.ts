import { checkArgument, hasBrand, STRING } from '@bixml/core';

// The codes of https://www.jsonrpc.org/specification#error_object, which XML-RPC servers commonly use too.
export const PARSE_ERROR = -32700;
const INVALID_REQUEST = -32600;
export const METHOD_NOT_FOUND = -32601;
const INVALID_PARAMS = -32602;
export const SERVER_ERROR = -32000;

const BRAND = /* @__PURE__ */ Symbol.for('bixml.RpcError');

/** The error of a JSON-RPC reply, or the fault of an XML-RPC one. A function throws it to send it, and `callRpc` throws it again. */
export class RpcError extends Error {
  override readonly name: string = 'RpcError';
  readonly code: number;
  /** More about the error. Only JSON-RPC has a place for it. */
  declare readonly data?: unknown;

  constructor(code: number, message: string, data?: unknown) {
    checkArgument('The code', code, { expected: 'a whole number', accepts: Number.isSafeInteger });
    checkArgument('The message', message, STRING);
    super(message);
    this.code = code;
    if (data !== undefined) this.data = data;
    Object.defineProperty(this, BRAND, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return hasBrand(value, BRAND, RpcError, this);
  }
}

export function invalidRequest(reason: string): RpcError {
  return new RpcError(INVALID_REQUEST, `Invalid Request: ${reason}`);
}

export function invalidParams(reason: string): RpcError {
  return new RpcError(INVALID_PARAMS, `Invalid params: ${reason}`);
}

/** The error that a server has sent. If it lacks the code or message that the specifications require, all of it becomes `data`. */
export function receivedError(code: unknown, message: unknown, data: unknown, whole: unknown): RpcError {
  if (Number.isSafeInteger(code) && typeof message === 'string') return new RpcError(code as number, message, data);
  // Odoo puts the text of a fault in its code, and nothing or a traceback in its message.
  const isTextInCode = typeof code === 'string' && /\S\s+\S/.test(code);
  const candidates = isTextInCode ? [code] : [message, code, whole];
  const text = candidates.find((one): one is string => typeof one === 'string' && one.trim() !== '') ?? 'Server error';
  return new RpcError(Number.isSafeInteger(code) ? (code as number) : SERVER_ERROR, text, whole);
}
