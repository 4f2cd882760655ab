import { fromXml } from '@bixml/from-xml';
import { negotiate, readBody, XmlRepeater, XmlResponse } from '@bixml/http';
import { errorOf, nestedValue } from '../../../test/support/outcomes';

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

describe('an iterator survives a change', () => {
  const names = () => ['ann', 'bo'].values();
  const USERS = '<user>ann</user><user>bo</user>';
  const held = (iterator) => ({ [Symbol.iterator]: () => iterator });
  const converting = (user) => ({ toJSON: () => ({ user }) });
  function* endless() {
    for (;;) yield* names();
  }

  test.each([
    ['at the top', names(), { itemName: 'user' }],
    ['under a key', { user: names() }],
    ['in a Map', new Map([['user', names()]])],
    ['behind toJSON', converting(names())],
    ['behind an iterable', { user: held(names()) }],
    ['that a replacer uses up', { user: names() }, { replacer: (key, value) => (key === 'user' ? [...value] : value) }],
    [
      'that is endless, and cut by a replacer',
      { user: endless() },
      { replacer: (key, value) => (key === 'user' ? [value.next().value, value.next().value] : value) },
    ],
  ])('%s', async (_, data, options = {}) => {
    const response = new XmlResponse(data, 200, {}, { ...BARE, ...options });
    response.rootElementName = 'r';
    expect(await response.setData(data).text()).toBe(`<r>${USERS}</r>`);
  });

  test("in a repeater's row, and in another iterator", async () => {
    const response = new XmlResponse({ a: '%', b: [{ user: names() }].values() }, 200, {}, BARE);
    response.addDecorator(new XmlRepeater('%', 'row', [{ user: names() }])).rootElementName = 'r';
    expect(await response.text()).toBe(`<r><a><row>${USERS}</row></a><b>${USERS}</b></r>`);
  });

  test('and bytes, maps and sets are still written as what they are', async () => {
    const data = { b: Buffer.from('hi'), m: new Map([['k', 1]]), s: new Set([1]) };
    expect(await new XmlResponse(data, 200, {}, BARE).text()).toBe(
      '<document><b>aGk=</b><m><k>1</k></m><s>1</s></document>',
    );
  });
});

test('a repeater from another copy of the library is taken', async () => {
  let other;
  jest.isolateModules(() => (other = jest.requireActual('@bixml/http')));
  expect(other.XmlRepeater).not.toBe(XmlRepeater);
  const response = new XmlResponse('%', 200, {}, BARE).addDecorator(new other.XmlRepeater('%', 'n', [1]));
  expect(await response.text()).toBe('<document><n>1</n></document>');
});

test.each([
  '<group id="1"><group>x</group></group>',
  '<group id="1"><group/><name>n</name></group>',
  '<a><b id="1"><b>x</b></b><b id="2"><b>y</b></b></a>',
])("a decoded child with its parent's name stays a child in %s", async (xml) => {
  expect(await negotiate(requestFor({}), fromXml(xml), BARE).text()).toBe(`<document>${xml}</document>`);
});

test.each([
  ['application/xml', '<document><user><name>a</name></user><pin kind="card"/></document>'],
  ['application/json', '{"user":[{"name":"a"}],"pin":{"@kind":"card"}}'],
])('a replacer hides a field in %s', async (accept, body) => {
  const replacer = (key, value) => (key === 'hash' || (key === 'pin' && value === 1234) ? undefined : value);
  const data = { user: [{ name: 'a', hash: 'h' }], pin: { '@kind': 'card', pin: 1234 } };
  expect(await negotiate(requestFor({ accept }), data, { ...BARE, replacer }).text()).toBe(body);
});

test.each([
  ['application/json; version=2', 'application/json'],
  ['application/json;odata=verbose;q=0.9, application/xml;q=0.8', 'application/json'],
  ['application/json; profile="a,b;q=0", text/xml;q=0.5', 'application/json'],
  ['application/json; version=2; q=0, */*', 'application/xml'],
  ['Text/XML; Charset=UTF8', 'text/xml'],
  ['application/xml; charset=iso-8859-1, application/json;q=0.5', 'application/json'],
  ['application/xml; charset=iso-8859-1', 'application/xml'],
  ['text/html; level=1, , application/json;q=0', 'text/plain'],
])('Accept: %s gets %s', (accept, type) => {
  expect(negotiate(requestFor({ accept }), {}).headers.get('Content-Type')).toBe(`${type}; charset=utf-8`);
});

test.each([
  ['text/xml; charset=iso-8859-1', undefined, 'text/xml; charset=utf-8'],
  [
    'application/soap+xml; Charset="UTF-16"; action="urn:a"',
    'ISO-8859-1',
    'application/soap+xml; charset=utf-8; action="urn:a"',
  ],
  ['text/xml; charset=iso-8859-1', 'ISO-8859-1', 'text/xml; charset=iso-8859-1'],
  ['text/xml;charset=UTF-8', 'ISO-8859-1', 'text/xml;charset=UTF-8'],
  ['application/rss+xml', undefined, 'application/rss+xml'],
])('the Content-Type %s under the declared encoding %s is sent as %s', async (given, encoding, sent) => {
  const response = new XmlResponse('é€', 200, { 'Content-Type': given }, { declaration: { encoding } });
  expect(response.headers.get('Content-Type')).toBe(sent);
  expect(await readBody(response)).toEqual({ document: 'é€' });
});

test('rows keep their order, and stay text, where they nest deeply enough for the encoder to pause', async () => {
  const deep = (text) => nestedValue(200, (inner) => ({ a: typeof inner === 'object' ? inner : text }));
  const response = new XmlResponse({ list: '%', after: '%' }, 200, {}, BARE);
  response.addDecorator(new XmlRepeater('%', 'row', [deep('%'), 'last']));
  const rows = `<row>${'<a>'.repeat(200)}%${'</a>'.repeat(200)}</row><row>last</row>`;
  expect(await response.text()).toBe(`<document><list>${rows}</list><after>${rows}</after></document>`);
});

test('a declared UTF-16 is refused, since the body is UTF-8', () => {
  const options = { declaration: { encoding: 'UTF-16' } };
  expect(errorOf(() => new XmlResponse({}, 200, {}, options)).code).toBe('BAD_OPTION');
  expect(errorOf(() => negotiate(requestFor({}), {}, options)).code).toBe('BAD_OPTION');
});

test('a cycle in a JSON answer is refused without advice that only Json.encode could follow', () => {
  const value = {};
  value.self = value;
  const error = errorOf(() => negotiate(requestFor({ Accept: 'application/json' }), value));
  expect(error).toMatchObject({ code: 'CYCLE', path: '/self' });
  expect(error.message).not.toContain('cycleCheck');
});
