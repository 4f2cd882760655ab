import { treeToXml } from '@bixml/to-xml';
import { errorOf, nestedValue } from '../../../test/support/outcomes';

const element = (name, children = [], attributes = {}) => ({ type: 'element', name, attributes, children });
const root = (...children) => ({ type: 'root', children });
const text = (value) => ({ type: 'text', value });
const declaration = (encoding) => ({ type: 'instruction', name: 'xml', value: `version="1.0" encoding="${encoding}"` });

test('an element alone is a document, and indentation spares text', () => {
  expect(treeToXml(element('a', [element('b', [element('c'), text('<')], { d: '"', e: null })]), { indent: 1 })).toBe(
    '<a>\n <b d="&quot;"><c/>&lt;</b>\n</a>',
  );
});

test('a legacy encoding stays only where it is true of the string', () => {
  expect(treeToXml(root(declaration('latin1'), element('a', [text('é')])))).toBe(
    '<?xml version="1.0" encoding="latin1"?><a>&#xE9;</a>',
  );
  expect(treeToXml(root(declaration('latin1'), element('é')))).toBe('<?xml version="1.0" encoding="UTF-8"?><é/>');
});

test.each([
  ['no tree', 'x', 'BAD_VALUE'],
  ['no root', root(), 'BAD_VALUE'],
  ['two roots', root(element('a'), element('a')), 'BAD_VALUE'],
  ['text outside the root', root(text('x'), element('a')), 'BAD_VALUE'],
  ['a bad name', element('a b'), 'BAD_NAME'],
  ['a bad attribute name', element('a', [], { 'b="1" c': '' }), 'BAD_NAME'],
  ['a child that is null', element('a', [null]), 'BAD_VALUE'],
  ['an unknown node', element('a', [{ type: 'raw', value: '<' }]), 'BAD_VALUE'],
  ['a comment that ends early', element('a', [{ type: 'comment', value: '--><b/><!--' }]), 'BAD_VALUE'],
  ['a late declaration', root(element('a'), declaration('UTF-8')), 'BAD_NAME'],
  ['a declaration that ends early', root(declaration('UTF-8"?><b c="'), element('a')), 'BAD_VALUE'],
  [
    'a subset that ends early',
    root({ type: 'doctype', name: 'a', internalSubset: ']><b/><!--' }, element('a')),
    'BAD_VALUE',
  ],
  ['100,000 levels', nestedValue(100_000, (inner) => element('a', [inner])), 'TOO_DEEP'],
])('%s is refused', (_, tree, code) => {
  expect(errorOf(() => treeToXml(tree)).code).toBe(code);
});

test('a cycle is refused with its path', () => {
  const tree = element('a');
  tree.children.push(tree);
  expect(errorOf(() => treeToXml(root(tree)))).toMatchObject({ code: 'CYCLE', path: '/children/0/children/0' });
});
