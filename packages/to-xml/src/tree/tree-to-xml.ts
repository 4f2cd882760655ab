import {
  checkOptions,
  declareUtf8,
  describe,
  explainStringOverflow,
  isBlank,
  isRecord,
  readDeclaration,
  XmlError,
} from '@bixml/core';
import { repertoireOf, WRITE_RULES, type WriteOptions, type WriterSettings, writerSettings } from '../write/settings';
import { isText, TreeWriter } from './tree-writer';

/** Writes an xast tree, or one element of it, as a document. It checks every node, so the result is never ill-formed. */
export function treeToXml(tree: { readonly type: string }, options: WriteOptions = {}): string {
  checkOptions('treeToXml', options, WRITE_RULES);
  const nodes = topLevelOf(tree);
  const [first, second] = nodes;
  const hasDeclaration = isRecord(first) && first.type === 'instruction' && first.name === 'xml';
  const settings = writerSettings({ ...options, declaration: options.declaration ?? false }, 'strict');
  try {
    if (!hasDeclaration) return write(nodes, 0, settings, '').xml;
    if (options.declaration === undefined) return writeUnderOwnDeclaration(nodes, first.value, settings);
    // The option replaces the tree's declaration, and the line end after it.
    const isLineEnd =
      isRecord(second) && second.type === 'text' && typeof second.value === 'string' && isBlank(second.value);
    return write(nodes, isLineEnd ? 2 : 1, settings, '').xml;
  } catch (error) {
    throw explainStringOverflow(error, 'write it in parts');
  }
}

function topLevelOf(tree: unknown): readonly unknown[] {
  if (isRecord(tree) && tree.type === 'element') return [tree];
  if (isRecord(tree) && tree.type === 'root' && Array.isArray(tree.children)) return tree.children;
  throw new XmlError(
    'BAD_VALUE',
    `The tree must be an xast node of the type "root" or "element", not ${describe(tree)}`,
  );
}

function write(
  nodes: readonly unknown[],
  start: number,
  settings: WriterSettings,
  declaration: string,
): { xml: string; hasWideCdata: boolean } {
  const separator = settings.indent !== '' && !nodes.slice(start).some(isText) ? '\n' : '';
  const trees = new TreeWriter(settings);
  trees.writer.declaration();
  if (declaration !== '') trees.writer.checkedMarkup(declaration + separator);
  trees.document(nodes, start, separator);
  return { xml: trees.writer.take(), hasWideCdata: trees.hasWideCdata };
}

/**
 * The result is a string, which will most likely be saved as UTF-8. So a legacy encoding stays only if the document can be
 * written in ASCII with the same nodes, which makes the declaration true either way. Otherwise it becomes UTF-8.
 */
function writeUnderOwnDeclaration(nodes: readonly unknown[], content: unknown, settings: WriterSettings): string {
  const markup = `<?xml ${typeof content === 'string' ? content : ''}?>`;
  const declaration = readDeclaration(markup, 0);
  if (declaration?.end !== markup.length) {
    throw new XmlError('BAD_VALUE', `The XML declaration is not well-formed: ${describe(content)}`, {
      path: '/children/0',
    });
  }
  if (repertoireOf(declaration) === 'ascii') {
    try {
      const { xml, hasWideCdata } = write(nodes, 1, { ...settings, repertoire: 'ascii' }, markup);
      if (!hasWideCdata) return xml;
    } catch (error) {
      if (!(error instanceof XmlError) || error.code !== 'BAD_CHARACTER') throw error;
    }
  }
  return write(
    nodes,
    1,
    { ...settings, repertoire: repertoireOf({ version: declaration.version }) },
    declareUtf8(markup),
  ).xml;
}
