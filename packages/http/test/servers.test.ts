import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { negotiate, readBody, XmlRepeater, XmlResponse } from '@bixml/http';
import { respond, xmlBodyParser } from '@bixml/http/express';
import { serve } from '@hono/node-server';
import express from 'express';
import { Hono } from 'hono';

const LIMIT = 1000;
const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const ANSWER = { status: 201, headers: { Vary: 'Origin' }, root: 'reply' };

function startHono() {
  const app = new Hono();
  app.post('/', async ({ req }) => negotiate(req.raw, await readBody(req.raw, { limit: LIMIT }), ANSWER));
  app.get('/changed', () =>
    new XmlResponse({ old: 1 }, 202, { 'X-Id': '7' })
      .setData({ list: '%' })
      .addDecorator(new XmlRepeater('%', 'n', ['é'])),
  );
  return serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 });
}

function startExpress() {
  const app = express().set('env', 'test');
  app.post('/', xmlBodyParser({ limit: LIMIT }), express.json(), (request, response) =>
    respond(request, response, request.body ?? null, ANSWER),
  );
  return app.listen(0, '127.0.0.1');
}

const XML = { 'Content-Type': 'application/xml' };
const GZIPPED = { ...XML, 'Content-Encoding': 'gzip' };
const ofSize = (size) => `<a>é</a>${' '.repeat(size - 9)}`;

const GOOD_BODIES = [
  ['XML', XML, '<a>é</a>'],
  ['JSON', { 'Content-Type': 'application/json' }, '{"a":"é"}'],
  ['a suffix', { 'Content-Type': 'Application/SOAP+XML; action="x"' }, '<a>é</a>'],
  ['a charset', { 'Content-Type': 'text/xml; charset="ISO-8859-1"' }, Buffer.from('<a>é</a>', 'latin1')],
  ['gzip', GZIPPED, gzipSync('<a>é</a>')],
  ['a body at the limit', XML, ofSize(LIMIT)],
];
const BAD_BODIES = [
  ['malformed XML', XML, '<a>', 400],
  ['declared entities', XML, '<!DOCTYPE a [<!ENTITY e "x">]><a/>', 400],
  ['invalid bytes', XML, Buffer.from('<a>é</a>', 'latin1'), 400],
  ['broken gzip', GZIPPED, 'not gzip', 400],
  ['a body past the limit', XML, ofSize(LIMIT + 1), 413],
  ['gzip that inflates past the limit', GZIPPED, gzipSync(ofSize(100 * LIMIT)), 413],
  ['an unknown charset', { 'Content-Type': 'text/xml; charset=klingon' }, '<a/>', 415],
  ['an unknown compression', { ...XML, 'Content-Encoding': 'compress' }, '<a/>', 415],
];

describe.each([
  ['Express', startExpress],
  ['Hono', startHono],
])('%s', (name, start) => {
  let server;
  const address = (path) => `http://127.0.0.1:${server.address().port}${path}`;
  const post = (headers, body) => fetch(address('/'), { method: 'POST', headers, body, duplex: 'half' });

  beforeAll(() => once((server = start()), 'listening'));
  afterAll(() => {
    server.close();
    server.closeAllConnections();
  });

  test.each([
    ['*/*', 'application/xml', `${DECLARATION}<reply><a>é</a></reply>`],
    ['text/xml', 'text/xml', `${DECLARATION}<reply><a>é</a></reply>`],
    ['application/xml;q=0.5, application/json', 'application/json', '{"a":"é"}'],
  ])('Accept: %s gets %s', async (accept, type, body) => {
    const response = await post({ ...XML, Accept: accept }, '<a>é</a>');
    expect([
      response.status,
      response.headers.get('Content-Type'),
      response.headers.get('Vary'),
      await response.text(),
    ]).toEqual([201, `${type}; charset=utf-8`, 'Origin, Accept', body]);
  });

  test('a client that accepts neither format gets 406', async () => {
    expect((await post({ ...XML, Accept: 'text/html' }, '<a/>')).status).toBe(406);
  });

  test.each(GOOD_BODIES)('%s is read', async (_, headers, body) => {
    expect(await (await post({ ...headers, Accept: 'application/json' }, body)).text()).toBe('{"a":"é"}');
  });

  test.each(BAD_BODIES)('%s is refused', async (_, headers, body, status) => {
    expect((await post(headers, body)).status).toBe(status);
  });

  test.each([
    ['a stated length', (text) => text],
    ['no stated length', (text) => new Blob([text]).stream()],
  ])('a long body of %s is refused, and the next request is served', async (_, bodyOf) => {
    for (let round = 0; round < 5; round++) {
      const refusal = await post(XML, bodyOf(ofSize(200 * LIMIT)));
      expect([refusal.status, await refusal.text()]).toEqual([413, expect.stringContaining('larger than')]);
      expect(await (await post(XML, '<a/>')).text()).toContain('<a/>');
    }
  });

  test('good and bad bodies at once each get their own answer', async () => {
    const cases = [...GOOD_BODIES, ...BAD_BODIES];
    for (let round = 0; round < 10; round++) {
      const responses = await Promise.all(cases.map(([, headers, body]) => post(headers, body)));
      await Promise.all(responses.map((response) => response.text()));
      expect(responses.map(({ status }) => status)).toEqual(cases.map(([, , , status = 201]) => status));
    }
  });

  test('an unknown type is refused by readBody, and passed on by the middleware', async () => {
    expect((await post({ 'Content-Type': 'text/csv' }, 'a,b')).status).toBe(name === 'Hono' ? 415 : 201);
  });

  if (name === 'Hono') {
    test('a response that was changed is sent as it now is', async () => {
      const response = await fetch(address('/changed'));
      expect([
        response.status,
        response.headers.get('Content-Type'),
        response.headers.get('X-Id'),
        await response.text(),
      ]).toEqual([
        202,
        'application/xml; charset=utf-8',
        '7',
        `${DECLARATION}<document><list><n>é</n></list></document>`,
      ]);
    });
  }
});
