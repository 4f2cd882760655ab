import { editXml } from '@bixml/edit';
import { listFixtures } from '@bixml/fixtures';
import { decodeXmlBytes, elements, treeToXml, xmlToTree } from 'bixml';
import fc from 'fast-check';
import { awkwardText, ordinaryDocument, runs, unusualDocument } from '../../../test/support/generators';
import { outcomeOf } from '../../../test/support/outcomes';

const document = fc
  .tuple(fc.constantFrom('', '\ufeff', '\n'), fc.oneof(ordinaryDocument, unusualDocument))
  .map((parts) => parts.join(''))
  .filter((xml) => outcomeOf(() => xmlToTree(xml)).error === undefined);

test('no edit gives the input', () => {
  fc.assert(
    fc.property(document, (xml) => expect(editXml(xml, () => {})).toBe(xml)),
    runs(500),
  );
});

test.each(listFixtures())('a new attribute is all that changes in $name', ({ bytes, encoding }) => {
  const xml = decodeXmlBytes(bytes, { encoding });
  const result = editXml(xml, (tree) => (elements(tree).next().value.attributes.added = 'x'));
  expect(result.split(/ added=["']x["']/)).toHaveLength(2);
  expect(result.replace(/ added=["']x["']/, '')).toBe(xml);
});

const pick = (list, number) => list[number % list.length];
const takeOut = (list, number) => list.splice(number % (list.length || 1), 1);
const putIn = (list, number, nodes) => list.splice(number % (list.length + 1), 0, ...nodes);

/** Each gets two parents, either of which may be the tree itself, a number and a text. */
const EDITS = [
  (parent, _, number) => takeOut(parent.children, number),
  (from, to, number) => putIn(to.children, number >> 4, takeOut(from.children, number)),
  (from, to, number) => putIn(to.children, number >> 4, from.children.slice(number % 3, 3)),
  (parent) => parent.children.reverse(),
  (parent, _, number, value) =>
    putIn(parent.children, number, [{ type: pick(['text', 'text', 'cdata', 'comment'], number >> 4), value }]),
  (parent, _, number, value) =>
    putIn(parent.children, number, [{ type: 'element', name: 'n', attributes: { value }, children: [] }]),
  (parent, _, number, value) => Object.assign(pick(parent.children, number) ?? {}, { value }),
  (parent) => (parent.name = 'renamed'),
  ({ attributes = {} }, _, number, value) => (attributes[pick([...Object.keys(attributes), 'added'], number)] = value),
  ({ attributes = {} }, _, number) => delete attributes[pick(Object.keys(attributes), number)],
  (parent) => (parent.attributes = Object.fromEntries(Object.entries(parent.attributes ?? {}).reverse())),
];
const number = fc.noBias(fc.nat(1e6));
const edits = fc.array(fc.tuple(fc.constantFrom(...EDITS), number, number, number, awkwardText), {
  minLength: 1,
  maxLength: 4,
});

test('after any edits, the result has the tree that treeToXml gives of the edited tree', () => {
  let compared = 0;
  fc.assert(
    fc.property(document, edits, (xml, chosen) => {
      let tree;
      const result = outcomeOf(() =>
        editXml(xml, (given) => {
          const parents = [(tree = given), ...elements(given)];
          for (const [edit, from, to, ...rest] of chosen) edit(pick(parents, from), pick(parents, to), ...rest);
        }),
      );
      const whole = outcomeOf(() => treeToXml(tree));
      // The edit may leave alone a control character of XML 1.1, which treeToXml cannot write.
      if (whole.error !== undefined) return expect(result.error !== undefined || xml.includes('&#1;')).toBe(true);
      if (result.error !== undefined) return expect(result.error.message).toMatch(/cannot be read.*\]\]>/);
      expect(JSON.stringify(xmlToTree(result.value))).toBe(JSON.stringify(xmlToTree(whole.value)));
      compared++;
    }),
    runs(2000),
  );
  expect(compared).toBeGreaterThan(800);
});
