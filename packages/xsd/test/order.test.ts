import fc from 'fast-check';
import { joined, runs } from '../../../test/support/generators';
import {
  choice,
  codecOf,
  element,
  faultsOf,
  MANY,
  OPTIONAL,
  rootOf,
  schemaOf,
  sequence,
  storedAndReversed,
} from './support';

const any = (more) => `<xs:any namespace="urn:x" processContents="skip" ${more}/>`;
const codec = codecOf(
  schemaOf(rootOf(sequence(element('title', 'string', OPTIONAL) + sequence(element('id') + any(OPTIONAL), MANY)))),
);
const documentOf = (content) => `<r xmlns:x="urn:x">${content}</r>`;
const XML = documentOf('<title/><id>1</id><x:note/><id>2</id>');

test('a value states its order only where it would come back in another', () => {
  expect(codec.decode(XML).r['#order']).toEqual(['title', 'id', '@children', 'id']);
  expect(codec.decode(documentOf('<id>1</id><id>2</id><x:note/>')).r).not.toHaveProperty('#order');
});

test.each<any>([
  [{}, '<title/><id>1</id><x:note/><id>2</id>'],
  [{ title: undefined }, '<id>1</id><x:note/><id>2</id>'],
  [{ id: ['1', '2', '3'] }, '<title/><id>1</id><x:note/><id>2</id><id>3</id>'],
  [{ '@children': [] }, '<title/><id>1</id><id>2</id>'],
  [{ '#order': undefined }, '<title/><id>1</id><id>2</id><x:note/>'],
])('after the change %j, the rest keeps its place', (change, content) => {
  expect(codec.encode({ r: { ...codec.decode(XML).r, ...change } })).toBe(documentOf(content));
});

test('an order of the wrong kind is a fault', () => {
  expect(faultsOf(codec.safeEncode({ r: { ...codec.decode(XML).r, '#order': [1] } }))).toEqual([
    'r/#order: Expected an array of keys, but found an array',
  ]);
});

test('whatever the content model, the elements of a wildcard come back at their places', () => {
  const counts = fc.constantFrom('', OPTIONAL, MANY, MANY);
  const { group } = fc.letrec<any>((tie) => ({
    leaf: fc
      .tuple(fc.constantFrom(...'abxx'), counts)
      .map(([name, more]) => (name === 'x' ? any(more) : element(name, 'int', more))),
    group: fc
      .tuple(
        fc.constantFrom(sequence, choice),
        fc.array(fc.oneof({ maxDepth: 2 }, tie('leaf'), tie('group')), { minLength: 1, maxLength: 3 }),
        counts,
      )
      .map(([make, items, more]: any) => make(items.join(''), more)),
  }));
  let statedCount = 0;
  fc.assert(
    fc.property(group, fc.array(joined([...'abx'], 5), { minLength: 30, maxLength: 30 }), (content, rows) => {
      const tried = codecOf(schemaOf(rootOf(content)));
      for (const names of rows) {
        const xml = documentOf(
          [...names].map((name, index) => `<${name}>${index}</${name}>`.replace(/x/g, 'x:x')).join(''),
        );
        const { data } = tried.safeDecode(xml);
        if (data === undefined || !names.includes('x')) continue;
        expect(tried.encode(storedAndReversed(data))).toBe(xml);
        if (data.r['#order']) statedCount++;
      }
    }),
    runs(300),
  );
  expect(statedCount).toBeGreaterThan(20);
});
