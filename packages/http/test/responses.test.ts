import { negotiate, readBody, XmlRepeater, XmlResponse } from '@bixml/http';
import { errorOf } from '../../../test/support/outcomes';

const BARE = { declaration: false };
const requestFor = (headers, body) =>
  new Request('http://localhost/', { method: 'POST', headers, body, duplex: 'half' });

test("a scalar under the element's own name is its text, beside attributes", async () => {
  const data = { price: { '@currency': 'EUR', price: 5 }, tag: { tag: 'x' } };
  expect(await XmlResponse.create(data, 200, {}, BARE).text()).toBe(
    '<document><price currency="EUR">5</price><tag><tag>x</tag></tag></document>',
  );
});

test("a repeater's rows are text, even when they look like markup or a placeholder", async () => {
  const response = new XmlResponse({ list: '%rows%', note: 'see %rows%' }, 200, {}, BARE);
  response.rootElementName = 'r';
  response.addDecorator(new XmlRepeater('%rows%', 'row', ['</row>', { a: '%rows%' }]));
  expect(await response.text()).toBe(
    '<r><list><row>&lt;/row&gt;</row><row><a>%rows%</a></row></list><note>see %rows%</note></r>',
  );
});

test('a change that fails throws there, and leaves the response as it was', async () => {
  const response = new XmlResponse({ a: 1 }, 200, {}, BARE);
  expect(errorOf(() => response.setData({ a: '\0' })).code).toBe('BAD_CHARACTER');
  expect(await response.text()).toBe('<document><a>1</a></document>');
});

test.each(['text', 'clone'])('a change after %s() is refused', async (method) => {
  const response = new XmlResponse({});
  await response[method]();
  expect(errorOf(() => response.setData({})).code).toBe('BAD_VALUE');
});

test.each([204, 205, 304])('%i has no body', (status) => {
  expect(new XmlResponse({ a: 1 }, status).body).toBeNull();
  expect(negotiate(requestFor({}), { a: 1 }, { status }).body).toBeNull();
});

test('a header cannot be split, and a status must be one', () => {
  expect(errorOf(() => new XmlResponse({}, 200, { 'X-Name': 'a\r\nSet-Cookie: b' })).code).toBe('BAD_VALUE');
  expect(errorOf(() => new XmlResponse({}, 99)).code).toBe('BAD_OPTION');
});

test('the limit holds for an endless body that claims to be short', async () => {
  const endless = new ReadableStream({ pull: (queue) => queue.enqueue(new Uint8Array(100)) });
  const request = requestFor({ 'Content-Type': 'text/xml', 'Content-Length': '5' }, endless);
  await expect(readBody(request, { limit: 1000 })).rejects.toMatchObject({ code: 'TOO_LARGE', status: 413 });
});

test('declared entities are expanded when the caller asks', async () => {
  const request = requestFor({ 'Content-Type': 'text/xml' }, '<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>');
  expect(await readBody(request, { doctypeEntities: true })).toEqual({ a: 'x' });
});
