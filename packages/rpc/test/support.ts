import { once } from 'node:events';
import { RpcError, RpcServer } from '@bixml/rpc';
import { z } from 'zod';

/** A server with a function for each way in which a call can end. It keeps what `onError` and `note` were given. */
export function sampleServer(options) {
  const [errors, notes] = [[], []];
  const server = new RpcServer({ onError: (...given) => errors.push(given), ...options })
    .addFunction('subtract', (minuend, subtrahend) => minuend - subtrahend, {
      params: { minuend: z.number(), subtrahend: z.number().default(0) },
    })
    .addFunction('echo', async (value) => value)
    .addFunction('note', (...values) => void notes.push(values))
    .addFunction('refuse', () => Promise.reject(new RpcError(7, 'No <such> order', { order: 1 })))
    .addFunction('crash', () => {
      throw new Error('secret');
    });
  return { server, errors, notes };
}

export function post(server, type, body, headers) {
  return server.handle(
    new Request('http://localhost/', { method: 'POST', headers: { 'Content-Type': type, ...headers }, body }),
  );
}

const listening = [];
afterAll(() => {
  for (const server of listening) server.close().closeAllConnections();
});

/** Waits for a Node server to listen on loopback, and gives its address. It is closed after the last test. */
export async function urlOf(server) {
  listening.push(server);
  if (!server.listening) await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}/rpc`;
}
