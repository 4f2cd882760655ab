// Each portable entry point of the built package is bundled, with no polyfill, and run in the browser.
import { listFixtures, listInvalidFixtures } from '@bixml/fixtures';
import { buildSync } from 'esbuild';
import { ROOT } from '../../../test/support/project';
import { page, useBrowser } from './support/browser';

useBrowser();

/** Bundles a TypeScript module, and calls its function `main` in the page. An import of Node's fails the bundling. */
async function run(contents, argument = undefined) {
  const stdin = { contents, loader: 'ts', resolveDir: ROOT };
  // The empty tsconfig keeps the project's paths from leading to the source.
  const options = { stdin, tsconfigRaw: {}, target: 'es2022', bundle: true, globalName: 'program', write: false };
  await page.addScriptTag({ content: buildSync(options).outputFiles[0].text });
  // JSON text keeps keys such as __proto__, which would not survive the way out of the page.
  return JSON.parse(
    await page.evaluate(async (given) => JSON.stringify(await globalThis.program.main(given)), argument),
  );
}

test('bixml gives the expected result for every fixture', async () => {
  const fixtures = [...listFixtures(), ...listInvalidFixtures()];
  const results = await run(
    `import { fromXml, toXml } from 'bixml';
    export const main = (files) => files.map((numbers) => {
      try {
        return JSON.stringify(fromXml(toXml(fromXml(Uint8Array.from(numbers)))));
      } catch ({ code, line }) {
        return JSON.stringify({ code, line });
      }
    });`,
    fixtures.map(({ bytes }) => [...bytes]),
  );
  for (const [index, { name, expected, error }] of fixtures.entries())
    expect([name, results[index]]).toEqual([name, JSON.stringify(error ?? expected.withAttributes)]);
});

test('toXmlBytes writes a document that is larger than its buffers', async () => {
  const result = await run(`import { toXmlBytes } from 'bixml';
    export function main() {
      const b = [...Array(20_000).fill('é<😀'), 'long &'.repeat(50_000)];
      return new TextDecoder().decode(toXmlBytes({ a: { b } }, { declaration: false }));
    }`);
  expect(result).toBe(`<a>${'<b>é&lt;😀</b>'.repeat(20_000)}<b>${'long &amp;'.repeat(50_000)}</b></a>`);
});

test('editXml changes only what was edited', async () => {
  const result = await run(`import { editXml } from 'bixml';
    export const main = () => editXml("<a  x='1'>&#65;<b>old</b></a>", (tree) => {
      tree.children[0].children[1].children[0].value = 'new';
    });`);
  expect(result).toBe("<a  x='1'>&#65;<b>new</b></a>");
});

test("records are read from the browser's stream, and written as a stream", async () => {
  const result = await run(`import { fromXmlStream, toXmlStream } from 'bixml';
    export async function main() {
      const source = new Blob(['<a>', '<b>é</b>'.repeat(50_000), '</a>']).stream();
      let xml = '';
      for await (const chunk of toXmlStream({ c: { d: fromXmlStream(source, { each: 'b' }) } }, { declaration: false }))
        xml += chunk;
      return xml;
    }`);
  expect(result).toBe(`<c>${'<d>é</d>'.repeat(50_000)}</c>`);
});

test('an XML 1.1 document is read by its own rules', async () => {
  const result = await run(`import { fromXml } from 'bixml';
    export const main = () => fromXml('<?xml version="1.1"?><a>x&#1;\\x85y</a>');`);
  expect(result).toEqual({ a: 'x\u0001\ny' });
});

test('bixml/schema', async () => {
  const result = await run(`import { xmlCodec } from 'bixml/schema';
    import { z } from 'zod';
    const codec = xmlCodec(z.object({ a: z.object({ n: z.array(z.number()) }) }), { declaration: false });
    export const main = () => [codec.decode('<a><n>1</n></a>'), codec.encode({ a: { n: [2] } })];`);
  expect(result).toEqual([{ a: { n: [1] } }, '<a><n>2</n></a>']);
});

test('bixml/http', async () => {
  const result = await run(`import { negotiate, readBody } from 'bixml/http';
    export async function main() {
      const body = await new Response(new Blob(['<a>é</a>']).stream().pipeThrough(new CompressionStream('gzip'))).blob();
      const headers = { 'Content-Type': 'text/xml; charset=utf-8', 'Content-Encoding': 'gzip', Accept: 'text/xml' };
      const request = new Request('http://localhost/', { method: 'POST', headers, body });
      return negotiate(request, await readBody(request), { declaration: false }).text();
    }`);
  expect(result).toBe('<document><a>é</a></document>');
});

test('bixml/decorators', async () => {
  const result = await run(`import { toXml } from 'bixml';
    import { XmlAttribute, XmlElement, XmlText } from 'bixml/decorators';
    @XmlElement('tag')
    class Tag {
      @XmlAttribute() id = 1;
      @XmlText() text = 'new';
    }
    export const main = () => toXml(new Tag(), { declaration: false });`);
  expect(result).toBe('<tag id="1">new</tag>');
});

test('bixml/repair', async () => {
  const result = await run(`import { repairXml, repairXmlStream } from 'bixml/repair';
    export async function main() {
      const blob = new Blob(['<a>&eacute; & ', Uint8Array.of(0x80)]);
      let streamed = '';
      for await (const chunk of repairXmlStream(blob.stream())) streamed += chunk;
      return [repairXml(await blob.arrayBuffer()).xml, streamed];
    }`);
  expect(result).toEqual(Array(2).fill('<a>é &amp; €</a>'));
});

test('bixml/xsd', async () => {
  const result = await run(String.raw`import { xsdCodec } from 'bixml/xsd';
    const codec = xsdCodec(
      '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a"><simpleType><restriction base="string">' +
        '<pattern value="\\i[a-z-[x]]+"/></restriction></simpleType></element></schema>',
      { declaration: false },
    );
    export const main = () => [codec.decode('<a>ok</a>'), codec.encode({ a: 'fine' }), codec.safeDecode('<a>ox</a>').success];`);
  expect(result).toEqual([{ a: 'ok' }, '<a>fine</a>', false]);
});

test('bixml/rpc', async () => {
  const result = await run(`import { callRpc, RpcServer } from 'bixml/rpc';
    const server = new RpcServer().addFunction('add', (a, b) => a + b).addFunction('reverse', (bytes) => bytes.reverse());
    // Client and server meet within the page, so nothing is sent.
    globalThis.fetch = (address, init) => server.handle(new Request(address, init));
    export const main = async () => [
      await callRpc('http://localhost/', 'add', [1, 2]),
      [...(await callRpc('http://localhost/', 'reverse', [Uint8Array.of(1, 255)], { protocol: 'xml-rpc' }))],
    ];`);
  expect(result).toEqual([3, [255, 1]]);
});
