import { describe } from '@bixml/core';
import { argumentsFor, type Procedure } from './procedure';
import type { Params, ReplyWriter, Service } from './protocol';
import { METHOD_NOT_FOUND, RpcError, SERVER_ERROR } from './rpc-error';

/** The offered functions. Every call passes through here, so this is where exceptions are kept from the client. */
export class Registry implements Service {
  readonly procedures = new Map<string, Procedure>();

  constructor(private readonly onError: (error: unknown, method: string) => unknown) {}

  names(): string[] {
    return [...this.procedures.keys()];
  }

  async call<Reply>(method: string, params: Params, write: ReplyWriter<Reply>): Promise<Reply> {
    try {
      return await this.run(method, params).then(write.result, (error: unknown) => {
        if (error instanceof RpcError) return write.error(error);
        throw error;
      });
    } catch (error) {
      // The function has thrown, or the protocol cannot carry what it gave.
      void this.report(error, method);
      return write.error(new RpcError(SERVER_ERROR, 'Server error'));
    }
  }

  private async run(method: string, params: Params): Promise<unknown> {
    const procedure = this.procedures.get(method);
    if (procedure === undefined) throw new RpcError(METHOD_NOT_FOUND, `Method not found: ${describe(method)}`);
    return Reflect.apply(procedure.run, undefined, await argumentsFor(procedure, params));
  }

  /** A logger that fails must not cost the client its reply, nor end the process. */
  private async report(error: unknown, method: string): Promise<void> {
    try {
      await this.onError(error, method);
    } catch (failure) {
      console.error('The onError of an RpcServer has failed:', failure, 'It was given:', error);
    }
  }
}
