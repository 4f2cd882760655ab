import { skipSpace } from '@bixml/core';
import type { RepairSettings } from '../options';
import { findTagBoundary, readLooseDeclaration } from '../read/declaration';
import { skipSpaceOfVersion } from '../read/space';
import { StartTagReader } from '../read/start-tag';
import type { Draft } from '../text/draft';
import { mendText, passCdata, passToEnd } from './character-data';
import type { Context, Outcome } from './context';
import { mendEndTag, nameOpenElements, readEndTag } from './end-tag';
import { EntityUses } from './entity-uses';
import { InstructionReader, mendComment } from './misc';
import { OpenElements } from './open-elements';
import { Outside } from './outside';
import { Prolog } from './prolog';
import { mendStartTag } from './start-tag';

const BYTE_ORDER_MARK = '\ufeff';
const COMMENT = '<!--';
const CDATA = '<![CDATA[';
const DOCTYPE = '<!DOCTYPE';

/** Goes through a document token by token, and hands each to the code that mends its kind. */
export class Mender implements Context {
  readonly elements = new OpenElements();
  readonly entityUses: EntityUses;
  private readonly outside: Outside;
  private readonly prolog: Prolog;
  private readonly instructions: InstructionReader;
  /** A CDATA section can be of any length, so it is passed on in pieces and not held as one token. */
  private isInCdata = false;

  constructor(
    readonly draft: Draft,
    readonly settings: RepairSettings,
    bytes: { readonly falseLabel: string | undefined },
  ) {
    this.entityUses = new EntityUses(settings);
    this.outside = new Outside(draft);
    this.prolog = new Prolog(this, this.outside, bytes);
    this.instructions = new InstructionReader(draft);
  }

  /** Takes the first text of the input, which precedes a late declaration. */
  dropPreamble(text: string): void {
    this.draft.append(text);
    this.outside.drop(this.draft.text.length, 'Dropped what precedes the XML declaration');
    this.draft.discardMended();
  }

  /** Mends all the tokens that are whole. */
  mendTokens(): void {
    const { draft } = this;
    while (draft.index < draft.text.length) {
      const outcome = this.elements.depth > 0 ? this.mendContent() : this.mendOutsideRoot();
      if (outcome === 'unfinished') return;
      if (outcome === 'text') this.mendLessThan();
    }
  }

  /** Mends what the end of the input has cut short. */
  finish(): void {
    const { draft, elements, outside } = this;
    const end = draft.text.length;
    outside.finish();
    if (outside.rootName === undefined && !this.prolog.isLater)
      draft.failAt(end)('MALFORMED', 'The input has no element, so there is nothing to repair');
    if (draft.index < end) {
      const token = draft.text[draft.index] === '&' ? 'a reference' : 'markup';
      draft.mend('truncated', draft.index, end, '', `Dropped ${token} that the end of the input cuts short`);
      draft.index = end;
    }
    if (outside.rootName === undefined) {
      draft.report('truncated', end, 'Dropped the start of a last document, which has no element');
      draft.endProvisional(false);
    }
    if (elements.depth > 0) {
      if (this.isInCdata) draft.mend('truncated', end, end, ']]>', 'Closed a CDATA section at the end of the input');
      const message = `Closed ${nameOpenElements(elements.names)} at the end of the input`;
      draft.mend('truncated', end, end, elements.closeFrom(0), message);
    }
    draft.copyMended();
  }

  /** [content](https://www.w3.org/TR/xml/#NT-content) */
  private mendContent(): Outcome {
    const { draft, outside } = this;
    const { text, index } = draft;
    if (this.isInCdata) return (this.isInCdata = !passCdata(draft)) ? 'unfinished' : 'done';
    if (text[index] !== '<') {
      outside.rootHasContent ||= (text[skipSpace(text, index)] ?? '<') !== '<';
      return mendText(this);
    }
    const second = text[index + 1];
    if (second === '/') return mendEndTag(this);
    if (second === '?') return this.mendInstruction();
    return second === '!' ? this.mendExclamation() : this.mendStartTag();
  }

  private mendOutsideRoot(): Outcome {
    const { draft, outside } = this;
    const { text, index } = draft;
    if (this.isInCdata) return this.dropCdata();
    if (text[index] !== '<') return this.dropText();
    const second = text[index + 1];
    if (second === '?') return this.mendInstruction();
    if (second !== '/') return second === '!' ? this.mendExclamation() : this.mendStartTag();
    const tag = readEndTag(this);
    if (typeof tag === 'string') return tag;
    outside.dropEndTag(tag.name, tag.end);
    return 'done';
  }

  private mendLessThan(): void {
    const { draft, outside } = this;
    if (this.elements.depth === 0) return outside.drop(draft.index + 1);
    draft.mend('markup', draft.index, draft.index + 1, '&lt;', 'Kept a "<" that starts no tag as text');
    draft.index++;
    outside.rootHasContent = true;
  }

  private mendStartTag(): Outcome {
    const { draft, outside, prolog } = this;
    const isOutside = this.elements.depth === 0;
    // An element that starts another document is read as XML 1.0, since that document has no declaration.
    const isXml11 = draft.isXml11 && !(isOutside && prolog.isBetweenDocuments);
    const tag = new StartTagReader(draft.text, draft.isComplete, isXml11).read(draft.index);
    if (typeof tag === 'string') return tag;
    if (!isOutside) outside.rootHasContent = true;
    else {
      prolog.beginNextDocument();
      if (outside.rootName !== undefined) {
        outside.dropStartTag(tag);
        return 'done';
      }
      outside.rootName = tag.name;
      prolog.keep();
      draft.endProvisional(true);
    }
    mendStartTag(this, tag);
    return 'done';
  }

  /** For `<?`, which starts a declaration or an instruction. */
  private mendInstruction(): Outcome {
    const { draft } = this;
    const { text, index } = draft;
    const isOutside = this.elements.depth === 0;
    if (findTagBoundary(text, index + 1) === -1 && !draft.isComplete) return 'unfinished';
    const declaration = readLooseDeclaration(text, index);
    if (declaration === undefined) return this.keepMisc(this.instructions.pass());
    if (isOutside) this.prolog.mendDeclaration(declaration);
    else if (!declaration.isClosed) return 'text';
    else {
      draft.mend('markup', index, declaration.end, '', 'Dropped an XML declaration inside the root element');
      draft.index = declaration.end;
    }
    return 'done';
  }

  /** For `<!`, which starts a comment, a CDATA section or a DOCTYPE. */
  private mendExclamation(): Outcome {
    const { draft, outside } = this;
    const isOutside = this.elements.depth === 0;
    const opening = draft.text.slice(draft.index, draft.index + CDATA.length);
    if (opening.startsWith(COMMENT)) return this.keepMisc(mendComment(draft));
    if (opening === DOCTYPE) return isOutside ? this.prolog.checkDoctype() : 'text';
    if (opening !== CDATA)
      return [COMMENT, CDATA, DOCTYPE].some((word) => word.startsWith(opening)) ? 'unfinished' : 'text';
    this.isInCdata = true;
    if (isOutside) outside.drop(draft.index + CDATA.length);
    else {
      outside.rootHasContent = true;
      draft.index += CDATA.length;
    }
    return 'done';
  }

  private keepMisc(outcome: Outcome): Outcome {
    if (outcome === 'done') this.prolog.keep();
    return outcome;
  }

  /** Outside the root only white space is kept, and a byte-order mark where a document starts. */
  private dropText(): Outcome {
    const { draft, outside, prolog, settings } = this;
    const { text, index } = draft;
    if (text[index] === BYTE_ORDER_MARK) {
      prolog.beginNextDocument();
      if (prolog.mayDeclare && (settings.multipleRoots || draft.outputOffsetOf(index + 1) === 1)) draft.index++;
    }
    if (!outside.isDropping) draft.index = skipSpaceOfVersion(text, draft.index, draft.isXml11);
    if (draft.index > index) return 'done';
    const next = text.slice(index + 1).search(/[<\ufeff]/);
    outside.drop(next === -1 ? text.length : index + 1 + next);
    return 'done';
  }

  private dropCdata(): Outcome {
    const { draft } = this;
    const { text, index } = draft;
    const end = text.indexOf(']]>', index);
    this.isInCdata = end === -1;
    if (end === -1) passToEnd(draft);
    else draft.index = end + ']]>'.length;
    draft.replace(index, draft.index, '');
    return this.isInCdata ? 'unfinished' : 'done';
  }
}
