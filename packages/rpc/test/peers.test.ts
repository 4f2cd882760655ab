// Real clients and servers from npm, on loopback.
import { promisify } from 'node:util';
import { callRpc } from '@bixml/rpc';
import { serve } from '@hono/node-server';
import express from 'express';
import { Hono } from 'hono';
import jayson from 'jayson';
import xmlrpc from 'xmlrpc';
import { sampleServer, urlOf } from './support';

const { server } = sampleServer({ limit: 10_000 });
const JSON_VALUE = {
  text: ' é & <b> ',
  empty: '',
  numbers: [-3, 1.5e-7],
  flags: [true, false],
  none: null,
  nested: [[], {}],
};
const WHEN = new Date('2024-02-29T01:02:03Z');

// Left alone, this library takes a time without a zone for local time.
xmlrpc.dateFormatter.setOpts({ local: false });
const asIfUtc = (date) => new Date(date.getTime() - date.getTimezoneOffset() * 60_000);

function inHono() {
  const app = new Hono().all('/rpc', ({ req }) => server.handle(req.raw));
  return serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 });
}

function inExpress() {
  const app = express().set('env', 'test');
  app.all('/rpc', express.raw({ type: '*/*' }), async (req, res) => {
    const init = { method: req.method, headers: { 'Content-Type': req.get('Content-Type') ?? '' }, body: req.body };
    const response = await server.handle(new Request(`http://localhost${req.originalUrl}`, init));
    res.writeHead(response.status, Object.fromEntries(response.headers)).end(Buffer.from(await response.arrayBuffer()));
  });
  return app.listen(0, '127.0.0.1');
}

describe.each([
  ['Hono', inHono],
  ['Express', inExpress],
])('mounted in %s', (_, start) => {
  let url;
  beforeAll(async () => (url = await urlOf(start())));

  function jaysonClient(version) {
    const { hostname, port, pathname } = new URL(url);
    const client = jayson.client.http({ hostname, port, path: pathname, version });
    const send = (...request) =>
      new Promise((resolve, reject) =>
        client.request(...request, (error, reply) => (error ? reject(error) : resolve(reply))),
      );
    return { client, send };
  }

  test.each([1, 2])("jayson's client calls in version %i", async (version) => {
    const { send } = jaysonClient(version);
    expect((await send('echo', [JSON_VALUE])).result).toEqual(JSON_VALUE);
    expect((await send('refuse', [])).error).toEqual({ code: 7, message: 'No <such> order', data: { order: 1 } });
  });

  test("jayson's client sends names, a notification and a batch", async () => {
    const { client, send } = jaysonClient(2);
    expect((await send('subtract', { subtrahend: 1, minuend: 3 })).result).toBe(2);
    expect(await send('note', [], null)).toBeUndefined();
    const batch = [
      client.request('echo', [1], 'a'),
      client.request('note', [], null),
      client.request('missing', [], 'b'),
    ];
    expect(await send(batch)).toMatchObject([
      { id: 'a', result: 1 },
      { id: 'b', error: { code: -32601 } },
    ]);
  });

  test("xmlrpc's client calls", async () => {
    const client = xmlrpc.createClient(url);
    const send = promisify(client.methodCall).bind(client);
    const value = { ...JSON_VALUE, bytes: Buffer.from([0, 255]) };
    expect(await send('echo', [value])).toEqual(value);
    expect(asIfUtc(await send('echo', [WHEN]))).toEqual(WHEN);
    expect(await send('system.multicall', [[{ methodName: 'subtract', params: [3, 1] }]])).toEqual([[2]]);
    await expect(send('refuse', [])).rejects.toMatchObject({ faultCode: 7, faultString: 'No <such> order' });
  });

  test.each(['json-rpc', 'xml-rpc'])('in %s, the call after a bad body works', async (protocol) => {
    const headers = { 'Content-Type': protocol === 'json-rpc' ? 'application/json' : 'text/xml' };
    for (let round = 0; round < 3; round++) {
      expect(await (await fetch(url, { method: 'POST', headers, body: '<{' })).text()).toContain('-32700');
      await expect(callRpc(url, 'echo', ['x'.repeat(50_000)], { protocol })).rejects.toThrow('413');
      expect(await callRpc(url, 'echo', [JSON_VALUE], { protocol })).toEqual(JSON_VALUE);
    }
  });

  test('GET gives the service map', async () => {
    expect(await (await fetch(url)).json()).toMatchObject({ target: '/rpc', services: { echo: {} } });
  });
});

test("callRpc calls jayson's server", async () => {
  const methods = {
    echo: (params, done) => done(null, params),
    refuse: (_, done) => done({ code: 7, message: 'No', data: 1 }),
  };
  const url = await urlOf(new jayson.Server(methods).http().listen(0, '127.0.0.1'));
  expect(await callRpc(url, 'echo', [JSON_VALUE])).toEqual([JSON_VALUE]);
  expect(await callRpc(url, 'echo', JSON_VALUE)).toEqual(JSON_VALUE);
  await expect(callRpc(url, 'refuse')).rejects.toMatchObject({ name: 'RpcError', code: 7, message: 'No', data: 1 });
  await expect(callRpc(url, 'missing')).rejects.toMatchObject({ code: -32601 });
});

test("callRpc calls xmlrpc's server", async () => {
  const peer = xmlrpc.createServer({ host: '127.0.0.1', port: 0 });
  peer.on('echo', (_error, [value], done) => done(null, value instanceof Date ? asIfUtc(value) : value));
  peer.on('refuse', (_error, _params, done) => done({ faultCode: 7, faultString: 'No' }));
  const url = await urlOf(peer.httpServer);
  const call = (method, ...params) => callRpc(url, method, params, { protocol: 'xml-rpc' });
  const value = { ...JSON_VALUE, bytes: Uint8Array.of(0, 255) };
  expect([await call('echo', value), await call('echo', WHEN)]).toEqual([value, WHEN]);
  await expect(call('refuse')).rejects.toMatchObject({ name: 'RpcError', code: 7, message: 'No' });
  await expect(call('missing')).rejects.toThrow('HTTP status 404');
});
