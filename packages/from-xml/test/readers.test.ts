// The scanner and the two tokenizers must give the same result, or the same error at the same place.
import { listFixtures, listInvalidFixtures } from '@bixml/fixtures';
import { fromXml } from '@bixml/from-xml';
import fc from 'fast-check';
import { chunkSizes, cut, damage, ordinaryDocument, runs, unusualDocument } from '../../../test/support/generators';
import { outcomeOf } from '../../../test/support/outcomes';
import { readerSettings, ZEND_DEPTH } from '../src/options';
import { DocumentReader } from '../src/read/document-reader';
import { WINDOW_SIZE } from '../src/scan/utf8-cursor';
import { createBuilder } from '../src/shape/create-builder';
import { GrammarTokenizer } from '../src/tokenize/grammar-tokenizer';
import { SaxesTokenizer } from '../src/tokenize/saxes-tokenizer';
import { TreeBuilder } from '../src/tree/xml-to-tree';

const DAMAGES_PER_DOCUMENT = 20;

const REFERENCE = { mayScan: false, Tokenizer: SaxesTokenizer };
const IN_NODE = { mayScan: true, Tokenizer: SaxesTokenizer };
const IN_BROWSERS = { mayScan: true, Tokenizer: GrammarTokenizer };
const GRAMMAR_ALONE = { mayScan: false, Tokenizer: GrammarTokenizer };

function read(xml, way, options, sizes = [xml.length]) {
  const reader = new DocumentReader({ ...readerSettings({}, ZEND_DEPTH), ...way }, (place) =>
    options === 'tree' ? new TreeBuilder() : createBuilder(options, place, {}),
  );
  const { error } = outcomeOf(() => {
    for (const [index, chunk] of cut(xml, sizes).entries()) {
      if (index > 0) reader.advance();
      reader.source.append(chunk);
    }
    reader.finish();
  });
  // An excerpt shows only as much as has come.
  const outcome = JSON.stringify(error ? { ...error, excerpt: '' } : (reader.handler.result ?? reader.handler.root));
  return { outcome, hasHandedOver: reader.hasHandedOver };
}

function expectAgreement(xml, options, sizes?) {
  const expected = `${xml}\n${read(xml, REFERENCE, options).outcome}`;
  for (const way of [IN_NODE, IN_BROWSERS, GRAMMAR_ALONE, ...(sizes ? [REFERENCE] : [])])
    expect(`${xml}\n${read(xml, way, options, sizes).outcome}`).toBe(expected);
}

const options = fc.constantFrom(
  {},
  'tree',
  { trim: false },
  { cdata: true, xmlns: false },
  { ignoreAttributes: true },
  { raw: ['b'], namespaces: 'zend' },
);

test.each([...listFixtures(), ...listInvalidFixtures()])('all ways agree on $name', ({ xml }) => {
  expectAgreement(xml, {});
  expectAgreement(xml, 'tree');
});

test.each([
  ['ordinary documents', ordinaryDocument],
  ['documents with entities, or in XML 1.1', unusualDocument],
])('all ways agree on %s, whole and damaged, in one piece and in chunks', (_, document) => {
  const damages = fc.array(damage, { minLength: DAMAGES_PER_DOCUMENT, maxLength: DAMAGES_PER_DOCUMENT });
  fc.assert(
    fc.property(
      document,
      options,
      damages,
      fc.option(chunkSizes, { freq: 2, nil: undefined }),
      (xml, chosen, changes, sizes) => {
        expectAgreement(xml, chosen, sizes);
        for (const change of changes) expectAgreement(change(xml), chosen, sizes);
      },
    ),
    runs(250),
  );
});

test('all ways agree wherever a document is cut short', () => {
  fc.assert(
    fc.property(fc.oneof(ordinaryDocument, unusualDocument), (xml) => {
      for (let length = 0; length < xml.length; length++) expectAgreement(xml.slice(0, length), 'tree');
    }),
    runs(15),
  );
});

test('the scanner agrees wherever a window ends', () => {
  const tail = '<名 b="😀&amp;" c=\'\'>é\r\n&#x41;]]<![CDATA[]]]><!-- - --><?p x?>😀</名 ></a>';
  for (let length = WINDOW_SIZE - tail.length - 10; length < WINDOW_SIZE; length++) {
    const xml = `<a><b>${'x'.repeat(length)}</b>${tail}`;
    expect(read(xml, IN_NODE, 'tree')).toEqual({ ...read(xml, REFERENCE, 'tree'), hasHandedOver: false });
  }
});

test('ordinary documents stay on the fast path, with arrays and conventions too', () => {
  fc.assert(
    fc.property(ordinaryDocument, fc.constantFrom({}, { arrays: true, convention: 'xmltodict' }), (xml, chosen) => {
      expect(read(xml, IN_NODE, chosen).hasHandedOver).toBe(false);
    }),
    runs(200),
  );
});

test('more names than the table holds are all read', () => {
  const names = Array.from({ length: 10_000 }, (_, index) => `n${index}`);
  const xml = `<a>${names.map((name) => `<${name}>1</${name}>`).join('')}</a>`;
  expect(Object.keys(fromXml(xml).a)).toEqual(names);
});

test('a conversion may run inside another', () => {
  const transform = (value, { name }) => (name === 'b' ? fromXml(value) : value);
  expect(fromXml('<a><b>&lt;c>1&lt;/c></b><d>2</d></a>', { transform })).toEqual({ a: { b: { c: '1' }, d: '2' } });
});
