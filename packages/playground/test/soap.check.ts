// The built bixml/soap is bundled with no polyfill, and makes a call within the page.
import { buildSync } from 'esbuild';
import { ROOT } from '../../../test/support/project';
import { book, envelopeOf, WSDL } from '../../soap/test/support';
import { page, useBrowser } from './support/browser';

useBrowser();

const PROGRAM = `import { soapClient } from 'bixml/soap';
  export async function main({ wsdl, envelope }) {
    const parts = ['--b\\r\\n\\r\\n', envelope, '\\r\\n--b\\r\\nContent-ID: <c>\\r\\n\\r\\n', Uint8Array.of(0, 128, 255), '\\r\\n--b--'];
    let sent;
    async function fetch(url, init) {
      sent = await new Request(url, init).text();
      return new Response(new Blob(parts), { headers: { 'Content-Type': 'multipart/related; boundary=b' } });
    }
    return [await soapClient(wsdl, { fetch }).call('Find', { id: 7 }, { rawHeaders: '<a>é</a>' }), sent];
  }`;

test('bixml/soap writes a request and reads a multipart reply, without zod', async () => {
  // The empty tsconfig keeps the project's paths from leading to the source.
  const options = { tsconfigRaw: {}, bundle: true, globalName: 'program', write: false, metafile: true };
  const { outputFiles, metafile } = buildSync({ stdin: { contents: PROGRAM, resolveDir: ROOT }, ...options });
  expect(Object.keys(metafile.inputs).filter((file) => file.includes('/zod/'))).toEqual([]);
  await page.addScriptTag({ content: outputFiles[0].text });
  const envelope = envelopeOf(
    book('<cover><Include xmlns="http://www.w3.org/2004/08/xop/include" href="cid:c"/></cover>'),
  );
  const [value, sent] = await page.evaluate((given) => globalThis.program.main(given), { wsdl: WSDL, envelope });
  expect(value).toEqual({ fee: '1.50', cover: 'AID/' });
  expect(sent).toMatch(/<a>é<\/a>.*<id>7<\/id>/);
});
