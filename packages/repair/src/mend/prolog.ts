import { declareUtf8, findTokenEnd, readDoctype, shorten, withLineEndsOfXml10 } from '@bixml/core';
import type { LooseDeclaration } from '../read/declaration';
import type { Context, Outcome } from './context';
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
    private readonly context: Context,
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

  /** Has the reader's grammar judge the DOCTYPE at `draft.index`, outside the root. Nothing in it is mended. */
  checkDoctype(): Outcome {
    const { draft, entityUses, settings } = this.context;
    const { text, index } = draft;
    const found = findTokenEnd(text, index);
    // A DOCTYPE with no end is the reader's error, unless a whole document precedes it and no end tag follows. Then it was cut short.
    const followsRoot = this.outside.rootName !== undefined || this.isLater;
    if (found === -1 && (!draft.isComplete || (followsRoot && !text.includes('</', index)))) return 'unfinished';
    const end = found === -1 ? text.length : found;
    this.beginNextDocument();
    if (found !== -1 && (this.hasDoctype || this.outside.rootName !== undefined)) {
      this.outside.drop(end, 'Dropped a DOCTYPE that is not the first, or follows the root element');
      return 'done';
    }
    const context = {
      entities: entityUses.entities,
      isStandalone: this.isStandalone,
      offset: draft.outputOffsetOf(index),
      allowsEntities: settings.doctypeEntities ?? true,
    };
    const written = text.slice(index, end);
    const doctype = draft.isXml11 ? withLineEndsOfXml10(written) : written;
    draft.keepStrictly(end, () => {
      readDoctype(doctype, context, (code, reason, at) => draft.failAt(index + at)(code, reason));
    });
    draft.index = end;
    this.hasDoctype = true;
    this.keep();
    return 'done';
  }

  /** Notes that markup outside the root has been kept. */
  keep(): void {
    this.mayDeclare = this.outside.isDropping = false;
  }
}
