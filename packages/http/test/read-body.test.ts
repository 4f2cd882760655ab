import { once } from 'node:events';
import { createServer } from 'node:http';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { readBody } from '@bixml/http';

const XML = { 'Content-Type': 'text/xml' };
const requestFor = (headers, body) =>
  new Request('http://localhost/', { method: 'POST', headers, body, duplex: 'half' });
const utf16 = (text) => Buffer.from(text, 'utf16le');
const latin1 = (text) => Buffer.from(text, 'latin1');

test('the limit holds for an endless body that claims to be short', async () => {
  const endless = new ReadableStream({ pull: (queue) => queue.enqueue(new Uint8Array(100)) });
  const request = requestFor({ 'Content-Type': 'text/xml', 'Content-Length': '5' }, endless);
  await expect(readBody(request, { limit: 1000 })).rejects.toMatchObject({ code: 'TOO_LARGE', status: 413 });
});

test('declared entities are expanded when the caller asks', async () => {
  const request = requestFor({ 'Content-Type': 'text/xml' }, '<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>');
  expect(await readBody(request, { doctypeEntities: true })).toEqual({ a: 'x' });
});

test('the limit is 10 MiB unless you give one', async () => {
  const ofSize = (size) => requestFor(XML, '<a/>'.padEnd(size));
  expect(await readBody(ofSize(10 * 1024 * 1024))).toEqual({ a: '' });
  await expect(readBody(ofSize(10 * 1024 * 1024 + 1))).rejects.toMatchObject({ status: 413 });
});

test('a body of many chunks is joined in order, also when it is inflated', async () => {
  const b = Array.from({ length: 20_000 }, (_, index) => `é${index}`);
  const packed = deflateSync(`<a><b>${b.join('</b><b>')}</b></a>`);
  const body = ReadableStream.from([packed.subarray(0, 100), packed.subarray(100, 5000), packed.subarray(5000)]);
  expect(await readBody(requestFor({ ...XML, 'Content-Encoding': 'deflate' }, body))).toEqual({ a: { b } });
});

test.each([
  ['a UTF-8 mark wins over the charset', 'text/xml; charset=iso-8859-1', '\ufeff<a>é</a>'],
  ['a little-endian mark wins over the charset', 'text/xml; charset=utf-8', utf16('\ufeff<a>é</a>')],
  ['a big-endian mark wins over the charset', 'text/xml; charset=utf-16le', utf16('\ufeff<a>é</a>').swap16()],
  [
    'the charset wins over the declaration',
    'text/xml; charset=utf-8',
    '<?xml version="1.0" encoding="latin1"?><a>é</a>',
  ],
  ['with no charset the declaration counts', 'text/xml', latin1('<?xml version="1.0" encoding="latin1"?><a>é</a>')],
  ['JSON in UTF-8 is not read by a false label', 'application/json; charset=iso-8859-1', '{"a":"é"}'],
  ['nor by a wide one', 'application/problem+json; charset=utf-16', '{"a":"é"}'],
  ['nor refused for an unknown one', 'application/json; charset=klingon', '{"a":"é"}'],
  ['JSON that is not UTF-8 is read by its label', 'application/json; charset=iso-8859-1', latin1('{"a":"é"}')],
  ['JSON may be UTF-16', 'application/json; charset=utf-16le', utf16('{"a":"é"}')],
])('%s', async (_, type, body) => {
  expect(await readBody(requestFor({ 'Content-Type': type }, body))).toEqual({ a: 'é' });
});

test('the option encoding wins over the charset', async () => {
  const request = requestFor({ 'Content-Type': 'text/xml; charset=utf-8' }, latin1('<a>é</a>'));
  expect(await readBody(request, { encoding: 'latin1' })).toEqual({ a: 'é' });
});

describe('a response', () => {
  const ROUTES = {
    '/gzip': (response) => response.setHeader('Content-Encoding', 'gzip').end(gzipSync('<a>é</a>')),
    '/br': (response) => response.setHeader('Content-Encoding', 'br').end(brotliCompressSync('<a>é</a>')),
    '/sitemap.xml.gz': (response) => response.end(gzipSync('<a>é</a>')),
    '/bomb': (response) => response.setHeader('Content-Encoding', 'gzip').end(gzipSync('<a/>'.padEnd(100_000))),
    '/broken': (response) => response.end('<a>'),
    '/stalled': (response) => response.write('<a>'.padEnd(2000)),
  };
  const server = createServer(({ url }, response) => ROUTES[url](response.setHeader('Content-Type', 'text/xml')));
  const get = (path, init) => fetch(`http://127.0.0.1:${server.address().port}${path}`, init);

  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => {
    server.close();
    server.closeAllConnections();
  });

  test.each(['/gzip', '/br', '/sitemap.xml.gz'])('from %s is inflated just once', async (path) => {
    expect(await readBody(await get(path))).toEqual({ a: 'é' });
  });

  test.each([
    ['/bomb', 'TOO_LARGE'],
    ['/broken', 'MALFORMED'],
  ])("from %s is %s, with no status that would blame a server's own client", async (path, code) => {
    const error = await readBody(await get(path), { limit: 1000 }).catch((thrown) => thrown);
    expect([error.code, error.status, error.getResponse]).toEqual([code, undefined, undefined]);
  });

  test('that passes the limit has its connection closed', async () => {
    const closed = once(server, 'request').then(([, response]) => once(response, 'close'));
    await expect(readBody(await get('/stalled'), { limit: 1000 })).rejects.toMatchObject({ code: 'TOO_LARGE' });
    await closed;
  });

  test('that is aborted gives the error of its signal', async () => {
    const controller = new AbortController();
    const reading = readBody(await get('/stalled', { signal: controller.signal }));
    controller.abort();
    await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
  });

  test('of another type can still be read by the caller', async () => {
    const response = new Response('Not found');
    await expect(readBody(response)).rejects.toMatchObject({ code: 'BAD_VALUE' });
    expect(await response.text()).toBe('Not found');
  });
});

test('a client is told what is wrong and where, but is not advised to repair it', async () => {
  const error = await readBody(requestFor(XML, '<a></b>')).catch((thrown) => thrown);
  expect(await error.getResponse().text()).toBe(
    'Expected </a>, but found </b>; <a> starts at line 1, column 1 (line 1, column 4)\n',
  );
});

test('gzip bytes without their Content-Encoding are a bad body, and no unknown charset', async () => {
  const init = { method: 'POST', headers: { 'Content-Type': 'text/xml' }, body: gzipSync('<a/>') };
  await expect(readBody(new Request('http://localhost/', init))).rejects.toMatchObject({
    status: 400,
    type: 'entity.parse.failed',
    message: expect.stringContaining('gzip'),
  });
});
