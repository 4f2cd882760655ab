import { formatXml } from 'bixml';
import { errorOf, nestedElements } from '../../../test/support/outcomes';

const KEPT = `<?xml version='1.0'?><!DOCTYPE a><a> <!--1-->\r\n\r\n<b  k='&#65;' /> <!--2-->\r\n\r\n\r\n<!--3--><c></c>\r\n\r\n</a> <!--4-->`;

test.each([
  [
    2,
    `<?xml version='1.0'?>\r\n<!DOCTYPE a>\r\n<a> <!--1-->\r\n\r\n  <b  k='&#65;' /> <!--2-->\r\n\r\n  <!--3-->\r\n  <c></c>\r\n</a> <!--4-->`,
  ],
  [0, `<?xml version='1.0'?>\r\n<!DOCTYPE a>\r\n<a><!--1--><b  k='&#65;' /><!--2--><!--3--><c></c></a>\r\n<!--4-->`],
])('with the indent %j only layout changes', (indent, expected) => {
  expect(formatXml(KEPT, { indent })).toBe(expected);
});

test('the indent is two spaces, or any string of spaces and tabs', () => {
  expect(formatXml('\ufeff\n<a>\n\n<b><c/></b></a>\n\n')).toBe('\ufeff<a>\n  <b>\n    <c/>\n  </b>\n</a>\n');
  expect(formatXml('<a><b/></a>', { indent: '\t' })).toBe('<a>\n\t<b/>\n</a>');
});

test.each([
  '<p>a <b><i/></b></p>',
  '<p><b><i/></b> <i/></p>',
  '<p xml:space="preserve"><b xml:space="default"><i/></b></p>',
  '<p>\n</p>',
  '<p><!--c--></p>',
  '<p><![CDATA[\n]]><b/></p>',
  '<p>&#10;<b/></p>',
])('nothing changes inside %j', (inner) => {
  expect(formatXml(`<a>${inner}</a>`)).toBe(`<a>\n  ${inner}\n</a>`);
});

test('an entity with markup stays, and the elements beside it are formatted', () => {
  const doctype = '<!DOCTYPE a [<!ENTITY m "<b><c/></b><b/>">]>\n';
  expect(formatXml(`${doctype}<a>&m;\n  <d><e/></d></a>`)).toBe(`${doctype}<a>&m;\n  <d>\n    <e/>\n  </d></a>`);
});

test.each([
  [[Buffer.from('<a/>')], 'BAD_VALUE'],
  [['<a/>', { indent: -1 }], 'BAD_OPTION'],
  [['<a>'], 'MALFORMED'],
])('the arguments %j are %s', (given, code) => {
  expect(errorOf(() => formatXml(...given)).code).toBe(code);
});

test('a document of the greatest depth can be formatted', () => {
  const xml = nestedElements(1001, 'x');
  expect(formatXml(formatXml(xml, { maxDepth: 1000 }), { indent: 0, maxDepth: 1000 })).toBe(xml);
});
