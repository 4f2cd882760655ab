import { RpcError } from '@bixml/rpc';
import { post, sampleServer } from './support';

const send = (server, body) => post(server, 'application/json', typeof body === 'string' ? body : JSON.stringify(body));
const replyTo = async (body, { server } = sampleServer()) => (await send(server, body)).json();
const call = (method, params, id = 1) => ({ jsonrpc: '2.0', method, params, id });
const notification = (method, params) => ({ jsonrpc: '2.0', method, params });
const failure = (code, id) => ({
  jsonrpc: '2.0',
  error: expect.objectContaining({ code, message: expect.any(String) }),
  id,
});

test.each([
  [call('subtract', [42, 23]), 19],
  [call('subtract', { subtrahend: 23, minuend: 42 }, 'a'), 19],
  [call('subtract', { minuend: 42 }, 0), 42],
  [call('echo', [{ a: ['é', null] }], ''), { a: ['é', null] }],
  [call('echo', undefined, null), null],
  [call('echo', {}, 1.5), null],
])('%j gives its result under its id', async (request, result) => {
  expect(await replyTo(request)).toStrictEqual({ jsonrpc: '2.0', result, id: request.id });
});

test.each([
  ['{"jsonrpc": "2.0", "method": "echo, "params": "bar", "baz]', -32700, null],
  ['', -32700, null],
  ['[]', -32600, null],
  ['null', -32600, null],
  [{ foo: 'boo' }, -32600, null],
  [{ jsonrpc: '2.0', method: 1, params: 'bar' }, -32600, null],
  [{ ...call('echo'), jsonrpc: 2 }, -32600, 1],
  [call('echo', 'bar'), -32600, 1],
  [call('echo', null), -32600, 1],
  [call('echo', [], {}), -32600, null],
  [call('echo', [], true), -32600, null],
  [call('missing'), -32601, 1],
  [call('system.listMethods'), -32601, 1],
  [call('subtract', ['5']), -32602, 1],
  [call('subtract', []), -32602, 1],
  [call('subtract', [1, 2, 3]), -32602, 1],
  [call('subtract', { minuend: 1, subtraend: 2 }), -32602, 1],
  [call('echo', { value: 1 }), -32602, 1],
])('%j is the error %i', async (request, code, id) => {
  expect(await replyTo(request)).toEqual(failure(code, id));
});

test.each([
  [{ method: 'subtract', params: [3, 1], id: { any: 'type' } }, 2, null],
  [{ jsonrpc: '1.0', method: 'echo', id: 'x' }, null, null],
  [{ method: 'refuse', params: [], id: 1 }, null, { code: 7, message: 'No <such> order', data: { order: 1 } }],
  [{ method: 'subtract', params: { minuend: 1 }, id: 1 }, null, expect.objectContaining({ code: -32600 })],
])('%j is answered in version 1.0', async (request, result, error) => {
  expect(await replyTo(request)).toEqual({ result, error, id: request.id });
});

test.each([
  [notification('note', [1]), 1],
  [{ method: 'note', params: [1], id: null }, 1],
  [[notification('note', [1]), notification('missing'), notification('refuse'), notification('note', [1])], 2],
])('%j is run, and gets no reply', async (request, count) => {
  const { server, notes } = sampleServer();
  const response = await send(server, request);
  expect([response.status, response.body, notes]).toEqual([204, null, Array(count).fill([1])]);
});

test('each call of a batch gets its own reply, in order', async () => {
  const batch = [
    call('subtract', [3, 1], 'a'),
    notification('note'),
    7,
    [],
    call('crash', [], 'b'),
    call('echo', [1], 'c'),
  ];
  expect(await replyTo(batch)).toEqual([
    { jsonrpc: '2.0', result: 2, id: 'a' },
    failure(-32600, null),
    failure(-32600, null),
    failure(-32000, 'b'),
    { jsonrpc: '2.0', result: 1, id: 'c' },
  ]);
});

test('a batch holds 1,000 calls, and none of a longer one is run', async () => {
  const sample = sampleServer();
  expect(await replyTo(Array(1001).fill(call('note')), sample)).toEqual(failure(-32600, null));
  expect(await replyTo(Array(1000).fill(call('note')), sample)).toHaveLength(1000);
  expect(sample.notes).toHaveLength(1000);
});

test('a numeric id goes back with all its digits', async () => {
  const withId = (id) => `{"jsonrpc":"2.0","id":${id},"method":"note","params":[{"id":5}]}`;
  const { server } = sampleServer();
  expect(await (await send(server, withId('9007199254740993'))).text()).toContain('"id":9007199254740993}');
  const text = await (await send(server, `[1,${withId('1e999')},[2],${withId('1.10')}]`)).text();
  expect(text.match(/(?<="id":)[^}]+/g)).toEqual(['null', '1e999', 'null', '1.10']);
});

test('a body may nest 256 levels below its top', async () => {
  const nested = (depth) =>
    `{"jsonrpc":"2.0","id":1,"method":"echo","params":${'['.repeat(depth)}${']'.repeat(depth)}}`;
  expect(await replyTo(nested(256))).toHaveProperty('result');
  expect(await replyTo(nested(257))).toEqual(failure(-32700, null));
});

test('a function without schemas takes 10,000 parameters', async () => {
  expect(await replyTo(call('note', Array(10_000).fill(0)))).toHaveProperty('result');
  expect(await replyTo(call('note', Array(10_001).fill(0)))).toEqual(failure(-32602, 1));
});

test.each([
  ['a result', () => NaN],
  ['the data of an error', () => Promise.reject(new RpcError(1, 'x', new Error('secret')))],
])('%s that JSON cannot carry fails that call alone, and is reported', async (_, run) => {
  const sample = sampleServer();
  sample.server.addFunction('bad', run);
  expect(await replyTo([call('bad'), call('echo', [1], 2)], sample)).toEqual([
    { jsonrpc: '2.0', error: { code: -32000, message: 'Server error' }, id: 1 },
    { jsonrpc: '2.0', result: 1, id: 2 },
  ]);
  expect(sample.errors).toEqual([[expect.objectContaining({ code: 'BAD_VALUE' }), 'bad']]);
});

test('an id keeps its digits where its key is escaped', async () => {
  const body = '{"jsonrpc":"2.0","method":"note","\\u0069d":12345678901234567891}';
  expect(await (await post(sampleServer().server, 'application/json', body)).text()).toContain(
    ':12345678901234567891}',
  );
});
