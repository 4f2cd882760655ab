import { pathToFileURL } from 'node:url';
import { DEFAULT_DEPTH, getOwn, shorten, XmlError } from '@bixml/core';
import { decode, type ElementInSteps, NamespaceScope, type Step } from '@bixml/from-xml';

/** What an entry takes a name for. */
export type NameFamily = 'uri' | 'system' | 'public';

export interface CatalogEntry {
  kind: 'exact' | 'rewrite' | 'suffix' | 'delegate' | 'next';
  family: NameFamily | undefined;
  /** What it matches. */
  text: string;
  /** Where it leads, from `base`. */
  target: string;
  base: URL;
}

/** For each element that is an entry: its kind, the attribute with its target, its family, and the attribute that it matches by. */
const ENTRIES: Readonly<Record<string, [CatalogEntry['kind'], string, NameFamily?, string?]>> = {
  uri: ['exact', 'uri', 'uri', 'name'],
  system: ['exact', 'uri', 'system', 'systemId'],
  public: ['exact', 'uri', 'public', 'publicId'],
  rewriteURI: ['rewrite', 'rewritePrefix', 'uri', 'uriStartString'],
  rewriteSystem: ['rewrite', 'rewritePrefix', 'system', 'systemIdStartString'],
  uriSuffix: ['suffix', 'uri', 'uri', 'uriSuffix'],
  systemSuffix: ['suffix', 'uri', 'system', 'systemIdSuffix'],
  delegateURI: ['delegate', 'catalog', 'uri', 'uriStartString'],
  delegateSystem: ['delegate', 'catalog', 'system', 'systemIdStartString'],
  delegatePublic: ['delegate', 'catalog', 'public', 'publicIdStartString'],
  nextCatalog: ['next', 'catalog'],
};

/** The entries of one catalog, in their order. */
export function readCatalog(file: string, content: Uint8Array): CatalogEntry[] {
  const entries: CatalogEntry[] = [];
  const scope = new NamespaceScope();
  /** The base of each open element, unless that is foreign: of another namespace than the root, or inside such a one. */
  const bases: (URL | undefined)[] = [pathToFileURL(file)];
  let namespace: string | undefined;
  const select: Step = {
    open(element) {
      scope.open(element);
      const { local, uri } = scope.resolveElement(element.name);
      if (element.parent === undefined) {
        if (local !== 'catalog')
          throw new XmlError('BAD_VALUE', `Expected an OASIS catalog, but found <${shorten(element.name)}>`);
        namespace = uri;
      }
      const outer = bases.at(-1);
      const base = outer && uri === namespace ? baseOf(element, outer) : undefined;
      bases.push(base);
      if (base !== undefined) entries.push(...entryOf(local, element, base));
      element.isSkipped = true;
    },
    close(element) {
      bases.pop();
      scope.close(element);
    },
  };
  decode(content, { maxDepth: DEFAULT_DEPTH }, { select });
  return entries;
}

/** Names are compared in one spelling: a public identifier with single spaces, and a URI with only what a URI may hold. */
export function normalizeName(name: string, family: NameFamily | undefined): string {
  if (family === 'public') return name.trim().replace(/\s+/g, ' ');
  return name
    .replace(/[^!#-;=?-[\]_a-z~]+/g, encodeURIComponent)
    .replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase());
}

function baseOf({ attributes }: ElementInSteps, outer: URL): URL {
  const own = attributes?.['xml:base'] ?? '';
  return URL.canParse(own, outer.href) ? new URL(own, outer) : outer;
}

/** Gives nothing for an element that is no entry, or that lacks an attribute. */
function entryOf(name: string, { attributes = {} }: ElementInSteps, base: URL): CatalogEntry[] {
  const [kind, targetName = '', family, textName] = getOwn(ENTRIES, name) ?? [];
  const target = getOwn(attributes, targetName);
  const text = textName === undefined ? '' : attributes[textName];
  if (kind === undefined || target === undefined || text === undefined) return [];
  return [{ kind, family, text: normalizeName(text, family), target, base }];
}
