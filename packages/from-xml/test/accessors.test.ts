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

const SHOP = '<s><g k="1"><n>a</n><p>5</p></g><g k="x/]"><g><n>b</n></g><n l="en">c</n><n>c</n><p>6</p></g></s>';
const OWN_KEYS = { attributesKey: 'at', textKey: 'tx' };

describe.each(['zend', 'xml2js', 'fast-xml-parser', 'xmltodict', OWN_KEYS])('under the convention %j', (convention) => {
  test.each([
    ['//n', 'a b c c'],
    ['//g/n', 'a b c c'],
    ['//g//n', 'a b c c'],
    ['s//g/g//n', 'b'],
    ['//@k', '1 x/]'],
    ['//n/1', 'c'],
    ['/s/g/*', 'a 5  c c 6'],
    ['s/*/*/*', 'b'],
    ['//g[@k]/p', '5 6'],
    ['//g[g]/p', '6'],
    ['//g[g="b"]/p', '6'],
    [`//g[ n = 'c' ]/@k`, 'x/]'],
    ['s/*[@k="x/]"]/n[@l]', 'c'],
    ['//g[@k="1"][p="5"]/n', 'a'],
    ['//g[@k="1"][p="6"]/n', ''],
    ['s/g[p]/1/p', '6'],
  ])('%s', (path, texts) => {
    for (const shape of [{}, { arrays: true }, { ordered: true }]) {
      const found = getAll(fromXml(SHOP, { convention, ...shape }), path, { convention });
      expect(found.map((element) => getText(element, '', { convention })).join(' ')).toBe(texts);
    }
  });
});

test('merged attributes are found as attributes and as children', () => {
  const options = { convention: 'merged' };
  expect(getAll(fromXml('<a k="1">x<b>2</b></a>', options), 'a[@k]/*', options)).toEqual(['1', '2']);
});

test('results are in the order of @children', () => {
  const value = fromXml('<r><a>1</a><b><a>2</a></b>x<a>3</a></r>', { ordered: true });
  expect(getAll(value, '//a')).toEqual(['1', '2', '3']);
  expect(getAll(value, 'r/*').map((element) => getText(element, ''))).toEqual(['1', '', '3']);
});

test("results are the value's own objects, even in a value that contains itself", () => {
  const a = { '@k': 1, '@comment': 'c', b: {} };
  a.b = a;
  expect(getAll({ a }, '//*[@k="1"]').map((found) => found === a)).toEqual([true, true]);
});

test.each([
  's/g[1]',
  'none/text()',
  's/g[n="b"',
  's/..',
  './/n',
  's/g|s',
  's/@*',
  's/p:*',
  'child::s',
  's[n!="a"]',
  's[g/n]',
  's[g and n]',
  '[g]',
])('the path %s is refused', (path) => expect(errorOf(() => getAll(fromXml(SHOP), path)).code).toBe('BAD_OPTION'));

test.each(['*', 'g[1]', 'g[n]', '..', 'Ann (admin)'])('the key %s is still a key', (key) => {
  expect(getAll({ r: { [key]: 'x', g: { n: '' } } }, `r/${key}`)).toEqual(['x']);
});

test('the options are checked', () => {
  expect(errorOf(() => getText({}, 'a', { convention: 'none' })).code).toBe('BAD_OPTION');
});

test('more paths than are remembered each give their own result, twice over', () => {
  const names = Array.from({ length: 600 }, (_, index) => `n${index}`);
  const value = Object.fromEntries(names.map((name) => [name, name]));
  expect(names.map((name) => [getText(value, name), getText(value, name)])).toEqual(names.map((name) => [name, name]));
});
