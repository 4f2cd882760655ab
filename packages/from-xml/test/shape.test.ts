import { fromXml, getPath } from '@bixml/from-xml';
import { errorOf } from '../../../test/support/outcomes';

const PREFIXED = '<s:a xmlns:s="urn:s" xmlns="urn:d" s:k="1"><b>1</b><s:b>2</s:b><u:c/></s:a>';

test.each([
  [PREFIXED, { namespaces: 'strip' }, { a: { '@attributes': { k: '1' }, b: ['1', '2'], 'u:c': '' } }],
  [PREFIXED, { namespaces: 'zend' }, { a: { b: '1', 'u:c': '' } }],
  [
    PREFIXED,
    { namespaces: { 'urn:s': 'x', 'urn:d': 'd' } },
    {
      'x:a': {
        '@attributes': { 'xmlns:x': 'urn:s', 'xmlns:d': 'urn:d', 'x:k': '1' },
        'd:b': '1',
        'x:b': '2',
        'u:c': '',
      },
    },
  ],
  ['<a><p:b xmlns:p="u"/><p:b/></a>', { namespaces: 'strip' }, { a: { b: '', 'p:b': '' } }],
  ['<a><b>1</b><c><b>2</b></c></a>', { arrays: ['c/b'] }, { a: { b: '1', c: { b: ['2'] } } }],
  ['<a><b>1</b><b>2</b><c/></a>', { arrays: true }, { a: { b: ['1', '2'], c: [''] } }],
  [
    '<a><b n="x">1</b><b n="y" o="2"/></a>',
    { keyBy: { b: 'n' } },
    { a: { b: { x: '1', y: { '@attributes': { o: '2' } } } } },
  ],
  ['<a><b> x <i>&amp;</i><!--c--></b><b/></a>', { raw: ['b'] }, { a: { b: [' x <i>&amp;</i><!--c-->', ''] } }],
  ['<!DOCTYPE a [<!ENTITY e "<b><i/></b>">]><a>&e;</a>', { raw: ['b'] }, { a: { b: '<i/>' } }],
  ['<a><b/><c d=""/></a>', { empty: null }, { a: { b: null, c: { '@attributes': { d: '' } } } }],
  [
    '<a xmlns:i="http://www.w3.org/2001/XMLSchema-instance"><b i:nil="1"/><c i:nil="false"/></a>',
    { nil: true, ignoreAttributes: true },
    { a: { b: null, c: '' } },
  ],
  ['<a_x0020_b _x0031_="x"/>', { unescapeNames: true }, { 'a b': { '@attributes': { 1: 'x' } } }],
  ['<a b="1">x</a>', { convention: 'xmltodict' }, { a: { '@b': '1', '#text': 'x' } }],
  ['<a b="1">x</a>', { convention: 'merged' }, { a: { b: '1', value: 'x' } }],
  [
    '<a b="1"><![CDATA[x]]></a>',
    { cdata: true, convention: { attributesKey: 'at', textKey: 't', cdataKey: 'c' } },
    { a: { at: { b: '1' }, c: 'x' } },
  ],
])('%s under %j', (xml, options, expected) => {
  expect(fromXml(xml, options)).toEqual(expected);
});

test.each([
  ['<a xmlns:p="u" p:k="1" k="2"/>', { namespaces: 'strip' }, 'BAD_NAME'],
  ['<p:a xmlns:p="other"/>', { namespaces: { u: 'p' } }, 'BAD_NAME'],
  ['<a><b/></a>', { keyBy: { b: 'n' } }, 'BAD_VALUE'],
  ['<a><b n="1"/><b n="1"/></a>', { keyBy: { b: 'n' } }, 'BAD_VALUE'],
  ['<a b="1"><b/></a>', { convention: 'merged' }, 'BAD_NAME'],
  ['<a>x<_/></a>', { convention: 'xml2js' }, 'BAD_NAME'],
  ['<a>x<_x0040_text/></a>', { unescapeNames: true }, 'BAD_NAME'],
  ['<a><b><c></b></a>', { raw: ['b'] }, 'MALFORMED'],
])('%s under %j would lose something', (xml, options, code) => {
  expect(errorOf(() => fromXml(xml, options))).toMatchObject({ code, line: 1 });
});

test('transform goes children first, may drop an element, and may give arrays', () => {
  const paths = [];
  const transform = (value, { name, path }) => {
    paths.push(path);
    return name === 'c' ? undefined : name === 'b' ? value.split(' ') : value;
  };
  expect(fromXml('<a><b>1 2</b><c/><b>3</b></a>', { transform })).toEqual({ a: { b: [['1', '2'], ['3']] } });
  expect(paths).toEqual(['/a/b', '/a/c', '/a/b', '/a']);
});

test.each([
  ['a/b/1', '2'],
  ['a/c/0', '3'],
  ['a/c/1', undefined],
  ['a/b/length', undefined],
  ['a/constructor', undefined],
  ['a/x/y', undefined],
])('getPath %s', (path, expected) => {
  expect(getPath({ a: { b: ['1', '2'], c: '3' } }, path)).toBe(expected);
});
