import { outcomeOf } from '../../../test/support/outcomes';
import { codecOf, element, restriction, rootOf, schemaOf, sequence } from './support';

const codeOf = (content) => outcomeOf(() => codecOf(schemaOf(content))).error?.code;
const row = (length, make) => Array.from({ length }, (_, index) => make(index));

/** Each makes definition `n`, which builds on the one before it, or if it is the first, holds `end`. */
const LINKS = {
  'simple types': (n) =>
    `<xs:simpleType name="s${n}"><xs:restriction base="${n ? `s${n - 1}` : 'xs:int'}"/></xs:simpleType>`,
  unions: (n) => `<xs:simpleType name="u${n}"><xs:union memberTypes="${n ? `u${n - 1}` : 'xs:int'}"/></xs:simpleType>`,
  'complex types': (n, end = '') =>
    `<xs:complexType name="c${n}">${n ? `<xs:complexContent><xs:extension base="c${n - 1}"/></xs:complexContent>` : end}</xs:complexType>`,
  groups: (n) => `<xs:group name="g${n}">${sequence(n ? `<xs:group ref="g${n - 1}"/>` : element('a'))}</xs:group>`,
  'attribute groups': (n, end = '') =>
    `<xs:attributeGroup name="a${n}">${n ? `<xs:attributeGroup ref="a${n - 1}"/>` : end}</xs:attributeGroup>`,
  'substitution groups': (n, end = '') => `<xs:element name="e${n}" ${n ? `substitutionGroup="e${n - 1}"` : end}/>`,
};

test.each(Object.entries(LINKS))('256 %s may build on each other, in either order', (_, link) => {
  const codes = [256, 257].flatMap((length) =>
    [row(length, link), row(length, link).reverse()].map((chain) => codeOf(chain.join(''))),
  );
  expect(codes).toEqual([undefined, undefined, 'TOO_DEEP', 'TOO_DEEP']);
});

test('the longest chains may hang on each other', () => {
  const chains = [
    ['substitution groups', 'type="c255"'],
    ['complex types', '<xs:attributeGroup ref="a255"/>'],
    ['attribute groups', '<xs:attribute name="x" type="s255"/>'],
    ['simple types'],
  ].flatMap(([kind, end]) => row(256, (n) => LINKS[kind](n, end)).reverse());
  expect(codecOf(schemaOf(chains.join(''))).decode('<e255 x="1"/>')).toEqual({ e255: { '@x': 1 } });
});

test('256 groups may stand inside each other', () => {
  const nested = (depth) => rootOf('<xs:sequence>'.repeat(depth) + element('a') + '</xs:sequence>'.repeat(depth));
  expect([256, 257, 5000].map((depth) => codeOf(nested(depth)))).toEqual([undefined, 'TOO_DEEP', 'TOO_DEEP']);
});

test('a union may have 1,000 members', () => {
  const union = (size) =>
    `<xs:simpleType name="u"><xs:union>${restriction('int', {}).repeat(size)}</xs:union></xs:simpleType>`;
  expect([1000, 1001].map((size) => codeOf(union(size)))).toEqual([undefined, 'TOO_LARGE']);
});

test('a group may have 100,000 particles', () => {
  const inner = `<xs:group name="g">${sequence('<xs:any/>'.repeat(999))}</xs:group>`;
  const outer = (more) => inner + rootOf(sequence('<xs:group ref="g"/>'.repeat(100) + more));
  expect(['', '<xs:any/>'].map((more) => codeOf(outer(more)))).toEqual([undefined, 'TOO_LARGE']);
});
