// OASIS XML Catalogs: https://www.oasis-open.org/committees/entity/spec.html. Only local files are ever opened.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { XmlError, type XmlElementNode } from '@bixml/core';
import { xmlToTree } from '@bixml/from-xml';
import { localNameOf } from '@bixml/xsd/engine';
import { localFileAt } from './local-file';

interface Entry {
  match: 'whole' | 'start' | 'end';
  text: string;
  target: string;
  base: URL;
}

/** For each kind of entry, how it matches, the attribute with what it matches, and the one with where that leads. */
const KINDS = new Map<string, [Entry['match'], string, string]>([
  ['uri', ['whole', 'name', 'uri']],
  ['system', ['whole', 'systemId', 'uri']],
  ['public', ['whole', 'publicId', 'uri']],
  ['rewriteURI', ['start', 'uriStartString', 'rewritePrefix']],
  ['rewriteSystem', ['start', 'systemIdStartString', 'rewritePrefix']],
  ['uriSuffix', ['end', 'uriSuffix', 'uri']],
  ['systemSuffix', ['end', 'systemIdSuffix', 'uri']],
]);

export class Catalog {
  /** The file that is being read, for errors. */
  current = '';
  private readonly entries: Entry[] = [];

  /** Reads a catalog and those that it points to. A missing one of those is passed over, as the standard asks. */
  load(first: string): void {
    const files = new Set([first]);
    // The set grows while it is walked.
    for (const file of files) {
      this.current = file;
      const root = xmlToTree(readFileSync(file)).children.find((node) => node.type === 'element')!;
      if (localNameOf(root.name) !== 'catalog') {
        throw new XmlError('BAD_VALUE', `Expected an OASIS catalog, but found <${root.name}>`);
      }
      this.addEntries(root, pathToFileURL(file), files);
    }
  }

  /** The file for a location or a namespace. An exact entry comes first, and then the one that matches most of it. */
  find(name: string): string | undefined {
    const matching = this.entries.filter(({ match, text }) =>
      match === 'whole' ? name === text : match === 'start' ? name.startsWith(text) : name.endsWith(text),
    );
    const files = matching
      .sort((one, other) => other.text.length - one.text.length)
      .map(({ match, text, target, base }) =>
        localFileAt(match === 'start' ? target + name.slice(text.length) : target, base),
      );
    return files.find((file) => file !== undefined);
  }

  private addEntries(element: XmlElementNode, outerBase: URL, files: Set<string>): void {
    const attribute = (name: string): string | undefined => element.attributes[name] ?? undefined;
    const ownBase = attribute('xml:base') ?? '';
    const base = URL.canParse(ownBase, outerBase.href) ? new URL(ownBase, outerBase) : outerBase;
    const [match, from = '', to = ''] = KINDS.get(localNameOf(element.name)) ?? [];
    const [text, target] = [attribute(from), attribute(to)];
    if (match !== undefined && text !== undefined && target !== undefined) {
      this.entries.push({ match, text, target, base });
    }
    // `nextCatalog` and the entries that delegate have this attribute.
    const other = attribute('catalog');
    const otherFile = other && localFileAt(other, base);
    if (otherFile) files.add(otherFile);
    for (const child of element.children) if (child.type === 'element') this.addEntries(child, base, files);
  }
}
