import {
  checkOptions,
  DEFAULT_DEPTH,
  describe,
  hasMethod,
  withoutRepairAdvice,
  wordingOf,
  words,
  XmlError,
  type XmlRootNode,
} from '@bixml/core';
import { readDocument, readerSettings, TreeBuilder } from '@bixml/from-xml';
import { treeToXml } from '@bixml/to-xml';
import { checkDocument, EDIT_RULES, type EditXmlOptions } from './options';
import type { Original } from './original';
import { Printer } from './printer';
import { readOriginal } from './recorder';

/**
 * Reads a document as a tree, lets `edit` change that tree in place, and returns the document with those changes. What was not
 * changed stays as it is written.
 *
 * @example editXml("<a b='1' />", (tree) => { for (const a of elements(tree)) a.attributes.b = '2'; }) // "<a b='2' />"
 * @throws XmlError if the document is not well-formed, or would not be after the edit.
 */
export function editXml(xml: string, edit: (tree: XmlRootNode) => unknown, options: EditXmlOptions = {}): string {
  checkDocument('editXml', xml);
  if (typeof edit !== 'function') throw new XmlError('BAD_VALUE', `The edit must be a function, not ${describe(edit)}`);
  checkOptions('editXml', options, EDIT_RULES);
  const original = readOriginal(xml, readerSettings(options, DEFAULT_DEPTH));
  if (hasMethod(edit(original.tree), 'then'))
    throw new XmlError(
      'BAD_VALUE',
      'The edit has returned a promise, but must be done when it returns; await what it needs before calling editXml',
    );
  // Writing the tree checks all its nodes, so the printer can trust them. Characters are left to the printer,
  // since an XML 1.1 document may already hold some that cannot be written.
  treeToXml(original.tree, { maxDepth: options.maxDepth, invalidCharacters: 'replace' });
  const edited = new Printer(original).document();
  if (edited === xml) return xml;
  if (original.hasPrologChanged()) return keepingMeaning(original, edited, options);
  readResult(edited, options);
  return edited;
}

/**
 * What was written under one DOCTYPE and version of XML can mean something else under another. If any of it does, all that could
 * is written anew.
 */
function keepingMeaning(original: Original, edited: string, options: EditXmlOptions): string {
  const respelled = new Printer(original, { distrustsProlog: true }).document();
  const meant = JSON.stringify(readResult(respelled, options));
  try {
    return JSON.stringify(readResult(edited, options)) === meant ? edited : respelled;
  } catch (error) {
    if (error instanceof XmlError) return respelled;
    throw error;
  }
}

/** Pieces that are each well-formed need not be so together: taking `<b/>` out of `]]<b/>>` leaves `]]>`. */
export function readResult(xml: string, options: EditXmlOptions): XmlRootNode {
  try {
    return readDocument(xml, readerSettings(options, DEFAULT_DEPTH), () => new TreeBuilder()).root;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const { code, path = '/', excerpt } = error;
    // The line would be one of a text that the caller never gets. Repair is no help either, so that advice is left out.
    const reason = withoutRepairAdvice(wordingOf(error));
    throw new XmlError(code, words`The edited document cannot be read. ${reason}`, { path, excerpt });
  }
}
