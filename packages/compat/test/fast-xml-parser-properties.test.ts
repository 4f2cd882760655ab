import * as ours from 'bixml/fast-xml-parser';
import fc from 'fast-check';
import * as peer from 'fast-xml-parser';
import { damage, joined, runs } from '../../../test/support/generators';
import { attempt, expectSameText, NUMBERS, scalar, sharedDocument, shown, someOf, valueWith } from './support';

const EITHER = [true, false];
const KEYS = {
  attributeNamePrefix: ['', '@'],
  attributesGroupName: [false, '$'],
  textNodeName: ['_'],
  cdataPropName: [false, '#cdata'],
  commentPropName: [false, '#comment'],
  ignoreAttributes: [false, false, false, false, true, ['id', /^p/], (name) => name.length > 1],
};
const NUMBER_OPTIONS = [
  undefined,
  { hex: false, leadingZeros: false, eNotation: false },
  { hex: true, leadingZeros: true, skipLike: /^1/ },
  { infinity: 'infinity', unicode: true },
];
// The peer puts prefixes into the paths that it gives to value processors, and the drop-in gives keys.
const bare = (path) => path.replace(/p:/gi, '');

const parserOptions = someOf({
  ...KEYS,
  preserveOrder: EITHER,
  removeNSPrefix: EITHER,
  allowBooleanAttributes: EITHER,
  parseTagValue: EITHER,
  parseAttributeValue: EITHER,
  numberParseOptions: NUMBER_OPTIONS,
  trimValues: EITHER,
  alwaysCreateTextNode: EITHER,
  ignoreDeclaration: EITHER,
  ignorePiTags: [false, false, true],
  processEntities: [true, false, { enabled: true, maxTotalExpansions: 1000 }],
  stopNodes: [[], ['*.b'], ['..item', '*.*.a'], ['a.*', 'item.p:a.b'], ['*.p:c']],
  isArray: [(key, path, isLeaf) => isLeaf, (...all) => all.join().length % 3 === 0],
  transformTagName: [(name) => name.toLowerCase(), (name) => `x${name}`],
  transformAttributeName: [(key) => key.toUpperCase()],
  tagValueProcessor: [
    (name, text, path, ...rest) => [name, text, bare(path), ...rest].join(),
    (name, text) => [undefined, text, '', text.length][text.length % 4],
  ],
  attributeValueProcessor: [
    (name, text, path) => [name, text, bare(path)],
    (name, text) => (name === 'id' ? null : text),
  ],
});

// Without `htmlEntities`, the peer leaves character references as they are.
const parse = (library, xml, options) => new library.XMLParser({ htmlEntities: true, ...options }).parse(xml);

test('a document gives the same value', () => {
  fc.assert(
    fc.property(sharedDocument, parserOptions, (xml, options) => {
      expect(shown(parse(ours, xml, options))).toBe(shown(parse(peer, xml, options)));
    }),
    runs(1000),
  );
});

test('so it does with several roots, bare ampersands and attributes that have no value', () => {
  fc.assert(
    fc.property(sharedDocument, parserOptions, (sound, options) => {
      const xml = `${sound.replaceAll('two words', 'Q&A ').replaceAll(' id="', ' on id="')}<b>1</b>`;
      expect(shown(parse(ours, xml, options))).toBe(shown(parse(peer, xml, options)));
    }),
    runs(400),
  );
});

test('numbers are guessed alike', () => {
  const spelling = joined([...NUMBERS, ' ', 'true', '٣', '0b', '0o', '99999'], 5);
  fc.assert(
    fc.property(
      spelling,
      fc.constantFrom(...NUMBER_OPTIONS, { binary: true, octal: true }),
      (text, numberParseOptions) => {
        const xml = `<a><b>${text}</b><c><![CDATA[${text}]]></c></a>`;
        expect(parse(ours, xml, { numberParseOptions })).toEqual(parse(peer, xml, { numberParseOptions }));
      },
    ),
    runs(2000),
  );
});

test('a damaged document is read, or is an XmlError', () => {
  fc.assert(
    fc.property(sharedDocument, damage, parserOptions, (xml, harm, options) => {
      expect([undefined, 'XmlError']).toContain(attempt(() => parse(ours, harm(xml), options)).error?.name);
    }),
    runs(400),
  );
});

const builderOptions = someOf({
  ...KEYS,
  format: [true],
  indentBy: ['\t', ''],
  suppressEmptyNode: EITHER,
  oneListGroup: [false, false, true],
  arrayNodeName: ['row'],
  processEntities: EITHER,
  tagValueProcessor: [(name, value) => `${name} ${typeof value} ${value}`, (name, value) => value || ''],
  attributeValueProcessor: [(name, value) => `${name} ${typeof value} ${value}`],
});
// Without this option, the peer writes `on="true"` as a bare `on`.
const build = (library, value, options) => () =>
  new library.XMLBuilder({ suppressBooleanAttributes: false, ...options }).build(value);

test('a value gives the same text', () => {
  const keys = ['a', 'b', 'c', '@_k', '@k', '$', '_', '#text', '#cdata', '#comment', '?pi'];
  const object = fc.subarray(keys, { minLength: 1 }).chain((some) => valueWith(some, 2));
  fc.assert(
    fc.property(fc.oneof({ weight: 5, arbitrary: object }, fc.array(object)), builderOptions, (value, options) => {
      // The peer makes a comment of the markup of an object, and the drop-in refuses it.
      fc.pre(!/'#comment': [{[]/.test(shown(value)));
      expectSameText(build(ours, value, options), build(peer, value, options));
    }),
    runs(1000),
  );
});

function orderedNodes(depth) {
  const text = scalar.filter((value) => value !== undefined && value !== null).map((value) => ({ '#text': value }));
  const holder = fc.tuple(fc.constantFrom('#cdata', '#comment', '?pi'), text).map(([key, node]) => ({ [key]: [node] }));
  const element = fc.record({ a: depth === 0 ? scalar : orderedNodes(depth - 1), ':@': fc.record({ '@_k': scalar }) });
  return fc.array(fc.oneof(text, holder, element), { maxLength: 4 });
}

test('so does a list of nodes', () => {
  const keys = { preserveOrder: true, cdataPropName: '#cdata', commentPropName: '#comment', textNodeName: '#text' };
  fc.assert(
    fc.property(orderedNodes(2), builderOptions, (nodes, given) => {
      const options = { ...given, ...keys };
      expectSameText(build(ours, nodes, options), build(peer, nodes, options));
    }),
    runs(600),
  );
});

test('what was read gives the same text', () => {
  fc.assert(
    fc.property(sharedDocument, builderOptions, fc.boolean(), (xml, given, preserveOrder) => {
      const { tagValueProcessor: _, attributeValueProcessor: __, ...keys } = given;
      // The peer writes a line end in an attribute as it is, which a reader would lose. With no prefix, any text may
      // become an attribute.
      const value = parse(peer, xml.replaceAll('&#xA;', ''), { ...keys, preserveOrder });
      const options = { ...given, preserveOrder };
      fc.pre(given.attributeNamePrefix !== '' || preserveOrder);
      expectSameText(build(ours, value, options), build(peer, value, options));
    }),
    runs(400),
  );
});
