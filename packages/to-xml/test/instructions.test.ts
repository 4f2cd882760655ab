import { toXml, toXmlBytes, toXmlStream } from '@bixml/to-xml';
import { XMLParser } from 'fast-xml-parser';
import { drain, errorOf } from '../../../test/support/outcomes';

const convention = 'fast-xml-parser';
const USUAL = '<?xml version="1.0" encoding="UTF-8"?>\n';

test.each([
  `${USUAL}<a/>`,
  '<?xml version="1.1" encoding="ISO-8859-1" standalone="yes"?>\n<a>&#xE9;</a>',
  `${USUAL}<?xml-stylesheet href="a.xsl"?>\n<?xml-stylesheet href="b.xsl"?>\n<a><?mark?><b/></a>`,
])("fast-xml-parser's value of %j is written back", async (xml) => {
  const value = new XMLParser({ ignoreAttributes: false, parseAttributeValue: true, htmlEntities: true }).parse(xml);
  expect(toXml(value, { convention })).toBe(xml);
  expect(Buffer.from(toXmlBytes(new Map(Object.entries(value)), { convention })).toString()).toBe(xml);
  expect((await drain(toXmlStream(value, { convention }))).items.join('')).toBe(xml);
});

test.each([
  [{ '?xml': '', a: '' }, {}, `${USUAL}<a/>`],
  [{ '?xml': { '@_encoding': 'utf-16' }, a: '' }, {}, `${USUAL}<a/>`],
  [{ '?xml': { '@_version': '1.1' }, a: '' }, { declaration: false }, '<a/>'],
  [{ '?xml': '', '?p': 'x', a: '' }, { root: 'r' }, `${USUAL}<?p x?>\n<r><a/></r>`],
  [{ a: { '#children': ['x', { '?p': { '@_b': '"?>' } }] } }, {}, `${USUAL}<a>x<?p b="&quot;?&gt;"?></a>`],
  [{ '?xml': '' }, { names: 'reversible' }, `${USUAL}<_x003F_xml/>`],
  [{ '?xml': '' }, { convention: 'zend' }, `${USUAL}<_x003F_xml/>`],
])('%j with %j', (value, options, xml) => {
  expect(toXml(value, { convention, ...options })).toBe(xml);
});

test.each([
  [{ '?xml': { '@_version': '2.0' }, a: '' }, '/?xml/@_version'],
  [{ a: { '?xml': '' } }, '/a/?xml'],
  [{ a: { '?p': { b: '' } } }, '/a/?p'],
])('%j is refused', (value, path) => {
  expect(errorOf(() => toXml(value, { convention })).path).toBe(path);
});
