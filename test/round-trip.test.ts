import { trimSpace } from '@bixml/core';
import { elements, fromXml, toXml, treeToXml, xmlToTree } from 'bixml';
import { listFixtures } from 'bixml/fixtures';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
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

/** Elements, attributes and text in order, as saxes alone reads them. Unless all space is kept, layout is left out. */
function contentOf(xml, keepsSpace) {
  const parser = new SaxesParser();
  const open = [{ children: [], keepsSpace }];
  const addText = (text) => {
    const { children } = open.at(-1);
    if (open.length > 1 && text !== '')
      children.push(typeof children.at(-1) === 'string' ? children.pop() + text : text);
  };
  parser.on('opentag', ({ name, attributes }) => {
    const pairs = Object.entries(attributes).map(([key, value]) => [key, keepsSpace ? value : trimSpace(value)]);
    const space = attributes['xml:space'];
    const inherited = space === undefined ? open.at(-1).keepsSpace : space === 'preserve';
    open.push({ name, pairs, children: [], keepsSpace: keepsSpace || inherited });
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    const element = open.pop();
    const tags = element.children.filter((child) => typeof child !== 'string');
    const isLayout = (child) => typeof child !== 'string' || /^[ \t]*\n[ \t\n]*$/.test(child);
    if (tags.length > 0 && !element.keepsSpace && element.children.every(isLayout)) element.children = tags;
    open.at(-1).children.push(element);
  });
  parser.write(xml).close();
  return open[0].children;
}

test('under ordered: true a document comes back in order, by way of JSON text', () => {
  const convention = fc.constantFrom('zend', 'xmltodict', 'fast-xml-parser');
  fc.assert(
    fc.property(ordinaryDocument, convention, fc.boolean(), (xml, convention, trim) => {
      const stored = JSON.stringify(fromXml(xml, { ordered: true, convention, trim }));
      expect(contentOf(toXml(JSON.parse(stored), { convention }), !trim)).toEqual(contentOf(xml, !trim));
    }),
    runs(1000),
  );
});
