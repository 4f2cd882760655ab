import { SoapFault } from '@bixml/soap';
import { book, clientWith, envelopeOf, failureOf, inLibrary, NAMESPACES, replyOf, WSDL } from './support';

const read = (response, operation = 'Find', options = {}) => clientWith(options).read(operation, response);
const call = (response, options = {}) =>
  clientWith({ fetch: async () => response, ...options }).call('Find', { id: 1 });
const price = (content, namespace = 'urn:fees') =>
  `<f:PriceResponse xmlns:f="${namespace}">${content}</f:PriceResponse>`;

test.each(['1.1', '1.2'])('a reply in SOAP %s is read by any client', async (version) => {
  expect(await call(replyOf(book('<author><![CDATA[é]]></author>'), { version }))).toEqual({
    fee: '1.50',
    author: ['é'],
  });
});

test("the body may use the envelope's prefixes, and the charset of the response", async () => {
  const xml = envelopeOf('<l:FindResponse><l:fee>1</l:fee><l:author>é</l:author></l:FindResponse>');
  const bytes = Buffer.from(xml.replace(' ', ' xmlns:l="urn:library" '), 'latin1');
  const response = new Response(bytes, { headers: { 'Content-Type': 'text/xml; charset=ISO-8859-1' } });
  expect(await call(response, { decimals: 'number' })).toEqual({ fee: 1, author: ['é'] });
});

test.each([
  ['Swap', 'Soap11', inLibrary('Loans', 2) + inLibrary('Text', ' a '), { text: ' a ', count: 2 }, []],
  ['Swap', 'Soap11', inLibrary('Loans', 'x'), { count: 'x' }, ['count', 'text']],
  ['Find', 'Soap11', `${book()}<more/>stray${book()}`, { fee: '1.50' }, ['more', '', 'FindResponse']],
  ['Price', 'Rpc', price('<fee>1.50</fee>'), { fee: '1.50' }, []],
  ['Price', 'Rpc', price('<f:fee>1.50</f:fee>'), { fee: '1.50' }, []],
  [
    'Price',
    'Rpc',
    price('<fee>1</fee><tax>2</tax>', 'urn:other') + price(''),
    { fee: '1' },
    ['', 'tax', 'PriceResponse'],
  ],
  ['Ping', 'Rpc', inLibrary('PingResponse', ''), undefined, []],
  ['Note', 'Soap11', 'any<thing><at/></thing>', undefined, []],
])('%s on %s reads %s', async (operation, port, body, expected, paths) => {
  const { value, issues } = await read(replyOf(body), operation, { port });
  expect([value, issues.map(({ path }) => path.join('/'))]).toEqual([expected, paths]);
});

test('a one-way operation needs no reply', async () => {
  expect((await read(new Response(null, { status: 202 }), 'Note')).value).toBeUndefined();
});

test('headers are typed where they are declared, and kept where they are not', async () => {
  const header =
    '<Loans xmlns="urn:library" e:mustUnderstand="1"/><Loans>x</Loans><t:Hop xmlns:t="urn:t">1</t:Hop><Hop>2</Hop><Hop/>';
  const { soapHeaders, issues } = await read(replyOf(book(), { header }), 'Find', { defaults: true });
  expect([soapHeaders, issues]).toEqual([{ Loans: 0, '{}Loans': 'x', Hop: ['1', '2', ''] }, []]);
});

test('a declared header cannot come twice', async () => {
  const { soapHeaders, issues } = await read(
    replyOf(book(), { header: inLibrary('Loans', 1) + inLibrary('Loans', 2) }),
  );
  expect([soapHeaders, issues]).toMatchObject([
    { Loans: 1 },
    [{ path: ['Loans'], params: { found: { '@text': '2' } } }],
  ]);
});

test("an attribute of the envelope is read where the header's type declares it", async () => {
  const wsdl = WSDL.replace(
    '<xs:element name="Loans" type="xs:int" default="0"/>',
    `<xs:element name="Loans"><xs:complexType><xs:attribute xmlns:e="${NAMESPACES[1.1]}" ref="e:actor" use="required"/></xs:complexType></xs:element>`,
  ).replace(
    '</types>',
    `<xs:schema targetNamespace="${NAMESPACES[1.1]}"><xs:attribute name="actor"/></xs:schema></types>`,
  );
  const reply = replyOf(book(), { header: '<Loans xmlns="urn:library" e:actor="a" e:mustUnderstand="1"/>' });
  const { soapHeaders, issues } = await clientWith({}, wsdl).read('Find', reply);
  expect([soapHeaders, issues]).toEqual([{ Loans: { '@actor': 'a' } }, []]);
});

test('every issue goes to onIssue, and without that the reply is the cause of an error', async () => {
  const newer = () => replyOf(book('<shelf>3</shelf>'.repeat(150)));
  const reply = await read(newer());
  const heard = [];
  expect(await call(newer(), { onIssue: (issue) => heard.push(issue) })).toEqual({ fee: '1.50' });
  expect([heard.length, heard]).toEqual([150, reply.issues]);
  expect(heard[0]).toMatchObject({ path: ['FindResponse', 'shelf'], params: { found: '3', line: 1 } });
  const { name, message, cause } = await failureOf(() => call(newer()));
  expect([name, message, cause]).toEqual(['XmlError', expect.stringContaining('149 more'), reply]);
});

test.each([200, 500])('a fault of SOAP 1.1 is thrown under the status %i', async (status) => {
  const detail = `<detail>Gone${inLibrary('Lost', '<id>7</id><shelf/>')}<at>a</at><at>b</at></detail>`;
  const fault = `<e:Fault><faultcode> e:Client </faultcode><faultstring><![CDATA[No <7>]]></faultstring><faultactor>x</faultactor>${detail}</e:Fault>`;
  const heard = [];
  const error = await failureOf(() => call(replyOf(fault, { status }), { onIssue: ({ path }) => heard.push(path) }));
  expect(error).toBeInstanceOf(SoapFault);
  expect([error.message, { ...error }, heard]).toEqual([
    'No <7>',
    {
      name: 'SoapFault',
      code: 'Client',
      subcodes: [],
      status,
      detail: { Lost: { id: 7 }, at: ['a', 'b'], '@text': 'Gone' },
    },
    [['Lost', 'shelf']],
  ]);
});

test('a fault of SOAP 1.2 has subcodes', async () => {
  const code =
    '<e:Code><e:Value>e:Sender</e:Value><e:Subcode><e:Value>x:A</e:Value><e:Subcode><e:Value>B</e:Value></e:Subcode></e:Subcode></e:Code>';
  const reason = '<e:Reason><e:Text xml:lang="en">No</e:Text><e:Text xml:lang="de">Nein</e:Text></e:Reason>';
  const reply = replyOf(`<e:Fault>${code}${reason}</e:Fault>`, { version: '1.2', status: 400 });
  expect(await failureOf(() => read(reply, 'Note'))).toMatchObject({
    code: 'Sender',
    subcodes: ['A', 'B'],
    message: 'No',
    detail: {},
  });
});

test('an empty fault is still one', async () => {
  expect(await failureOf(() => call(replyOf('<e:Fault/>')))).toMatchObject({ name: 'SoapFault', code: '' });
});

test.each([
  [() => new Response('<html>Later</html>', { status: 503 }), 'HTTP status 503'],
  [() => replyOf(book(), { status: 500 }), 'HTTP status 500'],
  [() => new Response('<html>Later</html>'), 'Expected a SOAP envelope, but found the element "html"'],
  [() => new Response(''), 'is no SOAP answer'],
  [() => new Response(envelopeOf(book()).slice(0, -5)), 'is no SOAP answer'],
  [() => replyOf(''), 'Expected the element "FindResponse" in the namespace urn:library in the body, but found none'],
  [() => replyOf('<FindResponse/>'), 'but found "FindResponse" in no namespace'],
  [() => replyOf(book('<author/>'.repeat(200))), 'larger than 1000 bytes'],
])('a wrong reply is an error, even with onIssue (%#)', async (respond, words) => {
  const error = await failureOf(() => call(respond(), { onIssue() {}, limit: 1000 }));
  expect([error.name, error.message]).toEqual(['XmlError', expect.stringContaining(words)]);
});

test('under rpc, a reply needs its wrapper', async () => {
  await expect(read(replyOf('<fee>1</fee>'), 'Price', { port: 'Rpc' })).rejects.toThrow(
    'Expected the element "PriceResponse"',
  );
});

test('read takes only a response', async () => {
  await expect(read(envelopeOf(book()))).rejects.toThrow('The response must be a Response');
});

test('the signal reaches fetch', async () => {
  const client = clientWith({ fetch: async (_, { signal }) => signal.throwIfAborted() });
  await expect(client.call('Note', '', { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError' });
});
