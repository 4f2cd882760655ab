import { gzipSync } from 'node:zlib';
import { RpcError, RpcServer } from '@bixml/rpc';
import { z } from 'zod';
import { errorOf } from '../../../test/support/outcomes';
import { post, sampleServer } from './support';

const bodyOf = (method, params) => JSON.stringify({ jsonrpc: '2.0', method, params, id: 1 });
const replyTo = async (server, method, params) =>
  (await post(server, 'application/json', bodyOf(method, params))).json();
const schemaWith = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

afterEach(() => jest.restoreAllMocks());

test('addMethods offers own and inherited methods, and nothing else', async () => {
  class Base {
    inherited() {}
    hidden() {}
  }
  class Counter extends Base {
    start = 10;
    hidden = 'a field in the place of a method';
    arrow = () => 1;
    static create() {}
    get dangerous() {
      throw new Error('A getter has been run');
    }
    plus(step) {
      return this.start + step;
    }
    _reset() {}
    toString() {}
  }
  const server = new RpcServer().addMethods(new Counter(), 'c').addMethods({ plain() {} });
  expect(Object.keys(server.getServiceMap().services)).toEqual(['c.arrow', 'c.plus', 'c.inherited', 'plain']);
  expect((await replyTo(server, 'c.plus', [1])).result).toBe(11);
  for (const name of ['c._reset', 'c.constructor', 'c.toString', 'c.plus.call', '__proto__', 'constructor'])
    expect((await replyTo(server, name)).error.code).toBe(-32601);
});

test('a function gets what its schemas give, of any library, and a failure names the place', async () => {
  const upper = schemaWith(async (value) =>
    typeof value === 'string'
      ? { value: value.toUpperCase() }
      : { issues: [{ message: 'No text', path: [{ key: 'a' }, 0] }] },
  );
  const server = new RpcServer().addFunction('f', (...values) => values, {
    params: { text: upper, valueOf: z.null().default(null) },
  });
  expect((await replyTo(server, 'f', { text: 'a' })).result).toEqual(['A', null]);
  expect((await replyTo(server, 'f', [1])).error).toEqual({
    code: -32602,
    message: 'Invalid params: No text (at /text/a/0)',
  });
});

describe('an exception', () => {
  const PLAIN = { code: -32000, message: 'Server error' };

  test.each([new Error('secret'), 'secret', undefined, { code: 1, message: 'secret' }])(
    'such as %p reaches onError, and not the client',
    async (thrown) => {
      const { server, errors } = sampleServer();
      server.addFunction('f', () => Promise.reject(thrown));
      server.addFunction('g', () => 1, { params: { a: schemaWith(() => Promise.reject(thrown)) } });
      expect([(await replyTo(server, 'f')).error, (await replyTo(server, 'g')).error]).toEqual([PLAIN, PLAIN]);
      expect(errors).toEqual([
        [thrown, 'f'],
        [thrown, 'g'],
      ]);
    },
  );

  test.each([
    ['there is no onError', undefined],
    ['onError fails', () => Promise.reject(new Error('No log'))],
  ])('is printed if %s', async (_, onError) => {
    const print = jest.spyOn(console, 'error').mockImplementation(() => undefined);
    expect((await replyTo(sampleServer({ onError }).server, 'crash')).error).toEqual(PLAIN);
    expect(print.mock.calls).toEqual([expect.arrayContaining([new Error('secret')])]);
  });

  test('is sent if it is an RpcError, also from another copy of the library', async () => {
    let other;
    jest.isolateModules(() => (other = jest.requireActual('@bixml/rpc')));
    const { server, errors } = sampleServer();
    server.addFunction('f', () => Promise.reject(new other.RpcError(3, 'Closed')));
    expect([(await replyTo(server, 'f')).error, errors]).toEqual([{ code: 3, message: 'Closed' }, []]);
  });
});

test.each([
  ['application/json-rpc', bodyOf('echo', ['é']), {}, 200, '"result":"é"'],
  [
    'application/json; charset=latin1',
    gzipSync(bodyOf('echo', ['é'])),
    { 'Content-Encoding': 'gzip' },
    200,
    '"result":"é"',
  ],
  ['application/json', 'not gzip', { 'Content-Encoding': 'gzip' }, 200, '-32700'],
  ['text/xml', Buffer.from('<a>é</a>', 'latin1'), {}, 200, '-32700'],
  ['text/xml', '<a/>'.padEnd(201), {}, 413, 'larger than 200'],
  ['text/xml; charset=klingon', '<a/>', {}, 415, 'klingon'],
  ['text/plain', bodyOf('echo'), {}, 415, 'XML or JSON'],
])('a body of the type %s is read as readBody reads it (case %#)', async (type, body, headers, status, text) => {
  const response = await post(sampleServer({ limit: 200 }).server, type, body, headers);
  expect([response.status, await response.text()]).toEqual([status, expect.stringContaining(text)]);
});

test('a reply in XML-RPC has the type and the length that its specification requires', async () => {
  const response = await post(sampleServer().server, 'application/xml', '<é/>');
  expect(Object.fromEntries(response.headers)).toEqual({
    'content-type': 'text/xml; charset=utf-8',
    'content-length': String((await response.arrayBuffer()).byteLength),
  });
});

test('GET gives the service map, HEAD its headers, and other methods 405', async () => {
  const { server } = sampleServer();
  const send = (method) => server.handle(new Request('http://localhost/api?x', { method }));
  expect(await (await send('GET')).json()).toEqual(server.getServiceMap({ target: '/api' }));
  expect(await send('HEAD')).toMatchObject({ status: 200, body: null });
  expect((await send('PUT')).status).toBe(405);
});

test('the service map has the types that the schemas can tell', () => {
  const params = {
    id: z.int().describe('The order'),
    limit: z.number().default(10),
    note: z.string().nullish(),
    since: z.date().optional(),
    slow: schemaWith(() => Promise.reject(new Error('No value'))),
  };
  const map = new RpcServer()
    .addFunction('find', () => [], { params, returns: z.array(z.string()), description: 'Finds lines' })
    .addFunction('ping', () => 1)
    .getServiceMap({ target: '/rpc', envelope: 'JSON-RPC-1.0', description: 'Orders' });
  const shared = { transport: 'POST', envelope: 'JSON-RPC-1.0' };
  const parameters = [
    { name: 'id', type: 'integer', optional: false, description: 'The order' },
    { name: 'limit', type: 'number', optional: true, default: 10 },
    { name: 'note', type: ['string', 'null'], optional: true },
    { name: 'since', type: 'any', optional: true },
    { name: 'slow', type: 'any', optional: false },
  ];
  const services = {
    find: {
      ...shared,
      name: 'find',
      parameters,
      additionalParameters: false,
      returns: 'array',
      description: 'Finds lines',
    },
    ping: { ...shared, name: 'ping', parameters: [], additionalParameters: true, returns: 'any' },
  };
  const top = { SMDVersion: '2.0', contentType: 'application/json', target: '/rpc', description: 'Orders' };
  expect(map).toStrictEqual({ ...shared, ...top, services, methods: services });
});

test.each([
  () => new RpcServer({ limit: '1mb' }),
  () => new RpcServer().addFunction('', () => 1),
  () => new RpcServer().addFunction('f'),
  () => new RpcServer().addFunction('f', () => 1, { params: z.object({ a: z.number() }) }),
  () => new RpcServer().addFunction('f', () => 1, { returns: 'number' }),
  () => new RpcServer().addMethods(class {}),
  () => new RpcServer().getServiceMap({ envelope: 'URL' }),
  () => new RpcError('7', 'x'),
])('a wrong argument is refused at once (case %#)', (wrong) => {
  expect(errorOf(wrong).code).toBe('BAD_OPTION');
});
