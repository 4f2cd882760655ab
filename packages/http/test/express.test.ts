import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { gzipSync } from 'node:zlib';
import { respond, xmlBodyParser } from '@bixml/http/express';
import express5 from 'express';
import express4 from 'express4';
import { errorOf } from '../../../test/support/outcomes';

const XML = { 'Content-Type': 'text/xml' };
let server;

async function serve(listener) {
  server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return (init) => fetch(`http://127.0.0.1:${server.address().port}/`, { method: 'POST', duplex: 'half', ...init });
}

afterEach(() => {
  server?.close();
  server?.closeAllConnections();
});

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  /** Posts a body through this middleware, and gives the status with what the handler or the error handler got. */
  async function post(middleware, headers, body) {
    let seen;
    const app = express()
      .set('env', 'test')
      .use(middleware, (request, response) => response.end(void (seen = request.body)))
      .use((error, _request, _response, next) => next((seen = error)));
    const { status } = await (await serve(app))({ headers, body });
    return [status, seen];
  }

  test('a later parser leaves the body alone, and an earlier one keeps it', async () => {
    const text = express.text({ type: '*/*' });
    expect(await post([xmlBodyParser(), text], XML, '<a/>')).toEqual([200, { a: '' }]);
    server.close();
    expect(await post([text, xmlBodyParser()], XML, '<a/>')).toEqual([200, '<a/>']);
  });

  test.each([
    [400, XML, '<a>', { type: 'entity.parse.failed', body: '<a>' }],
    [413, XML, '<a/>'.padEnd(101), { type: 'entity.too.large', limit: 100, length: 101, expected: 101 }],
    [
      413,
      { ...XML, 'Content-Encoding': 'gzip' },
      gzipSync('<a/>'.padEnd(101)),
      { type: 'entity.too.large', received: 101 },
    ],
    [415, { 'Content-Type': 'text/xml; charset=Klingon' }, '<a/>', { type: 'charset.unsupported', charset: 'klingon' }],
    [415, { ...XML, 'Content-Encoding': 'lzma' }, '<a/>', { type: 'encoding.unsupported', encoding: 'lzma' }],
  ])("an error of status %i has body-parser's fields (case %#)", async (status, headers, body, fields) => {
    expect(await post(xmlBodyParser({ limit: 100 }), headers, body)).toMatchObject([
      status,
      { status, statusCode: status, expose: true, ...fields },
    ]);
  });

  test.each([
    ['text/plain', 'Text/Plain; charset=utf-8', true],
    ['text/plain', 'text/xml', false],
    [['text/csv', 'application/*'], 'application/octet-stream', true],
    ['*/*', 'application/json', true],
    ['application/*+xml', 'application/soap+xml', true],
    ['application/*+xml', 'application/xml', false],
    ['+xml', 'image/svg+xml', true],
    ['rss', 'application/rss+xml', true],
    ['rss', 'application/xml', false],
    [({ headers }) => headers['content-type'] === 'a/b', 'a/b', true],
    [() => false, 'text/xml', false],
  ])('the option type %p, given %s, reads the body: %s', async (type, contentType, isRead) => {
    const [, body] = await post(xmlBodyParser({ type }), { 'Content-Type': contentType }, '<a/>');
    expect(body).toEqual(isRead ? { a: '' } : undefined);
  });

  test('verify sees the inflated bytes as a Buffer, with the charset', async () => {
    const verify = jest.fn();
    const bytes = Buffer.from('<a>é</a>', 'latin1');
    const headers = { 'Content-Type': 'text/xml; charset=Latin1', 'Content-Encoding': 'gzip' };
    expect(await post(xmlBodyParser({ verify }), headers, gzipSync(bytes))).toEqual([200, { a: 'é' }]);
    const [request, response, body, charset] = verify.mock.calls[0];
    expect([request.res === response, Buffer.isBuffer(body), body, charset]).toEqual([true, true, bytes, 'latin1']);
  });

  test.each([
    [403, new Error('Bad signature')],
    [403, 'Bad signature'],
    [401, Object.assign(new Error('Bad signature'), { status: 401 })],
  ])('verify refuses with %i, before the body is parsed (case %#)', async (status, thrown) => {
    const verify = () => {
      throw thrown;
    };
    expect(await post(xmlBodyParser({ verify }), XML, '<a>')).toMatchObject([
      status,
      { message: 'Bad signature', type: 'entity.verify.failed', statusCode: status, body: Buffer.from('<a>') },
    ]);
  });

  test.each(['application/xml', 'application/json', 'text/html'])(
    'HEAD for %s has the length of GET',
    async (accept) => {
      const send = await serve(express().get('/', (request, response) => respond(request, response, { a: 'é' })));
      const body = await (await send({ method: 'GET', headers: { accept } })).text();
      expect(body).toMatch(/(<\/document>|\}|\.\n)$/);
      const byteLength = Buffer.byteLength(body);
      expect((await send({ method: 'HEAD', headers: { accept } })).headers.get('Content-Length')).toBe(`${byteLength}`);
    },
  );
});

test('a status without a body has no length', async () => {
  const send = await serve((request, response) => respond(request, response, { a: 1 }, { status: 204 }));
  expect((await send()).headers.has('Content-Length')).toBe(false);
});

test('without Express, an extension in the option type is a subtype', async () => {
  const parse = xmlBodyParser({ type: 'xml' });
  const send = await serve((request, response) => parse(request, response, () => response.end(request.body?.a)));
  expect(await (await send({ headers: XML, body: '<a>1</a>' })).text()).toBe('1');
});

test('a request that breaks off says how much had come', async () => {
  await serve();
  const client = connect(server.address().port, '127.0.0.1');
  client.write('POST / HTTP/1.1\r\nHost: a\r\nContent-Type: text/xml\r\nContent-Length: 10\r\n\r\n<a>');
  const [request, response] = await once(server, 'request');
  const failing = new Promise((next) => xmlBodyParser()(request, response, next));
  client.end();
  expect(await failing).toMatchObject({ status: 400, type: 'request.aborted', expected: 10, received: 3 });
});

test.each([{ type: 1 }, { type: ['a/b', 1] }, { verify: true }])('the options %j are refused', (options) => {
  expect(errorOf(() => xmlBodyParser(options)).code).toBe('BAD_OPTION');
});
