import { RpcError, xmlRpcValue } from '@bixml/rpc';
import fc from 'fast-check';
import { z } from 'zod';
import { runs } from '../../../test/support/generators';
import { errorOf, nestedValue } from '../../../test/support/outcomes';
import { xmlRpcExchange } from '../src/xml-rpc/client';
import { post, sampleServer } from './support';

const callWith = (value) =>
  `<methodCall><methodName>note</methodName><params><param><value>${value}</value></param></params></methodCall>`;
const member = (name, value) => `<member><name>${name}</name><value>${value}</value></member>`;
const date = (text) => `<dateTime.iso8601>${text}</dateTime.iso8601>`;
const writtenAs = (value) =>
  /<param><value>(.*)<\/value><\/param>/s.exec(Buffer.from(xmlRpcExchange('m', [value]).body).toString())[1];

async function send(body, { server } = sampleServer()) {
  const response = await post(server, 'text/xml', body);
  expect(response.status).toBe(200);
  return xmlRpcExchange('m', []).readReply(await response.text());
}
const call = (method, params, sample) => send(xmlRpcExchange(method, params).body, sample);

test.each([
  ['<int> +007 </int>', 7],
  ['<i4>-2147483648</i4>', -(2 ** 31)],
  ['<i8>9007199254740991</i8>', 2 ** 53 - 1],
  ['<i8>-9223372036854775808</i8>', -(2n ** 63n)],
  ['<ex:i1>-7</ex:i1>', -7],
  ['<i2>000</i2>', 0],
  ['<float>1.5</float>', 1.5],
  [`<biginteger>1${'0'.repeat(30)}</biginteger>`, 10n ** 30n],
  ['<bigdecimal>0.10000000000000000001</bigdecimal>', '0.10000000000000000001'],
  ['<double>nan</double>', NaN],
  ['<double>-inf</double>', -Infinity],
  ['<double>Infinity</double>', Infinity],
  ['<double>-1.5E-7</double>', -1.5e-7],
  ['\n  <boolean>0</boolean>\n', false],
  ['<string> a\n<!--c--><![CDATA[<b>]]> </string>', ' a\n<b> '],
  ['  no type ', '  no type '],
  [' ', ' '],
  ['', ''],
  [date('20240229T01:02:03'), new Date('2024-02-29T01:02:03Z')],
  [date('2024-02-29T23:02:03.123456-0330'), new Date('2024-03-01T02:32:03.123Z')],
  [date('00010101T000000+01'), new Date('0000-12-31T23:00:00Z')],
  [date('00000000T00:00:00Z'), null],
  ['<base64>\nAP8A\n/w==\n</base64>', Uint8Array.of(0, 255, 0, 255)],
  ['<ex:nil xmlns:ex="urn:x"/>', null],
  ['<array><data><value>a</value><value><array><data/></array></value></data></array>', ['a', []]],
  ['<struct><member><value>1</value><name> a b</name></member></struct>', { ' a b': '1' }],
  [`<struct>${member('__proto__', '<struct/>')}</struct>`, JSON.parse('{"__proto__":{}}')],
])('%j is read', async (xml, value) => {
  const sample = sampleServer();
  await send(callWith(xml), sample);
  expect(sample.notes).toEqual([[value]]);
});

test.each([
  '<int>1.5</int>',
  '<int/>',
  '<i8>9223372036854775808</i8>',
  '<double>0x10</double>',
  '<double>1e999</double>',
  '<boolean>true</boolean>',
  date('20230229T01:02:03'),
  date('20230228T25:02:03'),
  date('yesterday'),
  '<base64>*</base64>',
  '<nil>x</nil>',
  '<constructor/>',
  '<string>a<b/></string>',
  'text<int>1</int>',
  '<int>1</int><int>2</int>',
  '<array><value>1</value></array>',
  '<array><data><int>1</int></data></array>',
  `<struct>${member('a', 1)}${member('a', 2)}</struct>`,
  '<struct><member><name>a</name></member></struct>',
  '<struct><member><name>a</name><value/><value/></member></struct>',
])('%s is an invalid request', async (xml) => {
  await expect(send(callWith(xml))).rejects.toMatchObject({ code: -32600 });
});

test.each([
  ['<methodCall>', -32700],
  [`<!DOCTYPE methodCall [<!ENTITY e "x">]>${callWith('&e;')}`, -32700],
  [callWith('<a>'.repeat(254) + '</a>'.repeat(254)), -32700],
  [callWith('<a>'.repeat(253) + '</a>'.repeat(253)), -32600],
  ['<order/>', -32600],
  ['<methodCall><params/></methodCall>', -32600],
  ['<methodCall><methodName>missing</methodName></methodCall>', -32601],
  ['<methodCall><methodName>\n subtract\n</methodName></methodCall>', -32602],
])('a bad body gets its fault (case %#)', async (body, code) => {
  await expect(send(body)).rejects.toMatchObject({ code });
});

test.each([
  [2 ** 31 - 1, '<int>2147483647</int>'],
  [2 ** 31, '<i8>2147483648</i8>'],
  [-5n, '<int>-5</int>'],
  [2 ** 53, '<double>9007199254740992.0</double>'],
  [1.5e22, '<double>15000000000000000000000.0</double>'],
  [-1.5e-25, '<double>-0.00000000000000000000000015</double>'],
  [true, '<boolean>1</boolean>'],
  ['<a>\r', '<string>&lt;a&gt;&#13;</string>'],
  [new Date('2024-02-29T01:02:03.999Z'), date('20240229T01:02:03')],
  [Buffer.from('hi'), '<base64>aGk=</base64>'],
  [undefined, '<nil/>'],
  [new Set([new String('a')]), '<array><data><value><string>a</string></value></data></array>'],
  [new Map([['@id', null]]), `<struct>${member('@id', '<nil/>')}</struct>`],
  [{ secret: 1, toJSON: () => ({ unset: undefined }) }, '<struct/>'],
  [{ secret: 1, toJson: () => '1' }, '<int>1</int>'],
])('%p is written', (value, xml) => {
  expect(writtenAs(value)).toBe(xml);
});

const cycle = [];
cycle.push(cycle);

test.each([
  [NaN, 'BAD_VALUE'],
  [2n ** 63n, 'BAD_VALUE'],
  [new Date(NaN), 'BAD_VALUE'],
  [new Date('+010000-01-01'), 'BAD_VALUE'],
  [new Error('secret'), 'BAD_VALUE'],
  ['\0', 'BAD_CHARACTER'],
  [{ '\0': 1 }, 'BAD_CHARACTER'],
  [cycle, 'CYCLE'],
  [nestedValue(300, (inner) => [inner]), 'TOO_DEEP'],
])('a value that XML-RPC cannot carry is refused with its path (case %#)', (value, code) => {
  expect(errorOf(() => writtenAs({ a: value }))).toMatchObject({ code, path: expect.stringMatching(/^\/0\/a/) });
});

test('any value comes back from an echo as it was', async () => {
  const text = fc.string({ unit: fc.constantFrom(...' \t\r\n<>&]@a1é😀') });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      text,
      fc.constantFrom(null, true, false, 2n ** 63n - 1n),
      fc.maxSafeInteger(),
      fc.double({ noNaN: true, noDefaultInfinity: true }).filter((number) => !Object.is(number, -0)),
      fc.integer().map((seconds) => new Date(seconds * 1000)),
      fc.uint8Array(),
      fc.array(tie('value')),
      fc.dictionary(text, tie('value'), { noNullPrototype: true }),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(value, async (sent) => void expect(await call('echo', [sent])).toEqual(sent)),
    runs(200),
  );
});

test('a fault gets through even if its message has a character that XML forbids', async () => {
  const sample = sampleServer();
  sample.server.addFunction('f', () => Promise.reject(new RpcError(1, 'a\0')));
  await expect(call('f', [], sample)).rejects.toMatchObject({ code: 1, message: 'a\ufffd' });
});

test('system.listMethods names all that can be called, unless it is replaced', async () => {
  const sample = sampleServer();
  expect((await call('system.listMethods', [], sample)).join(' ')).toBe(
    'subtract echo note refuse crash system.listMethods system.multicall system.methodHelp system.methodSignature',
  );
  sample.server.addFunction('system.listMethods', () => []);
  expect(await call('system.listMethods', [], sample)).toEqual([]);
});

describe('system.multicall', () => {
  const entry = (methodName, ...params) => ({ methodName, params });
  const fault = (faultCode) => ({ faultCode, faultString: expect.not.stringContaining('secret') });

  test('gives each call its own result or fault', async () => {
    const sample = sampleServer();
    sample.server.addFunction('bad', () => '\0');
    const calls = [
      entry('subtract', 3, 1),
      entry('refuse'),
      entry('crash'),
      entry('bad'),
      5,
      entry('system.multicall', []),
    ];
    expect(await call('system.multicall', [[...calls, entry('system.listMethods')]], sample)).toEqual([
      [2],
      ...[7, -32000, -32000, -32600, -32600].map(fault),
      [expect.arrayContaining(['echo'])],
    ]);
  });

  test('takes one array of at most 1,000 calls', async () => {
    expect(await call('system.multicall', [Array(1000).fill(entry('note'))])).toHaveLength(1000);
    await expect(call('system.multicall', [Array(1001).fill(entry('note'))])).rejects.toMatchObject({ code: -32600 });
    await expect(call('system.multicall', [entry('note')])).rejects.toMatchObject({ code: -32602 });
  });
});

test('a value may be written 256 levels deep', () => {
  expect(writtenAs(nestedValue(256, (inner) => [inner])).match(/<array>/g)).toHaveLength(256);
});

test.each([
  ['double', 20, '<double>20.0</double>'],
  ['double', -0, '<double>-0.0</double>'],
  ['double', 2n ** 70n, '<double>1180591620717411300000.0</double>'],
  ['int', 5n, '<int>5</int>'],
  ['i8', 5, '<i8>5</i8>'],
])('xmlRpcValue(%j, %s)', (type, number, written) => {
  expect(writtenAs([xmlRpcValue(type, number)])).toBe(`<array><data><value>${written}</value></data></array>`);
  expect(xmlRpcValue(type, number).toJSON()).toBe(number);
});

test.each([
  ['int', 2 ** 31],
  ['int', 1.5],
  ['i8', 2n ** 63n],
  ['double', NaN],
  ['double', 2n ** 53n + 1n],
  ['double', '1'],
  ['i4', 1],
])('xmlRpcValue(%j, %s) is refused', (type, number) => {
  expect(errorOf(() => xmlRpcValue(type, number)).code).toBe('BAD_OPTION');
});

describe('a server describes its methods', () => {
  const sample = sampleServer();
  const params = { id: z.int(), tags: z.array(z.string()).optional() };
  sample.server.addFunction('find', () => ({}), { params, returns: z.object({}), description: 'Finds one.' });

  test.each([
    ['system.methodHelp', 'find', 'Finds one.'],
    ['system.methodHelp', 'echo', ''],
    [
      'system.methodSignature',
      'find',
      [
        ['struct', 'int'],
        ['struct', 'int', 'array'],
      ],
    ],
    ['system.methodSignature', 'subtract', 'undef'],
    ['system.methodSignature', 'system.methodHelp', [['string', 'string']]],
  ])('%s of %s', async (method, name, result) => {
    expect(await call(method, [name], sample)).toEqual(result);
  });

  test.each([[['toString']], [[]]])('and refuses %j', async (given) => {
    await expect(call('system.methodHelp', given, sample)).rejects.toMatchObject({ code: -32602 });
  });
});

test('a schema may give null for its issues', async () => {
  const sample = sampleServer();
  const doubling = { '~standard': { validate: (value) => ({ value: value * 2, issues: null }) } };
  sample.server.addFunction('f', (value) => value, { params: { value: doubling } });
  expect(await call('f', [2], sample)).toBe(4);
});
