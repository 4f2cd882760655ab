/// <reference types="vite/client" />
import manifest from '../../../fixtures/samples/manifest.json';

const ADDRESSES = import.meta.glob<string>('../../../fixtures/samples/*.xml', {
  query: '?url',
  import: 'default',
  eager: true,
});

export function listExamples(select: HTMLSelectElement): void {
  const groups = new Map<string, HTMLOptGroupElement>();
  for (const { name, description, tags, error } of manifest) {
    const label = error ? 'Broken' : tags.includes('document') ? 'Documents' : 'Rules';
    if (!groups.has(label))
      groups.set(label, select.appendChild(Object.assign(document.createElement('optgroup'), { label })));
    groups.get(label)!.append(Object.assign(new Option(name), { title: description }));
  }
}

export async function loadExample(name: string): Promise<File> {
  const response = await fetch(ADDRESSES[`../../../fixtures/samples/${name}.xml`]!);
  return new File([await response.blob()], `${name}.xml`);
}
