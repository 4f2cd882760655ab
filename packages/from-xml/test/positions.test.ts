import { xmlToTree } from '@bixml/from-xml';
import fc from 'fast-check';
import { ordinaryDocument, runs } from '../../../test/support/generators';
import { outcomeOf } from '../../../test/support/outcomes';

const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];
const sourcesOf = (xml) =>
  nodesOf(xmlToTree(xml, { positions: true })).map(({ position }) =>
    xml.slice(position.start.offset, position.end.offset),
  );

test.each(['1.0', '1.1'])('each node of XML %s has the stretch that it is written in', (version) => {
  const prolog = [`<?xml version="${version}"?>`, '\r\n', '<!DOCTYPE a>'];
  const content = ['x &amp; y', '<b k="1"/>', '<![CDATA[c]]>', '<!--d-->', '<?e f?>'];
  const root = `<a>${content.join('')}</a >`;
  const xml = `\ufeff${prolog.join('')}${root}\n`;
  expect(sourcesOf(xml)).toEqual([xml, ...prolog, root, ...content, '\n']);
});

test('what comes out of an entity has the place of the reference', () => {
  const xml = '<!DOCTYPE a [<!ENTITY t "T"><!ENTITY m "<b>i</b>">]><a>x&t;y&m;z&m;</a>';
  expect(sourcesOf(xml).slice(3)).toEqual(['x&t;y', '&m;', '&m;', 'z', '&m;', '&m;']);
});

test('children fill their parent without gaps, and lines and columns agree with the offsets', () => {
  fc.assert(
    fc.property(ordinaryDocument, (xml) => {
      const tree = outcomeOf(() => xmlToTree(xml, { positions: true })).value;
      fc.pre(tree !== undefined);
      for (const { position, children = [] } of nodesOf(tree)) {
        for (const { line, column, offset } of [position.start, position.end]) {
          const lines = xml.slice(0, offset).split(/\r\n?|\n/);
          expect([line, column]).toEqual([lines.length, lines.at(-1).length + 1]);
        }
        children.slice(1).forEach((child, index) => expect(child.position.start).toEqual(children[index].position.end));
      }
      expect(JSON.stringify(tree, (key, value) => (key === 'position' ? undefined : value))).toBe(
        JSON.stringify(xmlToTree(xml)),
      );
    }),
    runs(200),
  );
});
