import { isName, isNamespaceDeclaration } from '@bixml/core';
import { NAME_BYTES } from '@bixml/from-xml';
import { NameTable, PathName } from '../bytes/names';
import { doubt } from '../doubt';

/** An element or an attribute at one path. Only one element is open at a path at a time, so this holds its state too. */
export class XmlName extends PathName<XmlName> {
  /** The levels below the root. The document itself has -1. */
  readonly depth: number;
  readonly isDeclaration: boolean;
  /** The parent of its attributes, which keeps their names apart from those of its children. */
  attributes: XmlName | undefined = undefined;
  /** In a stream, whether the patterns make it a record. */
  isRecord: boolean | undefined = undefined;

  /** Whether its `{` has been written. */
  isObject = false;
  lastChild: XmlName | undefined = undefined;
  /** Whether the last child has repeated, so that a list is open. */
  isInList = false;
  /** Where the output has the first value under the last key. */
  valueStart = 0;
  /** Whether a child's name has come back after another. */
  hasReturned = false;
  /** Where its own entries start among the runs and the waiting text of all open elements. */
  firstRun = 0;
  textStart = 0;
  /** While its parent is regrouped, the first run of this name that is still to be moved. */
  nextRun = -1;

  constructor(
    text: string,
    readonly parent: XmlName | undefined,
  ) {
    super(text);
    this.depth = parent === undefined ? -1 : parent.depth + 1;
    this.isDeclaration = isNamespaceDeclaration(text);
  }

  get path(): string[] {
    return this.parent === undefined ? [] : [...this.parent.path, this.text];
  }
}

export class XmlNames extends NameTable<XmlName> {
  /** The parent of the roots. */
  readonly document = new XmlName('', undefined);

  constructor() {
    // Under `xml:space` text is not trimmed, and the short way always trims.
    super(NAME_BYTES, (text, parent) => (isName(text) && text !== 'xml:space' ? new XmlName(text, parent) : doubt()));
  }
}
