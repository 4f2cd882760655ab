import { describe } from '@bixml/core';
import { argumentsFor, type Params, type Procedure } from './procedure';
import { METHOD_NOT_FOUND, RpcError, SERVER_ERROR } from './rpc-error';

/** How one reply is written. Either function may throw, for a value that the protocol cannot carry. */
export interface ReplyWriter<Reply> {
  result(value: unknown): Reply;
  error(error: RpcError): Reply;
}

/** The offered functions. Every call passes through here, so this is where exceptions are kept from the client. */
export class Registry {
  readonly procedures = new Map<string, Procedure>();

  constructor(private readonly onError: (error: unknown, method: string) => unknown = printError) {}

  /** Calls a function, and gives its result or its error to `write`. It never rejects. `builtIn` serves if none has that name. */
  async call<Reply>(method: string, params: Params, write: ReplyWriter<Reply>, builtIn?: Procedure): Promise<Reply> {
    try {
      return await this.run(method, params, builtIn).then(write.result, (error: unknown) => {
        if (error instanceof RpcError) return write.error(error);
        throw error;
      });
    } catch (error) {
      // The function has thrown, or the protocol cannot carry what it gave. If the logger fails too, that must neither
      // cost the client its reply nor end the process.
      new Promise((resolve) => resolve(this.onError(error, method))).catch((failure: unknown) =>
        console.error('The onError of an RpcServer has failed:', failure, 'It was given:', error),
      );
      return write.error(new RpcError(SERVER_ERROR, 'Server error'));
    }
  }

  private async run(method: string, params: Params, builtIn: Procedure | undefined): Promise<unknown> {
    const procedure = this.procedures.get(method) ?? builtIn;
    if (procedure === undefined) throw new RpcError(METHOD_NOT_FOUND, `Method not found: ${describe(method)}`);
    return Reflect.apply(procedure.run, undefined, await argumentsFor(procedure, params));
  }
}

function printError(error: unknown, method: string): void {
  console.error('The RPC method %s has failed:', method, error);
}
