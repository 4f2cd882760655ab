import { ArrayToXml } from '@bixml/to-xml';
import { DOMParser } from '@xmldom/xmldom';
import { errorOf, nestedValue } from '../../../test/support/outcomes';

const bare = (value) => new ArrayToXml(value, 'r').dropXmlDeclaration().toXml();

test.each([
  [{ 'a b': 1, c: [0, '', 2], d: [] }, '<r><a_b>1</a_b><c>0</c><c/><c>2</c><d/></r>'],
  [{ a: { _value: '<', _attributes: { b: 1 } } }, '<r><a b="1">&lt;</a></r>'],
  [
    { a: { '@cdata': ']]>' }, _comment: 'x', _comment2: 'y' },
    '<r><a><![CDATA[]]]]><![CDATA[>]]></a><!--x--><!--y--></r>',
  ],
  [{ a: { _mixed: 'x <b c="1">&amp;</b>' } }, '<r><a>x <b c="1">&amp;</b></a></r>'],
  [{ __numeric: { 16: 'x' } }, '<r><numeric_16>x</numeric_16></r>'],
  [{ '__custom:p\\:a:1': 1, '__custom:p\\:a:2': 2 }, '<r><p:a>1</p:a><p:a>2</p:a></r>'],
  [{ a: () => ({ b: true, c: false }) }, '<r><a><b>1</b><c/></a></r>'],
  [{ a: 'x\0\ty' }, '<r><a>x\ty</a></r>'],
])('%j is %s', (value, xml) => {
  expect(bare(value)).toBe(xml);
});

test('convert takes the arguments of the PHP library', () => {
  const root = { rootElementName: 'r', _attributes: { v: 1 } };
  const options = { convertNullToXsiNil: true, convertBoolToString: true };
  expect(
    ArrayToXml.convert({ a: null, b: false }, root, true, 'UTF-8', '1.1', { formatOutput: true }, true, true, options),
  ).toBe(
    '<?xml version="1.1" encoding="UTF-8" standalone="yes"?>\n' +
      '<r v="1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">\n  <a xsi:nil="true"/>\n  <b>false</b>\n</r>\n',
  );
});

test('the methods chain', () => {
  const converter = new ArrayToXml({ __numeric: ['x'] })
    .prettify()
    .setNumericTagNamePrefix('n')
    .addProcessingInstruction('p', 'd');
  expect(converter.toXml()).toBe('<?xml version="1.0"?>\n<?p d?>\n<root>\n  <n0>x</n0>\n</root>\n');
  expect(converter.toDom(new DOMParser()).getElementsByTagName('n0')[0].textContent).toBe('x');
  expect(errorOf(() => converter.toDom()).message).toContain('DOMParser');
});

test.each(['<b>', '</a><a>', '</_mixed><_mixed>', 'a & b', '&nbsp;', '\ud83d<b/>', '<!DOCTYPE a>'])(
  '_mixed refuses %j',
  (fragment) => {
    expect(errorOf(() => bare({ a: { _mixed: fragment } }))).toMatchObject({ code: 'MALFORMED', path: '/a/_mixed' });
  },
);

test.each([
  [() => ArrayToXml.convert(['a']), 'BAD_VALUE'],
  [() => ArrayToXml.convert({ 'a b': 1 }, '', false), 'BAD_NAME'],
  [() => bare({ _attributes: { 'a="1" b': 1 } }), 'BAD_NAME'],
  [() => bare({ _comment: '-->' }), 'BAD_VALUE'],
  [() => new ArrayToXml({}).addProcessingInstruction('p', '?>').toXml(), 'BAD_VALUE'],
  [() => bare({ a: nestedValue(100_000, (inner) => [inner]) }), 'TOO_DEEP'],
])('%s is %s', (convert, code) => {
  expect(errorOf(convert).code).toBe(code);
});

test('a value is walked once, and what an iterator held is written every time', () => {
  const call = jest.fn(() => '>');
  const value = { _attributes: { k: call }, a: null, row: new Set([1, 2]).values() };
  const converter = new ArrayToXml(value, 'r', true, null, '1.0', {}, null, false, { convertNullToXsiNil: true });
  converter.addProcessingInstruction('p', '>');
  const xml =
    '<?p >?>\n<r k="&gt;" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><a xsi:nil="true"/><row>1</row><row>2</row></r>';
  expect(converter.toXml()).toBe(xml);
  expect(call).toHaveBeenCalledTimes(1);
  expect(converter.toXml()).toBe(xml);
});

test('a root that declares xsi itself does not get it again', () => {
  const root = { _attributes: { 'xmlns:xsi': 'urn:x' } };
  expect(ArrayToXml.convert({ a: null }, root, true, null, '1.0', {}, null, false, { convertNullToXsiNil: true })).toBe(
    '<root xmlns:xsi="urn:x"><a xsi:nil="true"/></root>',
  );
});
