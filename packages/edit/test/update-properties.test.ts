import { resolveConvention } from '@bixml/core';
import { elements, formatXml, fromXml, toXml, updateXml, xmlToTree } from 'bixml';
import fc from 'fast-check';
import { awkwardText, ordinaryDocument, runs, unusualDocument } from '../../../test/support/generators';
import { outcomeOf } from '../../../test/support/outcomes';

/** Documents as people keep them: elements on lines, with comments, and few names so that there are lists. */
function lines(depth) {
  const name = fc.constantFrom('a', 'b', 'c');
  const attributes = fc.constantFrom('', '', ' k="1"', " k='2' l='3'", '\n   k="1"\n   m="4"', ' xml:space="preserve"');
  const gap = fc.constantFrom('\n', '\n  ', '\n  ', ' \r\n\n\t', '', ' ', ' <!--after-->\n  ', '\n  <!--above-->\n  ');
  const text = fc.constantFrom('1', '2', ' 3 ', '\n  <![CDATA[ 4 ]]>\n', '5<!--in-->6', '\n', ']]', '>');
  const children = () => fc.tuple(gap, fc.array(fc.tuple(lines(depth - 1), gap), { maxLength: 5 }));
  const content = depth === 0 ? text : fc.oneof(text, children(), children());
  return fc
    .tuple(name, attributes, fc.option(content))
    .map(([tag, list, inner]) =>
      inner === null ? `<${tag}${list} />` : `<${tag}${list}>${[inner].flat(3).join('')}</${tag}>`,
    );
}

const document = fc
  .tuple(fc.constantFrom('', '\ufeff', '\n'), fc.oneof(ordinaryDocument, unusualDocument, lines(2), lines(3)))
  .map((parts) => parts.join(''))
  .filter((xml) => outcomeOf(() => xmlToTree(xml)).error === undefined);

const OWN_KEYS = { attributesKey: '%', textKey: '%text', cdataKey: '%cdata' };
const options = fc.record(
  {
    convention: fc.constantFrom('xml2js', 'fast-xml-parser', 'xmltodict', OWN_KEYS),
    trim: fc.constant(false),
    ignoreAttributes: fc.constant(true),
  },
  { requiredKeys: [], noNullPrototype: true },
);
const shape = fc.constantFrom(
  {},
  {},
  { ordered: true },
  { ordered: ['*'] },
  { arrays: true, empty: null },
  { cdata: true },
);

/** Under the convention of xml2js, an element named `_` cannot be told from text. */
const canBeRead = (xml, { convention }) => convention !== 'xml2js' || !xml.includes('<_');

test("a document's own value changes nothing", () => {
  fc.assert(
    fc.property(document, options, shape, (xml, given, chosenShape) => {
      fc.pre(canBeRead(xml, given));
      expect(updateXml(xml, fromXml(xml, { ...given, ...chosenShape }), given)).toBe(xml);
    }),
    runs(1000),
  );
});

const pick = (list, number) => list[number % list.length];
const isObject = (value) => typeof value === 'object' && value !== null;
const namesIn = (element) => Object.keys(element).filter((key) => /^[^@#$%_]/.test(key));

/** Each element that is an object. */
function objectsIn(element, keys) {
  if (!isObject(element)) return [];
  const entries = (element[keys.childrenKey] ?? []).filter(isObject);
  const children = [element, ...entries].flatMap((holder) => namesIn(holder).flatMap((name) => holder[name]));
  return [element, ...children.flatMap((child) => objectsIn(child, keys))];
}

/** The list to change in an element, and a function that makes an entry for it. */
function listIn(element, keys, number) {
  if (keys.childrenKey in element)
    return [element[keys.childrenKey], (value) => (number % 3 || isObject(value) ? { b: value } : value)];
  const name = pick([...namesIn(element), 'added'], number);
  return [(element[name] = Object.hasOwn(element, name) ? [element[name]].flat() : []), (value) => value];
}

const copyOf = (value) => JSON.parse(JSON.stringify(value));
const CHANGES = [
  ({ list, number }) => list.splice(number % (list.length || 1), 1),
  ({ list }) => list.splice(0),
  ({ list }) => list.reverse(),
  ({ list, entryOf, number, text }) => list.splice(number % (list.length + 1), 0, entryOf(text)),
  ({ list, entryOf, number, text }) => list.splice(number % (list.length + 1), 1, entryOf(text)),
  ({ list, entryOf, number, text }) =>
    list.splice(number % (list.length + 1), 0, copyOf(pick(list, number >> 3) ?? entryOf(text))),
  ({ list, entryOf, text }) => list.push(entryOf({ a: [{ c: text }, null], b: 1 })),
  ({ element, keys, text }) => keys.childrenKey in element || (element[keys.textKey] = text),
  ({ element, keys }) => delete element[keys.textKey],
  ({ element, keys, number, text }) => {
    const [name, value] = pick(
      [
        ['k', text],
        ['n', text],
        ['k', undefined],
        ['xml:space', 'preserve'],
        ['xml:space', undefined],
      ],
      number,
    );
    if (keys.attributesKey === undefined) element[keys.attributePrefix + name] = value;
    else (element[keys.attributesKey] ??= {})[name] = value;
  },
];
const number = fc.noBias(fc.nat(1e6));
const changes = fc.array(fc.tuple(fc.constantFrom(...CHANGES), number, number, awkwardText), {
  minLength: 1,
  maxLength: 4,
});

function hasChildInsideText(xml) {
  const letterOf = ({ type, value }) =>
    type === 'element' ? 'e' : /text|cdata/.test(type) && /[^ \t\r\n]/.test(value) ? 't' : '';
  return [...elements(xmlToTree(xml))].some(({ children }) => /te+t/.test(children.map(letterOf).join('')));
}

test('a changed value comes back as it would from toXml', () => {
  let compared = 0;
  fc.assert(
    fc.property(
      document,
      options,
      fc.constantFrom(false, false, true, ['*']),
      changes,
      (xml, given, ordered, chosen) => {
        // Without attributes, a value cannot say that space is to be preserved. Nor can toXml write U+0001.
        fc.pre(
          canBeRead(xml, given) && !(given.ignoreAttributes && xml.includes('xml:space')) && !xml.includes('&#1;'),
        );
        const { convention } = given;
        const keys = resolveConvention(convention ?? 'zend');
        const value = fromXml(xml, { ...given, ordered });
        const [[rootName, root]] = Object.entries(value);
        const objects = objectsIn(isObject(root) ? root : (value[rootName] = { [keys.textKey]: root }), keys);
        for (const [change, place, number, text] of chosen) {
          const element = pick(objects, place);
          const [list, entryOf] = listIn(element, keys, number >> 6);
          change({ element, keys, list, entryOf, number, text });
        }
        const updated = outcomeOf(() => updateXml(xml, value, given));
        if (updated.error !== undefined)
          return expect([updated.error.code, hasChildInsideText(xml)]).toEqual(['BAD_VALUE', true]);
        const dataOf = (text) => fromXml(text, { ...given, xmlns: false });
        expect(dataOf(updated.value)).toEqual(dataOf(toXml(value, { convention })));
        expect(updateXml(updated.value, value, given)).toBe(updated.value);
        compared++;
      },
    ),
    runs(2000),
  );
  expect(compared).toBeGreaterThan(1700);
});

test('@children gives the order of the elements', () => {
  const namesOf = (xml) => xmlToTree(xml).children[0].children.flatMap((node) => node.name ?? []);
  fc.assert(
    fc.property(lines(2), fc.array(fc.constantFrom('a', 'b', 'c')), (xml, names) => {
      const [root] = Object.keys(fromXml(xml));
      expect(namesOf(updateXml(xml, { [root]: { '@children': names.map((name) => ({ [name]: '1' })) } }))).toEqual(
        names,
      );
    }),
    runs(300),
  );
});

test('formatting changes only layout, and nothing more the second time', () => {
  const withoutLayout = (xml) => xml.replace(/(?<=^\ufeff?|>)[ \t\r\n\x85\u2028]+(?=<|$)/g, '');
  const orderedValue = (xml) => JSON.stringify(fromXml(xml, { ordered: true }));
  fc.assert(
    fc.property(document, fc.constantFrom(0, 2, '\t'), (xml, indent) => {
      const formatted = formatXml(xml, { indent });
      expect(withoutLayout(formatted)).toBe(withoutLayout(xml));
      expect(orderedValue(formatted)).toBe(orderedValue(xml));
      expect(formatXml(formatted, { indent })).toBe(formatted);
    }),
    runs(1000),
  );
});
