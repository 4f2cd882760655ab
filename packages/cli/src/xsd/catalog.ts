// OASIS XML Catalogs: https://www.oasis-open.org/committees/entity/spec.html. Only local files are ever opened.
import { readFileSync } from 'node:fs';
import { type CatalogEntry, type NameFamily, normalizeName, readCatalog } from './catalog-file';
import { localFileAt } from './local-file';

const KINDS = ['exact', 'rewrite', 'suffix', 'delegate'];
const URN_PREFIX = /^urn:publicid:/i;
/** How a public identifier is spelled in a URN (RFC 3151). An escape such as `%2F` stands for its character. */
const IN_URN: Readonly<Record<string, string>> = { '+': ' ', ':': '//', ';': '::' };

/** Finds the file for a location or a namespace, as the sections 7.1.2 and 7.2.2 of the standard say. */
export class Catalog {
  private readonly entriesByFile = new Map<string, CatalogEntry[]>();
  private readonly firstFiles: string[] = [];

  /** `onBroken` hears of a catalog that another points to, and that cannot be read. That one is passed over. */
  constructor(private readonly onBroken: (file: string, error: unknown) => void) {}

  /** Adds a catalog, after those that are there. It throws if that cannot be read. */
  add(file: string, content: Uint8Array): void {
    this.entriesByFile.set(file, readCatalog(file, content));
    this.firstFiles.push(file);
  }

  /** A schema does not say whether a name is a URI, a system identifier or a public one, so entries for all three count. */
  find(name: string): string | undefined {
    if (!URN_PREFIX.test(name)) return this.search(name, this.firstFiles, ['uri', 'system', 'public'], new Set());
    const publicId = name
      .replace(URN_PREFIX, '')
      .replace(/[+:;]|%(?:2[357BF]|3[ABF])/gi, (part) => IN_URN[part] ?? decodeURIComponent(part));
    return this.search(publicId, this.firstFiles, ['public'], new Set());
  }

  /** Goes through the files and their next catalogs, depth first. `visited` ends any circle. */
  private search(name: string, files: string[], given: NameFamily[], visited: Set<string>): string | undefined {
    let families = given;
    const upcoming = files.toReversed();
    for (let file = upcoming.pop(); file !== undefined; file = upcoming.pop()) {
      const visit = `${families} ${file}`;
      if (visited.has(visit)) continue;
      visited.add(visit);
      const entries = this.entriesOf(file);
      const matching = entries.filter((entry) => families.includes(entry.family!) && matches(entry, name));
      const best = matching.sort((one, other) => rankOf(one) - rankOf(other) || other.text.length - one.text.length)[0];
      if (best !== undefined) {
        if (best.kind !== 'delegate') return fileFor(best, name);
        const delegates = matching.filter((entry) => rankOf(entry) === rankOf(best));
        const delegated = families.filter((family) => delegates.some((entry) => entry.family === family));
        const found = this.search(name, catalogsOf(delegates), delegated, visited);
        if (found !== undefined) return found;
        // What has been delegated is sought nowhere else.
        families = families.filter((family) => !delegated.includes(family));
      }
      upcoming.push(...catalogsOf(entries.filter(({ kind }) => kind === 'next')).reverse());
    }
    return undefined;
  }

  private entriesOf(file: string): CatalogEntry[] {
    try {
      if (!this.entriesByFile.has(file)) this.entriesByFile.set(file, readCatalog(file, readFileSync(file)));
    } catch (error) {
      this.entriesByFile.set(file, []);
      this.onBroken(file, error);
    }
    return this.entriesByFile.get(file)!;
  }
}

function matches({ kind, family, text }: CatalogEntry, given: string): boolean {
  const name = normalizeName(given, family);
  return kind === 'exact' ? name === text : kind === 'suffix' ? name.endsWith(text) : name.startsWith(text);
}

/** Within a file it goes kind by kind, with public identifiers last. Within a kind, the entry that matches most wins. */
function rankOf({ kind, family }: CatalogEntry): number {
  return KINDS.indexOf(kind) + (family === 'public' ? KINDS.length : 0);
}

function fileFor({ kind, family, text, target, base }: CatalogEntry, name: string): string | undefined {
  return localFileAt(kind === 'rewrite' ? target + normalizeName(name, family).slice(text.length) : target, base);
}

function catalogsOf(entries: readonly CatalogEntry[]): string[] {
  return entries.flatMap(({ target, base }) => localFileAt(target, base) ?? []);
}
