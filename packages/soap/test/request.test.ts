import { bodyOf, clientWith, failureOf, inLibrary, NAMESPACES, WSDL } from './support';

test.each([
  [
    'Soap11',
    '1.1',
    'http://localhost:9/11',
    { 'content-type': 'text/xml; charset=utf-8', soapaction: '"urn:library/Find"' },
  ],
  [
    'Soap12',
    '1.2',
    'http://localhost:9/12',
    { 'content-type': 'application/soap+xml; charset=utf-8; action="urn:library/Find"' },
  ],
])('the port %s decides the version, the address and the action', async (port, version, url, headers) => {
  const request = clientWith({ port }).request('Find', { title: 'é & <', id: 7 });
  expect([request.method, request.url, Object.fromEntries(request.headers)]).toEqual(['POST', url, headers]);
  const body = inLibrary('Find', '<id>7</id><title>é &amp; &lt;</title>');
  expect(await request.text()).toBe(
    `<?xml version="1.0" encoding="UTF-8"?>\n<soap:Envelope xmlns:soap="${NAMESPACES[version]}"><soap:Body>${body}</soap:Body></soap:Envelope>`,
  );
});

test('an empty action is sent only in SOAP 1.1', () => {
  expect(clientWith().request('Note', 'a').headers.get('SOAPAction')).toBe('""');
  expect(clientWith({ port: 'Soap12' }).request('Note', 'a').headers.get('Content-Type')).not.toContain('action');
});

test('an action stays one quoted string', () => {
  const wsdl = WSDL.replace('urn:library/Find', 'a&quot;; b=\\&#10;X: é€');
  expect(clientWith({}, wsdl).request('Find', { id: 1 }).headers.get('SOAPAction')).toBe(
    String.raw`"a\"; b=\\ X: %C3%A9%E2%82%AC"`,
  );
});

test.each([
  ['Soap11', 'Swap', { count: 2, text: 'a' }, inLibrary('Text', 'a') + inLibrary('Loans', 2)],
  [
    'Rpc',
    'Price',
    { days: 2, isbn: '007' },
    '<rpc:Price xmlns:rpc="urn:fees"><isbn>007</isbn><days>2</days></rpc:Price>',
  ],
  ['Rpc', 'Ping', undefined, '<rpc:Ping xmlns:rpc="urn:library"/>'],
])('%s writes the parts of %s', async (port, operation, input, body) => {
  expect(await bodyOf(clientWith({ port }).request(operation, input))).toBe(body);
});

test('namespaces chooses the prefixes of the envelope, the wrapper and the content', async () => {
  const namespaces = { [NAMESPACES[1.1]]: 'env', 'urn:fees': 'f', 'urn:library': 'lib' };
  expect(await clientWith({ namespaces }).request('Note', 'a').text()).toContain('<env:Body><lib:Text ');
  expect(await clientWith({ namespaces, port: 'Rpc' }).request('Price', { isbn: '', days: 1 }).text()).toContain(
    '<f:Price ',
  );
});

test('declared headers come before the raw ones', async () => {
  const rawHeaders = '<w:Token xmlns:w="urn:w" soap:mustUnderstand="1">a &amp; b</w:Token>';
  const request = clientWith().request('Find', { id: 1 }, { rawHeaders, soapHeaders: { Card: { number: 5 } } });
  expect(await request.text()).toContain(
    `<soap:Header>${inLibrary('Card', '<number>5</number>')}${rawHeaders}</soap:Header>`,
  );
});

test('a login in the URL and more headers are sent', () => {
  const { url, headers } = clientWith({ url: new URL('http://a:b@localhost:9/'), headers: { 'X-Trace': '1' } }).request(
    'Note',
    '',
  );
  expect([url, headers.get('Authorization'), headers.get('X-Trace')]).toEqual([
    'http://localhost:9/',
    'Basic YTpi',
    '1',
  ]);
});

test.each([
  [['Find', { id: 'seven' }], { path: '/Find/id' }],
  [['Find'], { path: '/Find/id' }],
  [['Swap', { text: 'a', count: 'b' }], { path: '/count' }],
  [['Swap', { text: 'a' }], { path: '/count', reason: 'The key "count" is missing' }],
  [['Swap', { text: 'a', cont: 1 }], { path: '/cont', reason: expect.stringContaining('"count"') }],
  [['Swap', 'a'], { reason: 'Expected an object with the keys "text", "count", but found "a"' }],
  [['Find', { id: 1 }, { soapHeaders: { Card: { number: 'x' } } }], { path: '/Card/number' }],
  [['Find', { id: 1 }, { soapHeaders: { Cart: {} } }], { path: '/Cart' }],
  [['Find', { id: 1 }, { rawHeaders: '</soap:Header><soap:Header>' }], { code: 'MALFORMED' }],
  [['Find', { id: 1 }, { rawHeaders: '<w:Token/>' }], { code: 'BAD_NAME', option: 'rawHeaders' }],
  [['Find', { id: 1 }, { headers: {} }], { code: 'BAD_OPTION' }],
  [['constructor'], { reason: 'Expected the operation "Find", "Note" or "Swap", not "constructor"' }],
  [['Price'], { reason: expect.stringContaining('belongs to the port "Rpc"') }],
])('%j sends nothing', async (call, expected) => {
  expect(await failureOf(() => clientWith().call(...call))).toMatchObject({ name: 'XmlError', ...expected });
});

test('an operation with no part takes no input', () => {
  expect(() => clientWith({ port: 'Rpc' }).request('Ping', 1)).toThrow('Expected no input, but found 1');
});

test.each([
  [WSDL.replace('http://localhost:9/11', 'REPLACE_ME'), 'is no HTTP URL'],
  [WSDL.replace(/<service.*<\/service>/s, ''), 'has no address'],
])('a port with no usable address needs url (%#)', (wsdl, words) => {
  expect(() => clientWith({}, wsdl).request('Note', '')).toThrow(words);
  expect(clientWith({ url: 'http://localhost:9/own' }, wsdl).request('Note', '').url).toBe('http://localhost:9/own');
});
