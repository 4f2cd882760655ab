import { book, clientWith, envelopeOf, failureOf } from './support';

const BYTES = Buffer.from([0, 255, 128, 13, 10, 45, 45, 98, 46, 49, 50, 13, 10, 13]);
const include = (href) =>
  `<x:Include xmlns:x="http://www.w3.org/2004/08/xop/include" href="${href}"> <y/> </x:Include>`;
const rootWith = (href) => envelopeOf(book(`<author><![CDATA[a]]></author><cover>\n${include(href)}\n</cover>`));
const part = (head, content, end = '\r\n') => [`--b.1${end}${head && head + end}${end}`, content, end];

function read(pieces, parameters = 'boundary=b.1', options = {}) {
  const headers = { 'Content-Type': `Multipart/Related; type="application/xop+xml"; ${parameters}` };
  return clientWith(options).read('Find', new Response(new Blob(pieces.flat()), { headers }));
}

test.each(['\r\n', '\n'])('a part is included or attached, with the line end %j', async (end) => {
  const pieces = [
    `A preamble${end}`,
    part('content-id: <a@b>', BYTES, end),
    part('Content-ID: <root>', rootWith('cid:a%40b'), end),
    part(`Content-Type: image/png;${end} name=c${end}Content-ID: <c>`, BYTES, end),
    part('', '', end),
    '--b.1--',
  ];
  const { value, issues, attachments } = await read(pieces, 'boundary="b.1"; start="<root>"');
  expect([value, issues]).toEqual([{ fee: '1.50', author: ['a'], cover: BYTES.toString('base64') }, []]);
  expect(attachments.map(({ id, type, bytes }) => [id, type, [...bytes]])).toEqual([
    ['c', 'image/png; name=c', [...BYTES]],
    ['', 'text/plain', []],
  ]);
});

test('a large part is included', async () => {
  const bytes = Buffer.alloc(8_000_000, BYTES);
  const { value, issues } = await read([part('', rootWith('cid:a%b')), part('Content-ID: a%b', bytes), '--b.1--']);
  expect([value.cover === bytes.toString('base64'), issues]).toEqual([true, []]);
});

test.each([
  ['BASE64', 'AP+A\r\nYQ=='],
  ['quoted-printable', '=00=FF=\r\n=80a'],
])('the transfer encoding %s is undone', async (encoding, content) => {
  const { attachments } = await read([
    part('', envelopeOf(book())),
    part(`Content-Transfer-Encoding: ${encoding}`, content),
    '--b.1--',
  ]);
  expect([...attachments[0].bytes]).toEqual([0, 255, 128, 97]);
});

test.each([
  [[part('', envelopeOf(book())), part('', BYTES)], undefined, 'ends before its last boundary'],
  [[envelopeOf(book())], 'start=a', 'names no boundary'],
  [['--b.1--'], undefined, 'has no part'],
  [[part('', envelopeOf(book())), '--b.1--'], 'boundary=b.1; start=a', 'no part has the id "a"'],
  [[part('', rootWith('cid:gone')), '--b.1--'], undefined, 'names "cid:gone"'],
  [[part('Content-Transfer-Encoding: base64', '*'), '--b.1--'], undefined, 'is not the base64'],
  [[part('Content-Transfer-Encoding: x-own', ''), '--b.1--'], undefined, '"x-own"'],
])('a broken body is refused (%#)', async (pieces, parameters, words) => {
  const { name, message } = await failureOf(() => read(pieces, parameters));
  expect([name, message]).toEqual(['XmlError', expect.stringContaining(words)]);
});

test('the limit also holds for a part that is included many times', async () => {
  const root = envelopeOf(book(`<author>${include('cid:a')}</author>`.repeat(3)));
  const pieces = [part('', root), part('Content-ID: a', 'x'.repeat(3000)), '--b.1--'];
  await expect(read(pieces, undefined, { limit: 8999 })).rejects.toMatchObject({ code: 'TOO_LARGE' });
  expect((await read(pieces, undefined, { limit: 9000 })).value.author).toHaveLength(3);
});
