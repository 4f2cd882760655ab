/// <reference types="vite/client" />
import manifest from '../../../fixtures/samples/manifest.json';
import { create } from './page';

const ADDRESSES = import.meta.glob<string>(['../examples/*', '../../../fixtures/samples/*.xml'], {
  query: '?url',
  import: 'default',
  eager: true,
});

/** The page's own examples. The others are the project's fixtures. */
const FEATURES = [
  { name: 'article-with-markup', description: 'Inline markup, whose order plain JSON loses' },
  { name: 'dirty-feed', description: 'A slightly broken feed, which repair mends' },
  { name: 'order-with-schema', description: 'An order, converted and checked by its XML Schema' },
];

export function listExamples(select: HTMLSelectElement): void {
  const groups = new Map<string, HTMLOptGroupElement>();
  function add(label: string, { name, description }: { name: string; description: string }): void {
    if (!groups.has(label)) groups.set(label, select.appendChild(create('optgroup', { label })));
    groups.get(label)!.append(create('option', { title: description }, name));
  }
  for (const example of FEATURES) add('Things to try', example);
  for (const sample of manifest)
    add(sample.error ? 'Broken' : sample.tags.includes('document') ? 'Documents' : 'Rules', sample);
}

/** An example's document, and its schema if it has one. */
export function loadExample(name: string): Promise<File[]> {
  const files = Object.entries(ADDRESSES).filter(([path]) => path.includes(`/${name}.`));
  return Promise.all(
    files.map(async ([path, address]) => new File([await (await fetch(address)).blob()], path.split('/').at(-1)!)),
  );
}
