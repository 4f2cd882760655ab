import { listFixtures, listInvalidFixtures } from '@bixml/fixtures';
import { fromXml } from '@bixml/from-xml';
import fc from 'fast-check';
import { damage, ordinaryDocument, runs } from '../../../test/support/generators';
import { outcomeOf } from '../../../test/support/outcomes';
import { readerSettings, ZEND_DEPTH } from '../src/options';
import { DocumentReader } from '../src/read/document-reader';
import { WINDOW_SIZE } from '../src/scan/utf8-cursor';
import { createBuilder } from '../src/shape/create-builder';
import { TreeBuilder } from '../src/tree/xml-to-tree';

const DAMAGES_PER_DOCUMENT = 20;

function read(xml, mayScan, options) {
  const reader = new DocumentReader({ ...readerSettings({}, ZEND_DEPTH), mayScan }, (place) =>
    options === 'tree' ? new TreeBuilder() : createBuilder(options, place, {}),
  );
  reader.source.append(xml);
  const { error } = outcomeOf(() => reader.finish());
  const outcome = JSON.stringify(error ?? reader.handler.result ?? reader.handler.root);
  return { outcome, hasHandedOver: reader.hasHandedOver };
}

function expectAgreement(xml, options) {
  expect([xml, read(xml, true, options).outcome].join('\n')).toBe([xml, read(xml, false, options).outcome].join('\n'));
}

const options = fc.constantFrom(
  {},
  'tree',
  { trim: false },
  { cdata: true, xmlns: false },
  { ignoreAttributes: true },
  { raw: ['b'], namespaces: 'zend' },
);

test.each([...listFixtures(), ...listInvalidFixtures()])('both paths agree on $name', ({ xml }) => {
  expectAgreement(xml, {});
  expectAgreement(xml, 'tree');
});

test('both paths agree on generated documents, whole and damaged', () => {
  const damages = fc.array(damage, { minLength: DAMAGES_PER_DOCUMENT, maxLength: DAMAGES_PER_DOCUMENT });
  fc.assert(
    fc.property(ordinaryDocument, options, damages, (xml, chosen, changes) => {
      expectAgreement(xml, chosen);
      for (const change of changes) expectAgreement(change(xml), chosen);
    }),
    runs(250),
  );
});

test('both paths agree wherever a window ends', () => {
  const tail = '<名 b="😀&amp;" c=\'\'>é\r\n&#x41;]]<![CDATA[]]]><!-- - --><?p x?>😀</名 ></a>';
  for (let length = WINDOW_SIZE - tail.length - 10; length < WINDOW_SIZE; length++) {
    const xml = `<a><b>${'x'.repeat(length)}</b>${tail}`;
    expect(read(xml, true, 'tree')).toEqual({ ...read(xml, false, 'tree'), hasHandedOver: false });
  }
});

test('ordinary documents stay on the fast path, with arrays and conventions too', () => {
  fc.assert(
    fc.property(ordinaryDocument, fc.constantFrom({}, { arrays: true, convention: 'xmltodict' }), (xml, chosen) => {
      expect(read(xml, true, chosen).hasHandedOver).toBe(false);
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
