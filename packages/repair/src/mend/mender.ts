import { skipSpace } from '@bixml/core';
import type { RepairSettings } from '../options';
import { findTagBoundary } from '../read/boundaries';
import { readLooseDeclaration } from '../read/declaration';
import { StartTagReader } from '../read/start-tag';
import type { Draft } from '../text/draft';
import { mendText, passCdata } from './character-data';
import type { MendContext, TokenOutcome } from './context';
import { mendEndTag } from './end-tag';
import { EntityUses } from './entity-uses';
import { MiscMender } from './misc';
import { OpenElements } from './open-elements';
import { Outside } from './outside';
import { Prolog } from './prolog';
import { mendStartTag, passPlainTag } from './start-tag';
import { TopLevelMender } from './top-level';
import { closeOwnKind, whyClosed } from './unclosed';

const COMMENT = '<!--';
const CDATA = '<![CDATA[';
const DOCTYPE = '<!DOCTYPE';

/** Goes through a document token by token, and hands each to the code that mends its kind. */
export class Mender implements MendContext {
  readonly elements = new OpenElements();
  readonly entityUses: EntityUses;
  private readonly outside: Outside;
  private readonly prolog: Prolog;
  private readonly topLevel: TopLevelMender;
  private readonly misc: MiscMender;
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
    this.topLevel = new TopLevelMender(this, this.outside, this.prolog);
    this.misc = new MiscMender(this);
  }

  /** Takes the first text of the input, which precedes a late declaration. */
  dropPreamble(text: string): void {
    this.draft.append(text);
    this.outside.drop(this.draft.text.length, 'Dropped what precedes the XML declaration');
    this.draft.copyMended();
  }

  /** Mends all the tokens that are whole. */
  mendTokens(): void {
    const { draft } = this;
    while (draft.index < draft.text.length) {
      const outcome = this.mendToken();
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
      const message = whyClosed(0, elements, 'at the end of the input');
      draft.mend('truncated', end, end, elements.closeFrom(0), message);
    }
    draft.copyMended();
  }

  private mendToken(): TokenOutcome {
    const { text, index } = this.draft;
    const isOutside = this.elements.depth === 0;
    if (this.isInCdata) return this.mendInsideCdata(isOutside);
    if (text[index] !== '<') return isOutside ? this.topLevel.mendText() : this.mendText();
    switch (text[index + 1]) {
      case '/':
        return isOutside ? this.topLevel.dropEndTag() : mendEndTag(this);
      case '?':
        return this.mendInstruction(isOutside);
      case '!':
        return this.mendExclamation(isOutside);
      default:
        return isOutside ? this.topLevel.mendStartTag() : this.mendChildTag();
    }
  }

  private mendText(): TokenOutcome {
    const { text, index } = this.draft;
    const firstNonSpace = text[skipSpace(text, index)];
    this.outside.rootHasContent ||= firstNonSpace !== undefined && firstNonSpace !== '<';
    return mendText(this);
  }

  private mendLessThan(): void {
    const { draft, outside } = this;
    if (this.elements.depth === 0) return outside.drop(draft.index + 1);
    draft.mend('markup', draft.index, draft.index + 1, '&lt;', 'Kept a "<" that starts no tag as text');
    draft.index++;
    outside.rootHasContent = true;
  }

  private mendChildTag(): TokenOutcome {
    if (!passPlainTag(this)) {
      const { text, index, isComplete, isXml11 } = this.draft;
      const tag = new StartTagReader(text, isComplete, isXml11).read(index);
      if (typeof tag === 'string') return tag;
      if (!closeOwnKind(this, tag.name)) mendStartTag(this, tag);
    }
    this.outside.rootHasContent = true;
    return 'done';
  }

  /** For `<?`, which starts a declaration or an instruction. */
  private mendInstruction(isOutside: boolean): TokenOutcome {
    const { draft } = this;
    const { text, index } = draft;
    if (findTagBoundary(text, index + 1) === -1 && !draft.isComplete) return 'unfinished';
    const declaration = readLooseDeclaration(text, index);
    if (declaration === undefined) return this.keepMisc(this.misc.passInstruction());
    if (isOutside) this.prolog.mendDeclaration(declaration);
    else if (!declaration.isClosed) return 'text';
    else {
      draft.mend('markup', index, declaration.end, '', 'Dropped an XML declaration inside the root element');
      draft.index = declaration.end;
    }
    return 'done';
  }

  /** For `<!`, which starts a comment, a CDATA section or a DOCTYPE. */
  private mendExclamation(isOutside: boolean): TokenOutcome {
    const { draft, outside } = this;
    const opening = draft.text.slice(draft.index, draft.index + CDATA.length);
    if (opening.startsWith(COMMENT)) return this.keepMisc(this.misc.mendComment());
    if (opening === DOCTYPE) return isOutside ? this.prolog.mendDoctype() : 'text';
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

  private keepMisc(outcome: TokenOutcome): TokenOutcome {
    if (outcome === 'done') this.prolog.keep();
    return outcome;
  }

  private mendInsideCdata(isOutside: boolean): TokenOutcome {
    this.isInCdata = !passCdata(this.draft, !isOutside);
    return this.isInCdata ? 'unfinished' : 'done';
  }
}
