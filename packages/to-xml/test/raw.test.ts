import { toXml } from '@bixml/to-xml';
import { XmlText } from '@bixml/to-xml/decorators';
import { xmlToTree } from 'bixml';
import fc from 'fast-check';
import { damage, joined, runs } from '../../../test/support/generators';
import { errorOf, nestedElements, outcomeOf } from '../../../test/support/outcomes';

const raw = (s, options) => toXml({ u: { s } }, { declaration: false, raw: ['s'], ...options });

test('raw text is written as it is spelled, and never indented', () => {
  const markup = `<b k='&#160;"'></b>\r\n<!--c--><?p ?d?><![CDATA[<]]> > &apos;`;
  expect(raw(markup, { indent: 1 })).toBe(`<u>\n <s>${markup}</s>\n</u>`);
});

test('it applies to all text of the elements that match, and to nothing else', () => {
  class Text {
    text = '<d/>';
  }
  XmlText()(Text.prototype, 'text');
  const s = ['<a/>', { '@k': '<', '@text': '<b/>', t: '<' }, { '@children': ['<c/>'] }, new Text(), ''];
  expect(raw(s, { cdata: ['s'] })).toBe('<u><s><a/></s><s k="&lt;"><b/><t>&lt;</t></s><s><c/></s><s><d/></s><s/></u>');
});

test.each([
  '<b>',
  'a</s><s>b',
  '</fragment><fragment>',
  'a & b',
  '&nbsp;',
  ']]>',
  '\0',
  '<?xml version="1.0"?>',
  '<?a?b\r\n?>',
])('%j is refused', (fragment) => {
  expect(errorOf(() => raw(['', fragment]))).toMatchObject({ code: 'MALFORMED', path: '/u/s/1' });
});

test('the other options hold inside it', () => {
  expect(raw('<b>\0</b>', { invalidCharacters: 'strip' })).toBe('<u><s><b></b></s></u>');
  expect(raw('<_x0041_ k="é">é</_x0041_>', { declaration: { encoding: 'ASCII' }, names: 'reversible' })).toContain(
    '<s><_x0041_ k="&#xE9;">&#xE9;</_x0041_></s>',
  );
  expect(raw(nestedElements(2), { maxDepth: 3 })).toContain('<a><a></a></a>');
  expect(errorOf(() => raw(nestedElements(3), { maxDepth: 3 })).code).toBe('TOO_DEEP');
  expect(raw('<p:a/>', { namespaces: { 'urn:p': 'p' } })).toBe('<u xmlns:p="urn:p"><s><p:a/></s></u>');
  expect(errorOf(() => raw('<p:a/>', { namespaces: {} }))).toMatchObject({ code: 'BAD_NAME', path: '/u/s' });
});

test('a text is taken exactly if the reader takes it', () => {
  const pieces = [
    'x',
    ' ',
    '<a/>',
    '<a k="v" l=\'&lt;\'>y</a >',
    '&amp;',
    '&#x41;',
    '<!--c-->',
    '<?p d?>',
    '<?p?>',
    '<![CDATA[d]]>',
  ];
  fc.assert(
    fc.property(joined(pieces, 3), damage, (good, change) => {
      const fragment = change(good);
      const isRead = outcomeOf(() => xmlToTree(`<s>${fragment}</s>`)).error === undefined;
      expect(outcomeOf(() => raw(fragment)).error === undefined).toBe(isRead);
    }),
    runs(2000),
  );
});
