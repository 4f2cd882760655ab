import { isNamespaceDeclaration, shorten, theOption, type Wording, words, type XmlError } from '@bixml/core';
import { isPageElement } from '../read/page-elements';
import type { StartTag } from '../read/start-tag';
import type { Draft } from '../text/draft';

/** An element after the root, which is being dropped. */
interface DroppedElement {
  name: string;
  /** How many elements of its name are open. */
  depth: number;
  /**
   * Set when an element with the root's name comes inside this one. If this one never closes, like `<br>`, the other was
   * really a second root, and the error is thrown at the end of the input.
   */
  secondRoot?: XmlError;
}

/** Drops what has no place outside the root. Where that may be the real data, it throws an error instead. */
export class Outside {
  /** The name of the root, once its start tag has been read. */
  rootName: string | undefined;
  rootHasContent = false;
  /** Whether the last thing read was dropped. A run of dropped tokens is one repair. */
  isDropping = false;
  private element: DroppedElement | undefined;

  constructor(private readonly draft: Draft) {}

  /** Drops the text from `draft.index` to `end`. With a `message` it is reported by itself, even within a run of dropped tokens. */
  drop(end: number, message?: string): void {
    const { draft } = this;
    const side = this.rootName === undefined ? 'precedes' : 'follows';
    if (message !== undefined || !this.isDropping)
      draft.report('outside', draft.index, message ?? `Dropped what ${side} the root element`);
    draft.replace(draft.index, end, '');
    draft.index = end;
    this.isDropping = true;
  }

  /** For a start tag after the root. */
  dropStartTag(tag: StartTag): void {
    const { name, end, isEmpty } = tag;
    const { element } = this;
    if (element === undefined) {
      if (name === this.rootName) throw this.secondRootError();
      if (!this.rootHasContent) throw this.falseRootError('is empty', name);
      if (isPageElement(this.rootName!) && looksLikeRoot(tag)) throw this.falseRootError('is HTML', name);
      if (!isEmpty) this.element = { name, depth: 1 };
    } else {
      if (name === this.rootName) element.secondRoot ??= this.secondRootError();
      if (name === element.name && !isEmpty) element.depth++;
    }
    this.drop(end, element === undefined ? `Dropped <${shorten(name)}>, which follows the root element` : undefined);
  }

  dropEndTag(name: string, end: number): void {
    if (name === this.element?.name && --this.element.depth === 0) this.element = undefined;
    this.drop(end);
  }

  finish(): void {
    if (this.element?.secondRoot !== undefined) throw this.element.secondRoot;
  }

  private secondRootError(): XmlError {
    const fault = `This is a second root <${shorten(this.rootName!)}>, which repair does not drop`;
    return this.errorHere(words`${fault}; to keep all roots, use ${theOption('multipleRoots')}`);
  }

  private falseRootError(suspicion: string, name: string): XmlError {
    const fault = `The root <${shorten(this.rootName!)}> ${suspicion}, so <${shorten(name)}> after it may be the real one`;
    return this.errorHere(
      words`${fault}; remove what precedes the document, or keep both with ${theOption('multipleRoots')}`,
    );
  }

  private errorHere(reason: Wording): XmlError {
    return this.draft.errorAt(this.draft.index, 'MALFORMED', reason);
  }
}

/** The roots of feeds, sitemaps and SOAP replies declare a namespace or a version. A script or a banner may do so too, but is HTML. */
function looksLikeRoot(tag: StartTag): boolean {
  if (isPageElement(tag.name)) return false;
  return tag.attributes.some(({ name }) => name === 'version' || isNamespaceDeclaration(name));
}
