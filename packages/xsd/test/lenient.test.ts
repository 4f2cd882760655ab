import { z } from 'zod';
import {
  attribute,
  choice,
  codecOf,
  complex,
  element,
  MANY,
  OPTIONAL,
  pathsOf,
  rootOf,
  schemaOf,
  sequence,
  XSI,
} from './support';

const SCHEMA = schemaOf(
  complex('known', sequence(element('n', 'int'))) +
    `<xs:complexType name="Base" abstract="true">${sequence(element('n', 'int'))}</xs:complexType>` +
    rootOf(
      sequence(
        element('name') +
          element('qty', 'int', 'minOccurs="0" maxOccurs="2"') +
          element('due', 'date', `nillable="true" ${OPTIONAL}`) +
          choice(element('a', 'int') + element('b', 'int'), MANY) +
          `<xs:element name="base" type="Base" ${OPTIONAL}/>` +
          complex('extra', sequence('<xs:any/>'), OPTIONAL) +
          `<xs:any namespace="urn:x" processContents="skip" ${OPTIONAL}/>`,
      ) + attribute('on', 'boolean'),
    ),
);
const codec = codecOf(SCHEMA);
const NAME = '<name>n</name>';

// The content, what the value has besides the name, and each issue's path with what it has left out.
test.each<any>([
  [NAME, {}, []],
  [`<qty>1</qty>${NAME}<qty>x</qty>`, { qty: [1, 'x'] }, [['qty/0'], ['qty/1']]],
  [`${NAME}<qty>1</qty><qty>2</qty><qty>3</qty>`, { qty: [1, 2, 3] }, [['qty/2']]],
  [`<b>1</b>${NAME}<a>2</a>`, { '@children': [{ b: 1 }, { a: 2 }] }, [['@children/0/b']]],
  [`<new k="1"> <i>2</i> <i/> </new>${NAME}`, {}, [['new', { '@attributes': { k: '1' }, i: ['2', ''] }]]],
  [
    `${NAME}<name>m</name><name/>`,
    {},
    [
      ['name', 'm'],
      ['name', ''],
    ],
  ],
  [
    `${NAME} a &amp; <![CDATA[b]]> <qty>1</qty>c`,
    { qty: [1] },
    [
      ['', 'a & b'],
      ['', 'c'],
    ],
  ],
  [
    `${NAME}<qty k="v">1<i/>2</qty>`,
    { qty: [12] },
    [
      ['qty/0/@k', 'v'],
      ['qty/0/i', ''],
    ],
  ],
  [`${NAME}<p:q p:k="v"/>`, {}, [['p:q', { '@attributes': { 'p:k': 'v' } }]]],
  [
    `${NAME}<due xsi:nil="true">x<i/></due>`,
    { due: null },
    [
      ['due', 'x'],
      ['due/i', ''],
    ],
  ],
  [`${NAME}<due xsi:nil="no">2024-01-01</due>`, { due: '2024-01-01' }, [['due/@xsi:nil', 'no']]],
  [`${NAME}<base xsi:type="Gone"><n>1</n></base>`, { base: { n: 1 } }, [['base/@xsi:type', 'Gone']]],
  [`${NAME}<base><n>1</n></base>`, { base: { n: 1 } }, [['base']]],
  [`<x:e xmlns:x="urn:x"/>${NAME}`, { '@children': [{ 'x:e': { '@xmlns:x': 'urn:x' } }] }, [['@children/0/x:e']]],
  [
    `${NAME}<extra><other/><known><i/><n>1</n></known></extra>`,
    { extra: { '@children': [{ known: { '@children': [{ n: '1' }] } }] } },
    [
      ['extra/other', ''],
      ['extra/@children/0/known/i', ''],
    ],
  ],
])('%s', (content, more, expected) => {
  const { value, issues, count } = codec.decodeLeniently(`<r ${XSI}>${content}</r>`);
  expect(value).toEqual({ r: { name: 'n', ...more } });
  expect(issues.map(({ path, params }) => [path.slice(1).join('/'), params.found])).toEqual(
    expected.map(([path, found]) => [path, found]),
  );
  expect(count).toBe(expected.length);
});

test('what is missing is missing, and a stranger does not hide that', () => {
  const { value, issues } = codec.decodeLeniently(Buffer.from('<r on="yes">\n<new/></r>'));
  expect(value).toEqual({ r: { '@on': 'yes' } });
  expect(issues).toMatchObject([
    { path: ['r', '@on'], params: { line: 1, column: 1 } },
    { path: ['r', 'new'], params: { line: 2, column: 1 } },
    { path: ['r'], message: 'Expected "name", but found no more elements', params: { line: 1, column: 1 } },
  ]);
});

test('it gives the first 100 issues, and counts them all', () => {
  const { value, issues, count } = codec.decodeLeniently(`<r>${NAME}${'<a>x</a>'.repeat(250)}</r>`);
  expect([value.r['@children'].length, pathsOf(issues).at(-1), count]).toEqual([250, 'r/@children/99/a', 250]);
});

test('a decimal that no number holds stays a string', () => {
  const numbers = codecOf(schemaOf(element('d', 'decimal')), {}, { decimals: 'number' });
  expect(numbers.decodeLeniently('<d>1234567890.1234567891</d>')).toMatchObject({
    value: { d: '1234567890.1234567891' },
    count: 1,
  });
});

test.each(['<other/>', '<r><name></r>'])("%s has no value, and throws zod's error", (xml) => {
  expect(() => codec.decodeLeniently(xml)).toThrow(z.ZodError);
});
