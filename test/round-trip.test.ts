import { elements, fromXml, toXml, treeToXml, xmlToTree } from 'bixml';
import { listFixtures } from 'bixml/fixtures';
import fc from 'fast-check';
import { awkwardText, ordinaryDocument, runs } from './support/generators';

test('a value that fromXml gave comes back from toXml', () => {
  const options = fc.constantFrom({}, { convention: 'xmltodict' }, { convention: 'fast-xml-parser' });
  fc.assert(
    fc.property(ordinaryDocument, options, fc.constantFrom(0, 2), (xml, chosen, indent) => {
      const value = fromXml(xml, chosen);
      expect(fromXml(toXml(value, { ...chosen, indent }), chosen)).toEqual(value);
    }),
    runs(500),
  );
});

test('text reads back the same from every place, under every declaration', () => {
  const declaration = fc.constantFrom(true, { version: '1.1' }, { encoding: 'US-ASCII' });
  fc.assert(
    fc.property(awkwardText, declaration, (text, chosen) => {
      const xml = toXml({ a: { '@b': text, c: text, d: { '@cdata': text } } }, { declaration: chosen });
      expect(fromXml(Buffer.from(xml), { trim: false })).toEqual({
        a: { '@attributes': { b: text }, c: text, d: text },
      });
    }),
    runs(500),
  );
});

test('reversible names come back', () => {
  fc.assert(
    fc.property(
      awkwardText.filter((key) => /^[^@]/.test(key)),
      (key) => {
        expect(fromXml(toXml({ [key]: 'x' }, { names: 'reversible' }), { unescapeNames: true })).toEqual({
          [key]: 'x',
        });
      },
    ),
    runs(500),
  );
});

test('a tree comes back, by way of JSON text', () => {
  fc.assert(
    fc.property(ordinaryDocument, (xml) => {
      const tree = xmlToTree(xml);
      expect(xmlToTree(treeToXml(JSON.parse(JSON.stringify(tree))))).toEqual(tree);
    }),
    runs(500),
  );
});

test.each(listFixtures())('the tree of $name is written with the same value', ({ bytes, expected }) => {
  expect(fromXml(Buffer.from(treeToXml(xmlToTree(bytes))))).toEqual(expected.withAttributes);
});

test('a tree has every construct, in order', () => {
  const tree = xmlToTree(
    '<?xml version="1.0"?><!DOCTYPE a PUBLIC "p" "s" [ ]><a k=" v">x<b><c/></b><![CDATA[<]]><!--n--><?p d?></a>\n',
  );
  expect(tree.children).toEqual([
    { type: 'instruction', name: 'xml', value: 'version="1.0"' },
    { type: 'doctype', name: 'a', public: 'p', system: 's', internalSubset: ' ' },
    {
      type: 'element',
      name: 'a',
      attributes: { k: ' v' },
      children: [
        { type: 'text', value: 'x' },
        {
          type: 'element',
          name: 'b',
          attributes: {},
          children: [{ type: 'element', name: 'c', attributes: {}, children: [] }],
        },
        { type: 'cdata', value: '<' },
        { type: 'comment', value: 'n' },
        { type: 'instruction', name: 'p', value: 'd' },
      ],
    },
    { type: 'text', value: '\n' },
  ]);
  expect([...elements(tree)].map(({ name }) => name)).toEqual(['a', 'b', 'c']);
});
