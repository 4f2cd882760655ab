import { execFileSync } from 'node:child_process';
import { fromXml } from '@bixml/from-xml';
import { errorOf } from '../../../test/support/outcomes';
import { ROOT } from '../../../test/support/project';

const lower = (name) => name.toLowerCase();
const XSI = 'xmlns:i="http://www.w3.org/2001/XMLSchema-instance"';

describe('rename', () => {
  test('elements and attributes get new keys, and patterns see the old names', () => {
    const xml = '<R K="1"><A>x</A><U Id="u" N="2"/><T>a<I/></T></R>';
    expect(fromXml(xml, { rename: lower, arrays: ['R/A'], keyBy: { U: 'Id' }, ordered: ['T'] })).toEqual({
      r: {
        '@attributes': { k: '1' },
        a: ['x'],
        u: { u: { '@attributes': { n: '2' } } },
        t: { '@children': ['a', { i: '' }] },
      },
    });
  });

  test('a declaration that is left out stays out', () => {
    expect(fromXml('<r xmlns:a="urn:a"/>', { rename: (name) => name.toUpperCase(), xmlns: false })).toEqual({ R: '' });
  });

  test.each([
    ['<r><A/><a/></r>', lower, 'BAD_NAME'],
    ['<r A="1" a="2"/>', lower, 'BAD_NAME'],
    ['<r k="1"><a/></r>', (name) => (name === 'a' ? '@attributes' : name), 'BAD_NAME'],
    ['<r>x<a/></r>', (name) => (name === 'a' ? '@text' : name), 'BAD_NAME'],
    ['<r/>', () => undefined, 'BAD_OPTION'],
    ['<r/>', () => '', 'BAD_OPTION'],
  ])('%s is refused under %s', (xml, rename, code) => {
    expect(errorOf(() => fromXml(xml, { rename }))).toMatchObject({ code, line: 1 });
  });

  test('one key under different parents, or for one name twice, is no clash', () => {
    expect(fromXml('<r><p><A/><A/></p><p><a/></p></r>', { rename: lower }).r.p).toEqual([{ a: ['', ''] }, { a: '' }]);
  });
});

test.each([
  ['xmlns:n="urn:s" i:type="n:Circle"', { 'urn:s': 'sh' }, 'sh:Circle'],
  ['xmlns:n="urn:s" i:type=" n:Circle "', { 'urn:s': '' }, 'Circle'],
  ['xmlns="urn:s" i:type="Circle"', { 'urn:s': 'sh' }, 'sh:Circle'],
  ['xmlns:n="urn:other" i:type="n:Circle"', { 'urn:s': 'sh' }, 'n:Circle'],
  ['i:type="undeclared:Circle"', { 'urn:s': 'sh' }, 'undeclared:Circle'],
])('xsi:type in %s follows the map %j', (attributes, namespaces, expected) => {
  const [element] = Object.values(fromXml(`<s ${XSI} ${attributes} type="n:kept"/>`, { namespaces }));
  expect(element['@attributes']).toMatchObject({ 'i:type': expected, type: 'n:kept' });
});

test.each([
  ['xml:lang="en" lang="fr"', { 'xml:lang': 'en', lang: 'fr' }],
  ['id="a" xml:id="b"', { id: 'a', 'xml:id': 'b' }],
  ['xml:lang="en"', { lang: 'en' }],
])("'strip' on %s", (attributes, expected) => {
  expect(fromXml(`<h ${attributes}/>`, { namespaces: 'strip' }).h['@attributes']).toEqual(expected);
});

test.each([15, 16, 17, 40, 300])('an attribute that repeats after %i others is refused', (count) => {
  const names = Array.from({ length: count }, (_, index) => `a${index}`);
  const tag = (list) => `<r ${list.map((name) => `${name}=""`).join(' ')}/>`;
  expect(Object.keys(fromXml(tag(names)).r['@attributes'])).toEqual(names);
  for (const name of names) expect(errorOf(() => fromXml(tag([...names, name]))).reason).toContain('given twice');
});

test('inherited names are read where Object.prototype is frozen', () => {
  const script = `const { fromXml, xmlToTree } = require('bixml');
    Object.freeze(Object.prototype);
    const xml = '<valueOf toString="1"><constructor/><constructor/>x<valueOf/></valueOf>';
    const ways = [{}, { ordered: true }, { convention: 'merged', namespaces: 'strip' }];
    const values = [...ways.map((options) => fromXml(xml, options)), fromXml('<?xml version="1.1"?>' + xml)];
    console.log(JSON.stringify([...values, xmlToTree(xml).children[0].attributes]));`;
  const children = { constructor: ['', ''], valueOf: '' };
  const plain = { valueOf: { '@attributes': { toString: '1' }, ...children, '@text': 'x' } };
  const list = [{ constructor: '' }, { constructor: '' }, 'x', { valueOf: '' }];
  expect(execFileSync(process.execPath, ['-e', script], { cwd: ROOT, encoding: 'utf8' }).trim()).toBe(
    JSON.stringify([
      plain,
      { valueOf: { '@attributes': { toString: '1' }, '@children': list } },
      { valueOf: { toString: '1', ...children, value: 'x' } },
      plain,
      { toString: '1' },
    ]),
  );
});
