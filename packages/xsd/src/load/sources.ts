import type { FileKind } from './file-builder';
import { type SchemaNode, tokenOf } from './node';
import { parseFile, textOfFile } from './parse';
import { failToFind, fileNamedBy, type Resolver, type SchemaFile } from './resolve';

/** What the first file holds: one schema, or a WSDL with all that its `wsdl:import`s bring. */
export interface Sources {
  /** The `wsdl:definitions` element of each WSDL, the first file's first. */
  wsdl: SchemaNode[];
  schemas: SchemaNode[];
}

/** Either kind of file is taken. `expected` is the one that errors speak of. */
export function loadSources(first: SchemaFile, resolve: Resolver | undefined, expected: FileKind): Sources {
  const sources: Sources = { wsdl: [], schemas: [] };
  /** It goes by text, since several locations can lead to one file. */
  const loaded = new Set<string>();
  const load = ({ file, content }: SchemaFile, kind: FileKind, isNamed: boolean): void => {
    const text = textOfFile(file, content);
    if (loaded.has(text)) return;
    loaded.add(text);
    const { wsdl, schemas } = parseFile(file, text, kind, isNamed);
    if (wsdl !== undefined) sources.wsdl.push(wsdl);
    sources.schemas.push(...schemas);
  };
  load(first, expected, false);
  // The list grows while it is walked.
  for (const root of sources.wsdl) {
    for (const node of root.children.filter(({ kind }) => kind === 'wsdl:import')) {
      const [location, namespace] = [tokenOf(node, 'location'), tokenOf(node, 'namespace')];
      if (!location) continue;
      const found = fileNamedBy(node, location, namespace, resolve);
      // An imported WSDL often imports the first one in turn, from an address that only the server knows.
      const isKnown = sources.wsdl.some((other) => other !== root && other.document.namespace === namespace);
      if (found !== undefined) load(found, 'WSDL', true);
      else if (!isKnown || namespace === root.document.namespace) failToFind(node, location);
    }
  }
  return sources;
}
