import { findIllegalCharacter, setOwn, whyIllegal, type Wording } from '@bixml/core';
import type { Attributes } from '@bixml/from-xml';
import type { Path } from '../faults';
import type { Scope } from '../scope';
import type { Shapes } from '../shape/shapes';

/**
 * An element as it is to be written. A value first becomes a tree of these, so that the root can declare just the
 * namespaces that turn out to be used.
 */
export class Draft {
  name = '';
  readonly attributes: Attributes = {};
  readonly children: (Draft | string)[] = [];
  /** Whether white space inside it would be data, so that it must not be indented. */
  isInline = false;
  /** Whether a missing child has been reported, so that its content is known not to fit the model. */
  isIncomplete = false;
  readonly depth: number;

  /** `steps` lead from the parent's value to this one. */
  constructor(
    readonly parent: Draft | undefined,
    private readonly steps: Path,
  ) {
    this.depth = parent === undefined ? 0 : parent.depth + 1;
    parent?.children.push(this);
  }

  get path(): Path {
    return [...(this.parent?.path ?? []), ...this.steps];
  }

  get root(): Draft {
    return this.parent?.root ?? this;
  }

  setAttribute(name: string, text: string): void {
    setOwn(this.attributes, name, text);
  }
}

/** What the parts of the writer share while they draft one document. */
export interface Writing {
  shapes: Shapes;
  scope: Scope;
  /** Starts a child, unless it lies too deep. */
  begin(parent: Draft | undefined, steps: Path): Draft;
  /** Reports a fault in an element, or with `steps`, in one of its keys. */
  report(draft: Draft | undefined, reason: Wording, steps?: Path): void;
}

/** Reports a character that XML cannot carry. */
export function checkCharacters(writing: Writing, draft: Draft, text: string, steps: Path): string {
  const index = findIllegalCharacter(text);
  if (index !== -1) writing.report(draft, whyIllegal(text, index), steps);
  return text;
}
