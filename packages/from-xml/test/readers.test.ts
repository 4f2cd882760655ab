// saxes is the oracle: the scanner must give the same result, or an error with the same code.
import { listFixtures, listInvalidFixtures } from '@bixml/fixtures';
import { fromXml } from '@bixml/from-xml';
import fc from 'fast-check';
import { chunkSizes, cut, damage, ordinaryDocument, runs, unusualDocument } from '../../../test/support/generators';
import { outcomeOf, withoutEncodeInto } from '../../../test/support/outcomes';
import { readerSettings, ZEND_DEPTH } from '../src/options';
import { DocumentReader } from '../src/read/document-reader';
import { Scanner } from '../src/scan/scanner';
import { WINDOW_SIZE } from '../src/scan/utf8-cursor';
import { createBuilder } from '../src/shape/create-builder';
import { TreeBuilder } from '../src/tree/tree-builder';

const DAMAGES_PER_DOCUMENT = 20;

function read(xml, options, sizes = [xml.length]) {
  const reader = new DocumentReader(readerSettings({}, ZEND_DEPTH), (place) =>
    options === 'tree' ? new TreeBuilder() : createBuilder(options, place, {}),
  );
  const { source, handler } = reader.reading;
  const { error } = outcomeOf(() => {
    for (const chunk of cut(xml, sizes)) {
      reader.read();
      source.append(chunk);
    }
    source.complete();
    reader.read();
  });
  const { code, line, column, path } = error ?? {};
  return { xml, json: error ? undefined : JSON.stringify(handler.result ?? handler.root), code, line, column, path };
}

/** Where a token has two faults, saxes may notice the other one first. */
const verdictOf = ({ xml, json, code }) => ({ xml, json, code });

function expectAgreement(xml, options, sizes?) {
  const scanned = read(xml, options);
  const bySaxes = withoutEncodeInto(() => read(xml, options));
  expect(verdictOf(scanned)).toEqual(verdictOf(bySaxes));
  if (sizes === undefined) return;
  expect(read(xml, options, sizes)).toEqual(scanned);
  expect(withoutEncodeInto(() => read(xml, options, sizes))).toEqual(bySaxes);
}

const options = fc.constantFrom(
  {},
  'tree',
  { trim: false },
  { cdata: true, xmlns: false },
  { ignoreAttributes: true },
  { raw: ['b'], namespaces: 'zend' },
);

test.each([...listFixtures(), ...listInvalidFixtures()])('both readers agree on $name', ({ xml }) => {
  expectAgreement(xml, {});
  expectAgreement(xml, 'tree');
});

test.each([
  ['ordinary documents', ordinaryDocument],
  ['documents with entities, or in XML 1.1', unusualDocument],
])('both readers agree on %s, whole and damaged, in one piece and in chunks', (_, document) => {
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

test('both readers agree wherever a document is cut short', () => {
  fc.assert(
    fc.property(fc.oneof(ordinaryDocument, unusualDocument), (xml) => {
      for (let length = 0; length < xml.length; length++) expectAgreement(xml.slice(0, length), 'tree');
    }),
    runs(15),
  );
});

test('the scanner agrees wherever a window ends', () => {
  const tail = '<名 b="😀&amp;&t;" c=\'\'>é\r\n&#x41;&e;]]<![CDATA[<]<]]]><!--< - <--><?p <x?>😀</名 ></a> <!--<--> ';
  const doctype = '<!DOCTYPE a [<!ENTITY e "<!--é-->"><!ENTITY t "t">]>';
  for (let length = WINDOW_SIZE - tail.length - 10; length < WINDOW_SIZE; length++)
    expectAgreement(`${doctype}<a><b>${'x'.repeat(length)}</b>${tail}`, 'tree');
});

test.each([
  '<a>§</a>',
  '<a b="§"/>',
  '<a><![CDATA[<§<]]></a>',
  '<a/><!--<§<-->',
  '<?p <§<?><a/>',
  '<!DOCTYPE a [<!--§-->]><a/>',
  '<a§ b§="1"><a§/></a§>',
])('a token longer than several windows is read whole: %s', (form) => {
  const xml = form.replaceAll('§', 'é𐐀x'.repeat(WINDOW_SIZE));
  expect(read(xml, 'tree').code).toBeUndefined();
  expectAgreement(xml, 'tree', [50_000]);
});

test('the scanner reads all of an XML 1.0 document, whatever it holds', () => {
  const close = jest.spyOn(Scanner.prototype, 'close');
  const long = 'n'.repeat(300);
  fromXml(`<!DOCTYPE a [<!ENTITY t "x"><!ENTITY m "<i/>">]><a k="&t;">&t;&m;<${long}/><__proto__/><b\ufffd/><z/></a>`);
  expect(close).toHaveBeenCalledTimes(5);
  close.mockRestore();
});

test('a lone surrogate does not pass for U+FFFD in a name', () => {
  expect(read('<a\ufffd></a\ufffd>', {}).code).toBeUndefined();
  expect(read('<a\ufffd></a\ud800>', {}).code).toBe('MALFORMED');
  expect(read('<r><a\ufffd/><a\ufffd/><a\ud800/></r>', {}).code).toBe('MALFORMED');
});

test('more names than the table holds are all read', () => {
  const names = Array.from({ length: 10_000 }, (_, index) => `n${index}`);
  const xml = `<a>${names.map((name) => `<${name}>1</${name}>`).join('')}</a>`;
  expect(Object.keys(fromXml(xml).a)).toEqual(names);
});

test('a conversion may run inside another, and leaves its bytes alone', () => {
  // The inner document is the longer one, so it would overwrite all that the outer has still to read.
  const inner = `<c>${'long '.repeat(100)}</c>`;
  const transform = (value, { name }) => (name === 'b' ? fromXml(inner).c.length : value);
  expect(fromXml('<a><b/><d k="1">2</d></a>', { transform })).toEqual({
    a: { b: 499, d: { '@attributes': { k: '1' }, '@text': '2' } },
  });
});
