import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import * as soap from '@bixml/soap';
import ts from 'typescript';
import { compile, folderWith, ROOT } from '../../../test/support/project';
import { bixml, shell } from '../../cli/test/run-command';
import { bodyOf, book, inLibrary, replyOf, WSDL } from './support';

const generate = (flags = '', wsdl = WSDL) => bixml(`wsdl ${flags}`, wsdl);

function run(source): any {
  const exports = {};
  const code = ts.transpile(source, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
  // eslint-disable-next-line no-new-func -- This is how the test loads what has been generated.
  new Function('exports', 'require', code)(exports, () => soap);
  return exports;
}

const USE = `import { createClient, type Operations } from './books';
import { createClient as createFees } from './fees';
export async function use(response: Response) {
  const books = createClient({ url: 'http://localhost:9/' });
  const fee: string = (await books.call('Find', { id: 1 }, { soapHeaders: { Card: { number: 1 } } })).fee;
  const loans: number | '' | undefined = (await books.read('Find', response)).soapHeaders.Loans;
  const nothing: undefined = await books.call('Note', 'a');
  const lost: Operations['Find']['detail'] = { Lost: { id: 1 } };
  const price: { fee: number } = await createFees().call('Price', { isbn: '1', days: 2 });
  await createFees().call('Ping');
  // @ts-expect-error
  await books.call('Find');
  // @ts-expect-error
  await books.call('Find', { id: 1, more: 1 });
  // @ts-expect-error
  books.request('Find', { id: 1 }, { soapHeaders: { Cart: {} } });
  // @ts-expect-error
  books.request('Note', 'a', { soapHeaders: { Card: { number: 1 } } });
  // @ts-expect-error
  await books.call('Price', { isbn: '1', days: 2 });
  // @ts-expect-error
  createClient({ port: 'Rpc' });
}`;

test('the types fit what is sent and read, and nothing else', async () => {
  const books = await generate('', WSDL.replaceAll(/(?<=name="|t:)Fee(?=")/g, 'Operations'));
  const fees = await generate('--port Rpc --decimals number');
  const folder = folderWith({ 'books.ts': books.stdout, 'fees.ts': fees.stdout, 'use.ts': USE });
  expect(compile([join(folder, 'use.ts')])).toBe('');
  expect(books.stdout).toContain('/** Finds a book. */\n  Find: {');
});

test("the module's client calls with the flags' choices", async () => {
  const { createClient } = run((await generate('--port Soap12 --decimals number --namespaces urn:library=lib')).stdout);
  const request = createClient().request('Note', 'a');
  expect([request.url, await bodyOf(request)]).toEqual([
    'http://localhost:9/12',
    '<lib:Text xmlns:lib="urn:library">a</lib:Text>',
  ]);
  expect(await createClient({ fetch: async () => replyOf(book()) }).call('Find', { id: 1 })).toEqual({ fee: 1.5 });
  expect(() => createClient({ port: 'Rpc' })).toThrow('has no option "port"');
});

test('a module of the first format goes on working', async () => {
  const message = { parts: [{ key: 'Text', element: 0 }], headers: [] };
  const service = {
    format: 1,
    version: '1.1',
    url: 'http://localhost:9/',
    operations: [{ name: 'Note', action: '', input: message, faults: [] }],
  };
  const components = [{ kind: 'element', namespace: 0, name: 'Text', type: 'string' }];
  const model = {
    format: 2,
    namespaces: ['urn:library'],
    prefixes: [['urn:library', 'l']],
    roots: [0],
    globals: [0],
    components,
  };
  expect(await bodyOf(soap.modelClient<any>(service, model).request('Note', 'a'))).toBe(inLibrary('Text', 'a'));
});

test('text from the WSDL stays text', async () => {
  const text = "*/ ` ${exports.broken = 1} ' \\";
  const wsdl = WSDL.replace('Finds a', text)
    .replace('urn:library/Find', text)
    .replaceAll('operation name="Find"', `operation name="${text}"`);
  const module = run((await generate('', wsdl)).stdout);
  expect([Object.keys(module), module.createClient().request(text, { id: 1 }).method]).toEqual([
    ['createClient'],
    'POST',
  ]);
});

test('--operations keeps only what they reach', async () => {
  const { stdout, stderr } = await generate('--operations Note,Swap');
  expect([/Swap/.test(stdout), /Find|Fee|Card/.test(stdout), stderr]).toEqual([true, false, '']);
});

const BROKEN = WSDL.replace('element="l:Text"', 'element="l:Gone"');
const CLASHING = WSDL.replace('<xs:element name="title"', '<xs:element xmlns:o="urn:other" ref="o:id"/>$&').replace(
  '</types>',
  '<xs:schema targetNamespace="urn:other"><xs:element name="id"/></xs:schema>$&',
);

test.each([
  ['', WSDL, 0, '<stdin>: --port Rpc has other operations: Price, Ping\n'],
  ['', BROKEN, 0, 'The operation "Note" is left out. <stdin>: No schema declares the element "l:Gone"'],
  ['', CLASHING, 0, 'The prefix ns is made up'],
  ['--operations Note', BROKEN, 1, 'No operation is left'],
  ['--operations Fnd', WSDL, 2, 'must name some of "Find", "Note" or "Swap", not "Fnd"'],
  ['--operations Price', WSDL, 2, 'belongs to the port "Rpc"'],
  ['--port Gone', WSDL, 2, '--port must name a SOAP port'],
  ['', WSDL.replace('type="l:Books"', 'type="l:Gone"'), 1, /^<stdin>:\d+:3: There is no wsdl:portType/],
])('wsdl %s tells what it has left or refused (%#)', async (flags, wsdl, code, told) => {
  const result = await generate(flags, wsdl);
  expect([result.code, result.stdout === '', result.stderr]).toEqual([code, code !== 0, expect.stringMatching(told)]);
});

test('--xsd and bixml xsd take a WSDL, and wsdl yields to a file of that name', () => {
  const folder = folderWith({ 'library.wsdl': WSDL, wsdl: book() });
  const script = 'bixml wsdl --xsd library.wsdl --indent 0 && bixml xsd library.wsdl && bixml wsdl library.wsdl';
  expect(shell(folder, script).stdout).toMatch(/^\{"FindResponse":\{"fee":"1.50"\}\}\n.*interface Lost.*createClient/s);
});

test('bixml/soap does not load zod, and a fault of one module format is a SoapFault of the other', () => {
  const script = `const { SoapFault } = require('bixml/soap');
    const loadsZod = Object.keys(require.cache).some((file) => /[\\\\/]zod[\\\\/]/.test(file));
    import('bixml/soap').then((other) => console.log(loadsZod, new other.SoapFault('', {}) instanceof SoapFault));`;
  expect(execFileSync(process.execPath, ['-e', script], { cwd: ROOT, encoding: 'utf8' })).toBe('false true\n');
});
