import { fromXml, getAll, getText } from '@bixml/from-xml';
import { errorOf } from '../../../test/support/outcomes';

const XML = '<r><g><n k="1">a</n></g><g><n>b</n><m text="t">x</m><n k="2"/></g><t>The <i>E.</i> coli</t></r>';

describe.each([{}, { arrays: true }, { ordered: true }, { ordered: ['*'] }])('under %j', (options) => {
  const value = fromXml(XML, options);

  test.each([
    ['r/g/n', ['a', 'b', '']],
    ['/r/g/1/n', ['b', '']],
    ['r/g/n/0', ['a', 'b']],
    ['r/g/n/1', ['']],
    ['r/0/g/0/n/0', ['a']],
    ['r/g/n/@k', ['1', '2']],
    ['r/g/m/@text', ['t']],
    ['r/t/i', ['E.']],
    ['r/g/2', []],
    ['r/x/y', []],
    ['r/g/n/length', []],
    ['r/constructor', []],
  ])('%s', (path, texts) => {
    expect(getAll(value, path).map((found) => getText(found, ''))).toEqual(texts);
    expect(getText(value, path)).toBe(texts[0]);
  });
});

test.each([
  ['<t k="1">The <i k="2">E.</i> coli</t>', { ordered: true }, 'The E. coli'],
  ['<t><![CDATA[x]]></t>', { cdata: true }, 'x'],
  ['<t><i>x</i></t>', {}, ''],
  ['<t/>', { empty: null }, undefined],
  ['<t>1</t>', { transform: Number }, '1'],
])('the text of %s under %j', (xml, options, text) => {
  expect(getText(fromXml(xml, options), 't')).toBe(text);
});

test('a key of keyBy may be digits', () => {
  expect(getText(fromXml('<r><u id="7">x</u></r>', { keyBy: { u: 'id' } }), 'r/u/7')).toBe('x');
});

test('a path must be a string', () => {
  expect(errorOf(() => getAll({}, ['a'])).code).toBe('BAD_VALUE');
});
