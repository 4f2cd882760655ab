import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { callRpc, RpcError } from '@bixml/rpc';
import { urlOf } from './support';

let url;
let answer;

beforeAll(async () => {
  const server = createServer(async (request, response) => answer(response, await text(request), request));
  url = await urlOf(server.listen(0, '127.0.0.1'));
});

/** Calls a server that sends this reply, with the call's id in the place of `ID`, and gives the result or the error. */
function outcomeOf(status, reply, options) {
  answer = (response, body) =>
    response.writeHead(status, { 'Content-Type': 'text/html' }).end(reply.replace('ID', /"id":(\d+)/.exec(body)?.[1]));
  return callRpc(url, 'f', [], options).catch((error) => error);
}

const XML = { protocol: 'xml-rpc' };
const xmlReply = (content) => `<methodResponse>${content}</methodResponse>`;
const member = (name, value) => `<member><name>${name}</name><value>${value}</value></member>`;
const faultWith = (code, text) =>
  xmlReply(`<fault><value><struct>${member('faultCode', code)}${member('faultString', text)}</struct></value></fault>`);

test.each([
  ['{"jsonrpc":"2.0","result":false,"id":ID}', {}, false],
  ['{"result":null,"error":null,"id":ID}', {}, null],
  [xmlReply('<params><param><value> a </value></param></params>'), XML, ' a '],
  ['{"jsonrpc":"2.0","id":ID}', {}, null],
  [xmlReply('<params/>'), XML, null],
])('%s is a result, whatever its type says', async (reply, options, result) => {
  expect(await outcomeOf(200, reply, options)).toBe(result);
});

test.each([
  [200, '{"jsonrpc":"2.0","error":{"code":1,"message":"No","data":[2]},"id":ID}', {}, [1, 'No', [2]]],
  [500, '{"jsonrpc":"2.0","error":{"code":-32700,"message":"No"},"id":null}', {}, [-32700, 'No', undefined]],
  [200, '{"result":null,"error":"No","id":ID}', {}, [-32000, 'No', 'No']],
  [400, '{"error":{"code":1,"message":"No"}}', {}, [1, 'No', undefined]],
  [200, faultWith('Denied', ''), XML, [-32000, 'Denied', { faultCode: 'Denied', faultString: '' }]],
  [200, faultWith('No row', 'Trace'), XML, [-32000, 'No row', { faultCode: 'No row', faultString: 'Trace' }]],
  [200, faultWith('denied', 'No'), XML, [-32000, 'No', { faultCode: 'denied', faultString: 'No' }]],
])('the status %i with %s is an RpcError', async (status, reply, options, expected) => {
  const error = await outcomeOf(status, reply, options);
  expect([error instanceof RpcError, error.code, error.message, error.data]).toEqual([true, ...expected]);
});

test.each([
  [502, '<html>Bad<br></html>', {}, 'BAD_VALUE', /HTTP status 502 Bad Gateway$/],
  [401, '', XML, 'BAD_VALUE', /HTTP status 401/],
  [500, '{"result":1,"id":ID}', {}, 'BAD_VALUE', /HTTP status 500/],
  [200, '<html></html>', {}, 'MALFORMED', /"text\/html" is no JSON-RPC answer/],
  [200, '<html></html>', XML, 'MALFORMED', /no XML-RPC answer.*found <html>/],
  [204, '', {}, 'MALFORMED', /no JSON-RPC answer/],
  [200, '{"ok":true}', {}, 'MALFORMED', /with an id/],
  [200, '<a>&nbsp;</a>', XML, 'BAD_ENTITY', /&nbsp; is not defined.*external DTD \(line/],
  [200, '<!DOCTYPE a [<!ENTITY e "">]><a/>', XML, 'BAD_ENTITY', /which is refused \(line/],
  [200, '<a>'.repeat(300), XML, 'TOO_DEEP', /below the root \(line/],
  [200, '<a/><a/>', XML, 'MALFORMED', /this is a second \(line/],
  [200, '{"result":1,"id":"other"}', {}, 'BAD_VALUE', /the id "other"/],
  [200, '{"result":1,"id":null}', {}, 'BAD_VALUE', /the id null/],
  [200, '{"error":{"code":1,"message":"No"},"id":0}', {}, 'BAD_VALUE', /the id 0/],
  [200, xmlReply(`<params>${'<param><value/></param>'.repeat(2)}</params>`), XML, 'MALFORMED', /one <param>/],
  [200, '{"result":1,"id":ID}'.padEnd(200), { limit: 100 }, 'TOO_LARGE', /option limit/],
])('the status %i with %s is an XmlError', async (status, reply, options, code, message) => {
  const error = await outcomeOf(status, reply, options);
  expect(error).toMatchObject({ name: 'XmlError', code, message: expect.stringMatching(message) });
  expect(error).not.toHaveProperty('status');
});

test('a reply may inflate to 10 MiB and no more', async () => {
  const ofSize = (size) => {
    answer = (response) =>
      response.setHeader('Content-Encoding', 'gzip').end(gzipSync(xmlReply('<params/>').padEnd(size)));
    return callRpc(url, 'f', [], XML).catch(({ code }) => code);
  };
  expect([await ofSize(10 * 1024 * 1024), await ofSize(10 * 1024 * 1024 + 1)]).toEqual([null, 'TOO_LARGE']);
});

test('a redirect that has lost the call is named', async () => {
  answer = (response, body) => (body === '' ? response.end('{}') : response.writeHead(301, { Location: '/new' }).end());
  await expect(callRpc(url, 'f')).rejects.toThrow(/redirect to ".*\/new"/);
});

test('the request has the headers that were given, and its length', async () => {
  let seen;
  answer = (response, body, { headers }) => {
    seen = { body, headers };
    response.end(xmlReply('<params/>'));
  };
  await callRpc(new URL(url), 'f', ['é'], { ...XML, headers: { Authorization: 'Basic eDp5' } });
  expect(seen.headers).toMatchObject({
    authorization: 'Basic eDp5',
    'content-type': 'text/xml',
    'content-length': String(Buffer.byteLength(seen.body)),
  });
});

test.each([
  ['before the reply', () => undefined],
  ['in the middle of it', (response) => response.write('{')],
])('a signal ends the call %s, with its reason', async (_, start) => {
  const controller = new AbortController();
  const reason = new Error('Enough');
  answer = (response) => {
    start(response);
    setTimeout(() => controller.abort(reason), 50);
  };
  await expect(callRpc(url, 'f', [], { signal: controller.signal })).rejects.toBe(reason);
});

test.each([
  ['', [], {}],
  ['f', 5, {}],
  ['f', { a: 1 }, XML],
  ['f', [], { protocol: 'soap' }],
])('the arguments %j, %j, %j are refused', async (method, params, options) => {
  await expect(callRpc(url, method, params, options)).rejects.toMatchObject({ code: 'BAD_OPTION' });
});

describe('a login in the URL', () => {
  const seenWith = (login, options) => {
    answer = (response, _, { headers }) =>
      response.end(xmlReply(`<params><param><value>${headers.authorization}</value></param></params>`));
    return callRpc(url.replace('//', `//${login}@`), 'f', [], { ...XML, ...options });
  };

  test.each([
    ['ann:p%40ss', 'ann:p@ss'],
    ['zoë:100%', 'zoë:100%'],
    ['token', 'token:'],
  ])('%s is Basic authentication', async (login, sent) => {
    expect(await seenWith(login)).toBe(`Basic ${Buffer.from(sent).toString('base64')}`);
  });

  test('gives way to a header', async () => {
    expect(await seenWith('ann:x', { headers: { authorization: 'Bearer t' } })).toBe('Bearer t');
  });

  test('is in no error', async () => {
    const error = await seenWith('ann:se#cret').catch((thrown) => thrown);
    expect([error.code, error.message.includes('cret')]).toEqual(['BAD_OPTION', false]);
  });
});

test('the option fetch sends the request, to a relative address too', async () => {
  const fetch = async (address, { method, headers, body }) =>
    Response.json({ id: JSON.parse(body).id, result: [address, method, headers.get('accept')] });
  expect(await callRpc('/rpc', 'f', [], { fetch })).toEqual(['/rpc', 'POST', 'application/json']);
});
