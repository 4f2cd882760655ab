import { skipSpaceOfVersion } from '@bixml/core';
import { readEndTag } from '../read/end-tag';
import { StartTagReader } from '../read/start-tag';
import type { MendContext, TokenOutcome } from './context';
import type { Outside } from './outside';
import type { Prolog } from './prolog';
import { mendStartTag } from './start-tag';

const BYTE_ORDER_MARK = '\ufeff';

/** Mends text and tags where no element is open. */
export class TopLevelMender {
  constructor(
    private readonly context: MendContext,
    private readonly outside: Outside,
    private readonly prolog: Prolog,
  ) {}

  /** Only white space is kept here, and a byte-order mark where a document starts. */
  mendText(): TokenOutcome {
    const { outside, prolog } = this;
    const { draft, settings } = this.context;
    const { text, index } = draft;
    if (text[index] === BYTE_ORDER_MARK) {
      prolog.beginNextDocument();
      if (prolog.mayDeclare && (settings.multipleRoots || draft.outputOffsetOf(index) === 0)) draft.index++;
    }
    if (!outside.isDropping) draft.index = skipSpaceOfVersion(text, draft.index, draft.isXml11);
    if (draft.index > index) return 'done';
    const next = text.slice(index + 1).search(/[<\ufeff]/);
    outside.drop(next === -1 ? text.length : index + 1 + next);
    return 'done';
  }

  /** The tag opens a root, unless the document has had its root. */
  mendStartTag(): TokenOutcome {
    const { context, outside, prolog } = this;
    const { draft } = context;
    // An element that starts another document is read as XML 1.0, since that document has no declaration.
    const isXml11 = draft.isXml11 && !prolog.isBetweenDocuments;
    const tag = new StartTagReader(draft.text, draft.isComplete, isXml11).read(draft.index);
    if (typeof tag === 'string') return tag;
    prolog.beginNextDocument();
    if (outside.rootName !== undefined) outside.dropStartTag(tag);
    else {
      outside.rootName = tag.name;
      prolog.keep();
      draft.endProvisional(true);
      mendStartTag(context, tag);
    }
    return 'done';
  }

  dropEndTag(): TokenOutcome {
    const { text, index, isXml11 } = this.context.draft;
    const tag = readEndTag(text, index, isXml11);
    if (typeof tag === 'string') return tag;
    this.outside.dropEndTag(tag.name, tag.end);
    return 'done';
  }
}
