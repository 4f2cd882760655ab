import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv/dist/2020';
import fc from 'fast-check';
import { z } from 'zod';
import { joined, runs } from '../../../test/support/generators';
import { outcomeOf } from '../../../test/support/outcomes';
import { plainPatternOf } from '../src/json-schema/patterns';
import { Pattern } from '../src/pattern/pattern';
import {
  attribute,
  choice,
  codecOf,
  complex,
  element,
  MANY,
  OPTIONAL,
  restriction,
  rootOf,
  schemaOf,
  sequence,
  withText,
  XS,
  XSI,
} from './support';

const validatorOf = (schema) => new Ajv({ strictTypes: true, strictRequired: false }).compile(schema);

test.each<any>([
  ['int', { minExclusive: 0, maxInclusive: 9 }, [1, 9], [0, 10, 1.5, '5']],
  ['integer', { totalDigits: 2 }, [-99, 99], [100, '100']],
  ['unsignedLong', {}, [0, '18446744073709551615'], [-1, '-18446744073709551615', '5']],
  ['int', { enumeration: ['01', 2] }, [1, 2], [3, '01']],
  ['decimal', {}, ['5.00', '-.5'], [5, 'five']],
  ['double', { minInclusive: 0 }, [0, 'INF'], [-1, '-INF', 'NaN']],
  ['boolean', {}, [true], ['true']],
  ['token', { enumeration: ['a', 'b'] }, ['a'], ['c']],
  ['string', { minLength: 1, maxLength: 2 }, ['a', '😀😀'], ['', 'abc']],
  ['string', { pattern: ['[A-Z]{2}', '\\d+'] }, ['AB', '12'], ['ABC', 'A1']],
  ['hexBinary', { length: 2 }, ['0102'], ['01']],
  ['NMTOKENS', { maxLength: 2 }, [['a', 'b']], [[], ['a', 'b', 'c'], 'a']],
])('%s with %j', (base, facets, good, bad) => {
  const passes = validatorOf(
    codecOf(schemaOf(`<xs:element name="v">${restriction(base, facets)}</xs:element>`)).jsonSchema(),
  );
  expect([...good, ...bad].filter((v) => passes({ v }))).toEqual(good);
});

const children = [
  element('s', 'string', OPTIONAL),
  element('d', 'decimal', `nillable="true" default="1" ${OPTIONAL}`),
  complex(
    'sum',
    withText('int', attribute('unit', 'string', 'use="required"') + attribute('text')),
    `nillable="true" default="1" ${OPTIONAL}`,
  ),
  '<xs:element name="shape" type="Shape" minOccurs="0" maxOccurs="2"/>',
  `<xs:element name="free" nillable="true" ${OPTIONAL}/>`,
  complex(
    'open',
    sequence(element('id') + `<xs:any namespace="urn:x" processContents="skip" ${OPTIONAL}/>`, MANY) +
      attribute('no', 'int') +
      '<xs:anyAttribute processContents="skip"/>',
    OPTIONAL,
  ),
  `<xs:element name="prose" ${OPTIONAL}><xs:complexType mixed="true">${choice(element('b', 'int') + '<xs:any namespace="urn:x" processContents="skip"/>', MANY)}</xs:complexType></xs:element>`,
];
const codec = codecOf(
  schemaOf(`${element('other')}${rootOf(sequence(children.join('')))}
    <xs:complexType name="Shape"/><xs:complexType name="Box"><xs:complexContent><xs:extension base="Shape">${sequence(element('side', 'int'))}</xs:extension></xs:complexContent></xs:complexType>`),
);
const passes = validatorOf(codec.jsonSchema());

test.each([
  '<s xsi:type="xs:token" xsi:schemaLocation="a b">x</s>',
  '<d xsi:type="xs:int">1</d>',
  '<d/>',
  '<d xsi:nil="true"/>',
  '<d xsi:type="xs:int" xsi:nil="true"/>',
  '<d xsi:nil="false"/>',
  '<sum unit="m" text="t"/>',
  '<sum unit="m" xsi:nil="true"/>',
  '<shape xsi:type="Shape"/><shape xsi:type="Box"><side>1</side></shape>',
  '<free text="t" k="v">a<i>b</i></free>',
  '<free xsi:nil="true"/>',
  '<open xmlns:x="urn:x" x:k="v" comment="c"><id/><x:e/><id/></open>',
  '<prose>a<b>1</b><b xmlns="urn:x"/></prose>',
])('the value of %s passes', (content) => {
  expect(passes(codec.decode(`<r ${XS} ${XSI}>${content}</r>`)) || passes.errors).toBe(true);
});

test.each([
  {},
  { r: {}, other: '' },
  ...[
    { stranger: '' },
    { '@stranger': '' },
    { s: null },
    { s: {} },
    { sum: { '@text': 1 } },
    { sum: { '@unit': 'm' } },
    { shape: {} },
    { shape: [{}, {}, {}] },
    { shape: [{ side: 1 }] },
    { shape: [{ '@xsi:type': 'Box' }] },
    { shape: [{ '@xsi:type': 'Gone' }] },
    { free: { stranger: '' } },
    { open: { stranger: '' } },
    { open: { '@no': 'x' } },
    { prose: { '@children': [{ b: 'x' }] } },
  ].map((r) => ({ r })),
])('%j is refused', (value) => expect(passes(value)).toBe(false));

test('it has the named types that the roots reach, with their documentation', () => {
  const { $defs }: any = codecOf(
    readFileSync(join(__dirname, 'shop.xsd')),
    {},
    { root: 'document', decimals: 'number' },
  ).jsonSchema();
  expect($defs.DocumentType.properties.state.description).toBe('How far the order has come.');
  expect([$defs.Payment, $defs.Unreached]).toEqual([{ type: 'number' }, undefined]);
});

test('a schema of types alone takes any root', () => {
  const typed = codecOf(schemaOf(restriction('int', {}, 'N')));
  expect(validatorOf(typed.jsonSchema())(typed.decode(`<n ${XSI} xsi:type="N">5</n>`))).toBe(true);
});

test('zod describes the same values, also inside another schema', () => {
  const inside = validatorOf(z.toJSONSchema(z.object({ body: codec })));
  expect([{ r: { s: '' } }, { r: { s: 1 } }].map((body) => inside({ body }))).toEqual([true, false]);
});

test.each(['\\i\\c*', '[a-z-[aeiou]]', '\\p{IsGreek}', '([a-z]+ ?)*'])('%s is no plain pattern', (source) => {
  expect(plainPatternOf([source])).toBeUndefined();
});

test('a plain pattern matches just what the original does', () => {
  const pieces = [
    ...'ab-^$.|()[]{}?+/,1',
    '[^',
    '{2}',
    ...[...'dDsSwW-^.&n'].map((letter) => `\\${letter}`),
    '\\p{Ll}',
  ];
  let count = 0;
  fc.assert(
    fc.property(
      joined(pieces, 6),
      fc.array(joined([...'ab-^$ \n1٣&/,{}'], 2), { minLength: 30, maxLength: 30 }),
      (source, texts) => {
        const pattern = outcomeOf(() => new Pattern([source])).value;
        const plain = pattern && plainPatternOf([source]);
        if (plain === undefined) return;
        count++;
        expect(texts.filter((text) => new RegExp(plain, 'u').test(text))).toEqual(
          texts.filter((text) => pattern.matches(text)),
        );
      },
    ),
    runs(3000),
  );
  expect(count).toBeGreaterThan(500);
});
