import { declareUtf8, readDoctype, shorten, withLineEndsOfXml10 } from '@bixml/core';
import type { LooseDeclaration } from '../read/declaration';
import { type LooseDoctype, readLooseDoctype } from '../read/doctype';
import type { MendContext, TokenOutcome } from './context';
import type { Outside } from './outside';

/** Mends the [prolog](https://www.w3.org/TR/xml/#NT-prolog) of a document, and under `multipleRoots` of each later one. */
export class Prolog {
  /** Whether the output of this document holds nothing but white space so far. */
  mayDeclare = true;
  /** Whether this document follows another. */
  isLater = false;
  private hasDoctype = false;
  private isStandalone = false;

  constructor(
    private readonly context: MendContext,
    private readonly outside: Outside,
    private readonly bytes: { readonly falseLabel: string | undefined },
  ) {}

  /** Whether a declaration, a DOCTYPE or an element here would start another document. */
  get isBetweenDocuments(): boolean {
    return this.context.settings.multipleRoots === true && this.outside.rootName !== undefined;
  }

  /** Starts another document if one can start here. Its prolog is held back, since the input may end before its root. */
  beginNextDocument(): void {
    if (!this.isBetweenDocuments) return;
    const { draft, entityUses } = this.context;
    draft.beginProvisional();
    draft.setVersion(false);
    entityUses.forget();
    this.outside.rootName = undefined;
    this.mayDeclare = this.isLater = true;
    this.hasDoctype = this.isStandalone = false;
  }

  /** For the declaration that was read at `draft.index`, outside the root. */
  mendDeclaration(declaration: LooseDeclaration): void {
    const { draft, entityUses, settings } = this.context;
    const { end, markup } = declaration;
    this.beginNextDocument();
    if (!this.mayDeclare) return this.outside.drop(end, 'Dropped an XML declaration that starts no document');
    const falseLabel = this.isLater ? undefined : this.bytes.falseLabel;
    if (!declaration.isWellFormed)
      draft.report('markup', draft.index, `Wrote the XML declaration as ${shorten(markup)}`);
    if (falseLabel !== undefined)
      draft.report('encoding', draft.index, `Declared UTF-8, since the bytes are not ${shorten(falseLabel)}`);
    draft.replace(draft.index, end, settings.isForUtf8 || falseLabel !== undefined ? declareUtf8(markup) : markup);
    draft.index = end;
    entityUses.entities.isXml11 = declaration.version === '1.1';
    draft.setVersion(entityUses.entities.isXml11);
    this.isStandalone = declaration.standalone === true;
    this.keep();
  }

  /** Mends the DOCTYPE at `draft.index`, outside the root. */
  mendDoctype(): TokenOutcome {
    const { draft } = this.context;
    const { index } = draft;
    const written = draft.text.slice(index);
    // A DOCTYPE that starts another document is read as XML 1.0, since that document has no declaration.
    const isXml11 = draft.isXml11 && !this.isBetweenDocuments;
    const doctype = readLooseDoctype(isXml11 ? withLineEndsOfXml10(written) : written, draft.isComplete, isXml11);
    // A DOCTYPE with no end is the reader's error, unless a whole document precedes it and no end tag follows. Then it was cut short.
    const followsRoot = this.outside.rootName !== undefined || this.isLater;
    if (doctype === undefined && (!draft.isComplete || (followsRoot && !written.includes('</')))) return 'unfinished';
    this.beginNextDocument();
    if (doctype !== undefined && (this.hasDoctype || this.outside.rootName !== undefined))
      this.outside.drop(index + doctype.length, 'Dropped a DOCTYPE that is not the first, or follows the root element');
    else this.keepDoctype(doctype ?? { length: written.length, edits: [] });
    return 'done';
  }

  /** The reader's grammar has the last word on the mended DOCTYPE, and learns its entities. */
  private keepDoctype({ length, edits }: LooseDoctype): void {
    const { draft, entityUses, settings } = this.context;
    const { index } = draft;
    const written = draft.text.slice(index, index + length);
    const mended =
      edits.map((edit, at) => written.slice(edits[at - 1]?.end ?? 0, edit.start) + edit.replacement).join('') +
      written.slice(edits.at(-1)?.end ?? 0);
    const context = {
      entities: entityUses.entities,
      isStandalone: this.isStandalone,
      offset: draft.outputOffsetOf(index),
      allowsEntities: settings.doctypeEntities ?? true,
    };
    draft.allowRestrictedBefore(index + length);
    // After an edit, a place in the mended text is none in the input, so the DOCTYPE as a whole is blamed.
    readDoctype(draft.isXml11 ? withLineEndsOfXml10(mended) : mended, context, (code, reason, at) =>
      draft.failAt(edits.length === 0 ? index + at : index)(code, reason),
    );
    for (const { start, message } of edits) draft.report('markup', index + start, message);
    draft.replace(index, index + length, mended);
    draft.index = index + length;
    this.hasDoctype = true;
    this.keep();
  }

  /** Notes that markup outside the root has been kept. */
  keep(): void {
    this.mayDeclare = this.outside.isDropping = false;
  }
}
