import { promisify } from 'node:util';
import xml2js, { Builder, defaults, Parser, parseString, parseStringPromise, ValidationError } from 'bixml/xml2js';
import peer from 'xml2js';
import { attempt, shown } from './support';

async function repaired(xml, options = {}) {
  const repairs = [];
  const onRepair = ({ kind, line, column }) => repairs.push(`${kind} ${line}:${column}`);
  return { value: await parseStringPromise(xml, { ...options, onRepair }), repairs };
}

describe('calling', () => {
  test('the callback comes before parseString returns, once, and what it throws is thrown', () => {
    const callback = jest.fn(() => {
      throw new Error('mine');
    });
    expect(() => parseString(Buffer.from('<a>é</a>'), callback)).toThrow('mine');
    expect(() => parseString('<a>', {}, callback)).toThrow('mine');
    expect(callback.mock.calls).toEqual([[null, { a: 'é' }], [expect.objectContaining({ code: 'MALFORMED' })]]);
  });

  test('under async, other work runs between the chunks', async () => {
    const seen = [];
    const valueProcessors = [(text) => (setImmediate(() => seen.push('other')), seen.push(text), text)];
    const promise = parseStringPromise(`<a><b>1</b>${' '.repeat(200)}<b>2</b></a>`, {
      async: true,
      chunkSize: 20,
      valueProcessors,
    });
    expect(seen).toEqual([]);
    await promise;
    expect(seen.slice(0, 3)).toEqual(['1', 'other', '2']);
  });

  test('a parser works without new, without its object, and again after an error', async () => {
    const parser = (Parser as any)({ explicitRoot: false });
    const parse = promisify(parser.parseString);
    await expect(parse('<a>')).rejects.toThrow('ends before </a>');
    await expect(parse(undefined)).rejects.toMatchObject({ code: 'BAD_VALUE' });
    expect([await parse('<a>1</a>'), await parser.parseStringPromise('<b>2</b>')]).toEqual(['1', '2']);
    expect(parser).toBeInstanceOf(xml2js.Parser);
  });

  test('listeners stay until they are removed, or a parse has a callback', () => {
    const heard = [];
    const [on, once, gone, error] = ['on', 'once', 'gone', 'error'].map((name) => () => heard.push(name));
    const parser = new Parser().addListener('end', on).once('end', once).on('end', gone).on('error', error);
    parser.removeListener('end', gone).parseString('<a/>');
    parser.parseString('<a>');
    parser.removeAllListeners('error').parseString('<a>');
    parser.parseString('<a/>', () => heard.push('callback'));
    expect([heard, parser.emit('end')]).toEqual([['on', 'once', 'error', 'on', 'callback'], false]);
  });

  test("a validator's error is the result", async () => {
    const validator = (path) => {
      throw new ValidationError(path);
    };
    await expect(parseStringPromise('<a><b/></a>', { validator })).rejects.toEqual(new ValidationError('/a/b'));
  });

  test('a processor sees each value once, even in a document that is repaired', async () => {
    const processor = jest.fn((text) => text);
    await parseStringPromise('<a><b>1</b><b>&eacute;</b></a>', { valueProcessors: [processor] });
    expect(processor.mock.calls).toEqual([
      ['1', 'b'],
      ['é', 'b'],
    ]);
  });

  test("the defaults are the peer's", () => {
    expect(defaults).toEqual(peer.defaults);
  });
});

describe('reading', () => {
  test.each([
    ['', []],
    ['\ufeff<?xml version="1.0"?> <!-- c -->', []],
    ['<a>caf&eacute;\n&NBSP;&#X41;</a>', ['entity 1:7', 'entity 2:1']],
    ['<a k="1<2">]]></a>', ['markup 1:8', 'markup 1:12']],
    ['<a>1</a>\n <a>2', ['outside 2:2']],
    ['<a/><!-- -- -->', ['outside 1:5']],
    [
      '<!doctype html><a><![if x]>&copy;<?p$?></ a>',
      ['markup 1:1', 'markup 1:19', 'entity 1:28', 'markup 1:34', 'tag 1:42'],
    ],
    ['<!DOCTYPE a PUBLIC "a"><a><![cdata[<b>]]></a>', [expect.stringMatching(/^markup 1:/)]],
  ])("%j gives the peer's value", async (xml, repairs) => {
    expect(await repaired(xml)).toEqual({ value: await peer.parseStringPromise(xml), repairs });
  });

  test.each([
    ['Not found', 'Text is not allowed outside the root element (line 1, column 1)'],
    ['<a>Q&A</a>', 'A bare "&" is not allowed; write it as &amp;, in a URL too (line 1, column 5)'],
    ['<a>&nbsp;\n1 <2</a>', 'only strict: false mends (Kept a "<" that starts no tag as text) (line 2, column 3)'],
    ['<a>&zork;</a>', 'opens no external DTD (line 1, column 4)'],
    ['<a k="1" <b/></a>', 'Expected an attribute'],
    ['<a><!-- -- --></a>', 'must not hold "--"'],
    ['junk<a/>', 'outside the root'],
    ['<a><b>1</a>', 'Expected </b>'],
  ])('%j is refused, as by the peer', async (xml, message) => {
    await expect(parseStringPromise(xml)).rejects.toThrow(message);
    await expect(peer.parseStringPromise(xml)).rejects.toThrow();
  });

  test.each(['Not found', '1 < 2 > 0', '<a k=1 K=2 on><b x y>Q&A</A>', '<p:a q:k="1"/>'])(
    "under strict: false, %j gives the peer's value",
    async (xml) => {
      for (const options of [{ strict: false }, { strict: false, xmlns: xml.includes(':') }])
        expect(await parseStringPromise(xml, options)).toEqual(await peer.parseStringPromise(xml, options));
    },
  );

  test.each(['<a b+c="1">x</a>', '< a>x</a>'])(
    'under strict: false, %j has no tag that can be read, and is refused rather than taken for empty',
    async (xml) => {
      expect(await peer.parseStringPromise(xml, { strict: false })).toHaveProperty('A');
      await expect(parseStringPromise(xml, { strict: false })).rejects.toMatchObject({ code: 'MALFORMED', line: 1 });
    },
  );

  test('a prefix that is not declared is refused under xmlns', async () => {
    await expect(parseStringPromise('<p:a/>', { xmlns: true })).rejects.toMatchObject({ code: 'BAD_NAME' });
  });

  test('declared entities are expanded, and a child may have the key of the text', async () => {
    const value = await parseStringPromise('<!DOCTYPE a [<!ENTITY e "<_>v</_>">]><a k="1\n2">x&e;</a>');
    expect(value).toEqual({ a: { _: ['x', 'v'], $: { k: '1 2' } } });
  });

  test.each([{}, { mergeAttrs: true }, { xmlns: true }, { explicitChildren: true, preserveChildrenOrder: true }])(
    'under %j, no key reaches a prototype',
    async (options) => {
      const xml = '<NAME NAME="1">x<NAME><polluted/></NAME><NAME/></NAME>';
      const usual = shown(await parseStringPromise(xml, options));
      for (const name of ['__proto__', 'constructor']) {
        const value = await parseStringPromise(xml.replaceAll('NAME', name), options);
        expect(
          shown(value)
            .replace(/\['__proto__'\]|__proto__|constructor/g, 'NAME')
            .replace(/\s/g, ''),
        ).toBe(usual.replace(/\s/g, ''));
      }
      expect(() => new Parser({ attrkey: '__proto__' })).toThrow('sets a prototype');
    },
  );

  test('the limits on depth and entities hold, through repair too', async () => {
    const nested = (levels) => '<a>'.repeat(levels) + '</a>'.repeat(levels);
    const bomb = `<!DOCTYPE a [<!ENTITY e "${'x'.repeat(2000)}"><!ENTITY f "${'&e;'.repeat(1000)}">]><a>&nbsp;&f;</a>`;
    await expect(parseStringPromise(nested(1001))).resolves.toHaveProperty('a');
    await expect(parseStringPromise(nested(1002))).rejects.toThrow(/1000 levels below the root \(line/);
    await expect(parseStringPromise(bomb)).rejects.toMatchObject({ code: 'TOO_LARGE', column: bomb.length - 6 });
  });
});

describe('building', () => {
  const build = (value, options = {}) => new Builder({ headless: true, ...options }).buildObject(value);

  test("white space and functions in attributes give the peer's text", () => {
    const value = { a: { $: { k: '>\t\n\r"', f: () => 1 }, _: '\r>' } };
    expect(new Builder().buildObject(value)).toBe(new peer.Builder().buildObject(value));
  });

  test('XML 1.1 gets the references that it needs', () => {
    const xml = build({ a: { $: { k: '\x80"' }, _: '\x80<' } }, { xmldec: { version: '1.1' } });
    expect(xml).toBe('<a k="&#x80;&quot;">&#x80;&lt;</a>');
  });

  test('every ]]> in CDATA is split', () => {
    expect(build({ a: ']]>]]>' }, { cdata: true })).toBe('<a><![CDATA[]]]]><![CDATA[>]]]]><![CDATA[>]]></a>');
  });

  const cycle = { a: {} };
  cycle.a = cycle;
  test.each([
    [{ a: { 'b c': 1 } }, {}, 'BAD_NAME'],
    [{ a: { b: '\x01' } }, {}, 'BAD_CHARACTER'],
    [{ a: { _: {} } }, {}, 'BAD_VALUE'],
    [null, {}, 'BAD_VALUE'],
    [cycle, {}, 'TOO_DEEP'],
    [{}, { headless: false, xmldec: { version: '1.0', encoding: '"?><a' } }, 'BAD_OPTION'],
    [{}, { xmldec: { noDoubleEncoding: true } }, 'BAD_OPTION'],
    [{}, { renderOpts: { pretty: true, indent: '<' } }, 'BAD_OPTION'],
    [{}, { renderOpts: { writer: {} } }, 'BAD_OPTION'],
  ])('case %# is refused', (value, options, code) => {
    expect(attempt(() => build(value, options)).error).toMatchObject({ code });
  });

  test('an error has the path, and no advice that cannot be followed', () => {
    expect(() => build({ a: { b: '\x01' } })).toThrow(/^The character U\+0001 is not allowed in XML \(at \/a\/b\)$/);
  });
});
