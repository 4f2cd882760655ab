import { join } from 'node:path';
import { compile, folderWith } from './support/project';

const PROGRAM = `
import { elements, fromXml, fromXmlStream, xmlToTree, type XmlElementNode, type XmlObject, type XmlValue } from 'bixml';
import type { Element, Nodes, Root } from 'xast';

interface Feed { rss: { title: string } }
export const title: string = fromXml<Feed>('').rss.title;
export const returned: XmlObject = {} as ReturnType<typeof fromXml>;
// @ts-expect-error Without a type argument, nothing is claimed.
export const unclaimed: Feed = fromXml('');
export const items: AsyncIterable<Feed> = fromXmlStream<Feed>('', { each: 'item' });
export const records: AsyncIterable<XmlValue> = {} as ReturnType<typeof fromXmlStream>;

declare const root: Root, element: Element, node: Nodes;
export const theirs: Element[] = [...elements(root), ...elements(element), ...elements(node)];
export const ours: XmlElementNode[] = [...elements(xmlToTree(''))];
// @ts-expect-error A value is no tree.
elements(fromXml(''));
`;

test('type arguments and the types of xast work in strict TypeScript', () => {
  expect(compile([join(folderWith({ 'use.mts': PROGRAM }), 'use.mts')])).toBe('');
});
