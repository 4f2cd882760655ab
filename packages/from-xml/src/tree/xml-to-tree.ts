import {
  asBytes,
  BOOLEAN,
  checkOptions,
  DEFAULT_DEPTH,
  FIRST_POSITION,
  theOption,
  words,
  XmlError,
  type XmlRootNode,
} from '@bixml/core';
import { textOf } from '../bytes/byte-decoder';
import { falseUtf16LabelOf } from '../bytes/detect';
import { READ_RULES, readerSettings, type ReadOptions, type XmlInput } from '../options';
import { readDocument } from '../read/document-reader';
import type { Place } from '../read/events';
import { PositionedTreeBuilder } from './positions';
import { TreeBuilder } from './tree-builder';

export interface XmlToTreeOptions extends ReadOptions {
  /** Give each node a `position`, as in unist. Default: `false`. */
  positions?: boolean;
}

/** Decodes a document to an xast tree, which keeps order, white space, comments, instructions, CDATA and the DOCTYPE. */
export function xmlToTree(xml: XmlInput, options: XmlToTreeOptions = {}): XmlRootNode {
  checkOptions('xmlToTree', options, { ...READ_RULES, positions: BOOLEAN });
  if (options.encoding === undefined) refuseFalseUtf16(xml);
  const text = textOf(xml, options.encoding);
  const createBuilder = (place: Place): TreeBuilder =>
    options.positions ? new PositionedTreeBuilder(text, place) : new TreeBuilder();
  return readDocument(text, readerSettings(options, DEFAULT_DEPTH), createBuilder).root;
}

/**
 * XML 1.0 makes it an error to declare UTF-16 on 8-bit bytes. A value leaves the declaration out, so it can overlook that. A
 * tree keeps it, and overlooks only the `utf-16` that .NET writes into every string.
 */
function refuseFalseUtf16(xml: XmlInput): void {
  const bytes = asBytes(xml);
  const label = bytes && falseUtf16LabelOf(bytes);
  if (label === undefined) return;
  const reason = words`The declaration says ${label}, but the bytes are not; name their real encoding, such as utf-8, with ${theOption('encoding')}`;
  throw new XmlError('BAD_ENCODING', reason, FIRST_POSITION);
}
