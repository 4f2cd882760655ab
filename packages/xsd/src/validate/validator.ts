import { isBlank, trimSpace, type Wording } from '@bixml/core';
import type { Attributes, Handler, Place } from '@bixml/from-xml';
import { whyUnexpected } from '../faults';
import type { Shape } from '../shape/shape';
import { checkEndTag } from './end-tag';
import { OpenElement } from './open-element';
import { whyLeftOut } from './placement';
import { checkStartTag } from './start-tag';
import type { Validation } from './validation';

/** Takes the events of XML that is being read or written, checks them, and gives typed events to a consumer. */
export class Validator implements Handler {
  /** The innermost open element. Before and after the root, it stands for the document. */
  current: OpenElement;
  /** Text where none belongs. It may come in pieces, so it is reported at the next tag. */
  private strayText = '';

  /** `document` says which elements may be the root. */
  constructor(
    protected readonly validation: Validation,
    private readonly place: Pick<Place, 'tokenStart'>,
    document: Shape = validation.shapes.document,
  ) {
    this.current = new OpenElement(undefined, document);
  }

  /** How many characters it holds until the next tag. */
  get heldLength(): number {
    return this.current.text.length + this.strayText.length;
  }

  /** With `arePlain`, declarations among the attributes are not put in the scope. */
  openElement(written: string, attributes: Attributes | undefined, arePlain: boolean): void {
    const { validation, current: parent } = this;
    const { scope } = validation;
    if (this.strayText !== '') this.reportStrayText();
    const element = (parent.inner ??= new OpenElement(parent, parent.shape));
    element.reset(written, this.place.tokenStart, scope.mark);
    if (attributes !== undefined && !arePlain) scope.declareAll(attributes, validation.shapes.sharedCopyOf);
    element.declaredUpTo = scope.mark;
    element.name = parent.shape.content.writtenNames.lookUp(scope, written);
    const reason = validation.isLenient ? whyLeftOut(validation, element, attributes) : undefined;
    if (reason !== undefined) return this.leaveOut(element, reason, attributes);
    if (parent.text !== '' && parent.shape.text === undefined) this.passText();
    parent.hasChildren = true;
    checkStartTag(validation, (this.current = element), attributes);
  }

  closeElement(): void {
    const { validation, current } = this;
    if (this.strayText !== '') this.reportStrayText();
    checkEndTag(validation, current);
    validation.scope.release(current.mark);
    this.current = current.parent!;
  }

  wantsSpace(): boolean {
    const { shape, keeper, isNil } = this.current;
    if (shape.text !== undefined || shape.isMixed || shape.isEmpty) return true;
    return isNil === true || keeper !== undefined || this.strayText !== '';
  }

  text(value: string): void {
    const { current } = this;
    const { shape, isNil } = current;
    if (isNil !== true && (shape.text !== undefined || shape.isMixed)) {
      current.text = current.text === '' ? value : current.text + value;
    } else if (isNil === true || shape.isEmpty || this.strayText !== '' || !isBlank(value)) this.strayText += value;
    else if (current.keeper !== undefined) current.text += value;
  }

  cdata(value: string): void {
    this.text(value);
  }

  /** Only a lenient validation gets here. Its validator must keep the element's other events from this one. */
  protected leaveOut(element: OpenElement, _reason: Wording, _attributes: Attributes | undefined): void {
    this.validation.scope.release(element.mark);
  }

  private passText(): void {
    const { current } = this;
    this.validation.consumer.text(current, current.text);
    current.text = '';
    current.listed++;
  }

  private reportStrayText(): void {
    const { validation, current } = this;
    const found = trimSpace(this.strayText) || this.strayText;
    this.strayText = '';
    if (current.isBroken && !validation.isLenient) return;
    const expected = current.isNil
      ? 'no content beside xsi:nil'
      : current.shape.isEmpty
        ? 'no content'
        : 'only elements';
    current.isBroken ||= !validation.isLenient;
    validation.report(current, whyUnexpected(expected, found), [], found);
  }
}
