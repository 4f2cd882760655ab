import ours from 'bixml/xml2js';
import fc from 'fast-check';
import peer from 'xml2js';
import { damage, joined, runs } from '../../../test/support/generators';
import { attempt, expectSameText, NUMBERS, sharedDocument, shown, someOf, valueWith } from './support';

const EITHER = [true, false];
const { stripPrefix, parseNumbers, parseBooleans, firstCharLowerCase } = ours.processors;

const parserOptions = someOf({
  attrkey: ['attr'],
  charkey: ['#'],
  childkey: ['kids'],
  emptyTag: ['', 'none', () => ({})],
  explicitArray: EITHER,
  explicitCharkey: EITHER,
  explicitChildren: [true],
  explicitRoot: EITHER,
  preserveChildrenOrder: [true],
  charsAsChildren: [true],
  includeWhiteChars: EITHER,
  ignoreAttrs: EITHER,
  mergeAttrs: EITHER,
  normalize: EITHER,
  normalizeTags: EITHER,
  trim: EITHER,
  xmlns: EITHER,
  tagNameProcessors: [[stripPrefix], [firstCharLowerCase, (name) => `${name}s`]],
  attrNameProcessors: [[stripPrefix], [(name) => name.toUpperCase()]],
  valueProcessors: [[parseNumbers, parseBooleans], [(text, name) => [name, text]]],
  attrValueProcessors: [[(value, name) => [name, value]]],
  validator: [(path, earlier, value) => (typeof value === 'string' ? `${path} ${typeof earlier} ${value}` : value)],
});

// The peer adds to the list of processors that it is given.
const parse = (library, xml, options) =>
  library.parseStringPromise(xml, { ...options, tagNameProcessors: options.tagNameProcessors?.slice() });

test('a document gives the same value', async () => {
  await fc.assert(
    fc.asyncProperty(sharedDocument, parserOptions, async (xml, options) => {
      expect(shown(await parse(ours, xml, options))).toBe(shown(await parse(peer, xml, options)));
    }),
    runs(600),
  );
});

test('so it does under strict: false, and in pieces', async () => {
  await fc.assert(
    fc.asyncProperty(sharedDocument, parserOptions, fc.integer({ min: 1, max: 40 }), async (text, given, chunkSize) => {
      // Under strict: false the peer leaves line ends as they are.
      const [xml, options] = [text.replaceAll('\r', ''), { ...given, strict: false }];
      const value = await parse(ours, xml, { ...options, async: true, chunkSize });
      expect(shown(value)).toBe(shown(await parse(peer, xml, options)));
    }),
    runs(200),
  );
});

test('a damaged document is read, or is an XmlError', async () => {
  await fc.assert(
    fc.asyncProperty(sharedDocument, damage, fc.boolean(), async (xml, harm, strict) => {
      const error = await ours.parseStringPromise(harm(xml), { strict }).then(
        () => undefined,
        (thrown) => thrown,
      );
      expect([undefined, 'XmlError']).toContain(error?.name);
    }),
    runs(400),
  );
});

test('the processors give the same', () => {
  fc.assert(
    fc.property(joined([...NUMBERS, ' ', 'true', 'FALSE', ':', 'xmlns', 'İ'], 4), (text) => {
      for (const [name, processor] of Object.entries(ours.processors))
        expect([name, processor(text)]).toEqual([name, peer.processors[name](text)]);
    }),
    runs(500),
  );
});

const builderOptions = someOf({
  rootName: ['Reply', 'root'],
  headless: EITHER,
  cdata: EITHER,
  xmldec: [null, { version: '1.1' }, { version: '1.0', encoding: 'ISO-8859-1', standalone: false }],
  doctype: [{ sysID: 'a.dtd' }, { pubID: '-//A//B', sysID: 'a.dtd' }, { pubID: 'a.dtd' }],
  renderOpts: [
    null,
    { pretty: false, spaceBeforeSlash: true },
    { pretty: true, indent: '\t', newline: '\r\n', allowEmpty: true },
    { pretty: true, offset: 1, spacebeforeslash: ' ' },
    { pretty: true, dontPrettyTextNodes: true },
  ],
});
const build = (library, value, options) => () => new library.Builder(options).buildObject(value);
const hasObjectAsText = (value) => /_: (\[|\{|1970)/.test(shown(value));

test('a value gives the same text', () => {
  const value = fc.oneof(valueWith(['a', 'b', 'c', '$', '_']), fc.array(valueWith(['a', 'b'], 1)));
  fc.assert(
    fc.property(value, builderOptions, (given, options) => {
      fc.pre(!hasObjectAsText(given));
      expectSameText(build(ours, given, options), build(peer, given, options));
    }),
    runs(800),
  );
});

test('what was read gives the same text', async () => {
  await fc.assert(
    fc.asyncProperty(sharedDocument, builderOptions, async (xml, options) => {
      const value = await peer.parseStringPromise(xml);
      expect(attempt(build(ours, value, options)).error).toBeUndefined();
      expectSameText(build(ours, value, options), build(peer, value, options));
    }),
    runs(200),
  );
});
