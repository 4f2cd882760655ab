import {
  DEFAULT_DEPTH,
  describe,
  explainStringOverflow,
  isNamespaceDeclaration,
  isRecord,
  whyTooDeep,
  XmlError,
} from '@bixml/core';
import { type WriteOptions, writerSettings, XmlWriter } from '@bixml/to-xml';
import { collectFaults, type Fault, listChoices, type Outcome, type Path, whyUnexpected } from '../faults';
import { Reader } from '../read/reader';
import { Scope } from '../scope';
import type { Shapes } from '../shape/shapes';
import { Draft, type Writing } from './draft';
import { draftElement } from './elements';
import { whyUnknown } from './unknown-keys';

export type XsdWriteOptions = Omit<WriteOptions, 'invalidCharacters'>;

/**
 * Writes a value in three passes: it is drafted, the drafts are validated by the very reader that validates documents,
 * and then they are written. So both directions have one set of rules, and what is written is what was checked.
 */
export function writeXml(shapes: Shapes, value: unknown, options: XsdWriteOptions): Outcome<string> {
  const run = new Run(shapes, options);
  return collectFaults(
    (report) => run.write(value, report),
    () => run.current?.path ?? [],
  );
}

class Run implements Writing {
  readonly scope = new Scope();
  current: Draft | undefined = undefined;
  /** The paths of the faults that drafting has found. Validation would only find their consequences. */
  private readonly reported = new Set<string>();
  private addFault: (fault: Fault) => void = () => {};

  constructor(
    readonly shapes: Shapes,
    private readonly options: XsdWriteOptions,
  ) {}

  write(value: unknown, addFault: (fault: Fault) => void): string {
    this.addFault = addFault;
    const root = this.draftRoot(value);
    if (root !== undefined) this.validate(root);
    if (root === undefined || this.reported.size > 0) return '';
    const writer = new XmlWriter(writerSettings(this.options, 'strict'));
    try {
      writer.declaration();
      this.emit(root, writer);
      return writer.take();
    } catch (error) {
      throw explainStringOverflow(error, 'write less in one document');
    }
  }

  begin(parent: Draft | undefined, steps: Path): Draft {
    const { maxDepth = DEFAULT_DEPTH } = this.options;
    this.current = new Draft(parent, steps);
    if (this.current.depth > maxDepth) throw new XmlError('TOO_DEEP', whyTooDeep(maxDepth));
    return this.current;
  }

  report(draft: Draft | undefined, reason: Fault['reason'], steps: Path = []): void {
    const path = [...(draft?.path ?? []), ...steps];
    this.reported.add(JSON.stringify(path));
    this.addFault({ code: 'BAD_VALUE', reason, path });
  }

  private draftRoot(value: unknown): Draft | undefined {
    const { fields } = this.shapes.document.content;
    const entries = isRecord(value) ? Object.entries(value).filter(([, root]) => root !== undefined) : [];
    const unknown = entries.filter(([key]) => !fields.has(key));
    for (const [key] of unknown) this.report(undefined, whyUnknown(key, [...fields.keys()]), [key]);
    if (unknown.length > 0) return undefined;
    if (entries.length !== 1) {
      const expected = `an object whose one key is ${listChoices([...fields.keys()].map(describe))}`;
      this.report(undefined, whyUnexpected(expected, value));
      return undefined;
    }
    const [key, content] = entries[0]!;
    const root = this.begin(undefined, [key]);
    draftElement(this, root, fields.get(key)!.leaves[0]!.element!, content);
    return root;
  }

  private validate(root: Draft): void {
    const excused = new Set(this.reported);
    const report = (_: unknown, reason: Fault['reason'], steps: Path = []): void => {
      const path = [...this.current!.path, ...steps];
      const isExcused = path.some((_, index) => excused.has(JSON.stringify(path.slice(0, index + 1))));
      if (!isExcused) this.report(this.current, reason, steps);
    };
    const reader = new Reader(
      { shapes: this.shapes, scope: new Scope(), decimals: 'string', report },
      { tokenStart: 0 },
    );
    const visit = (draft: Draft): void => {
      this.current = draft;
      reader.openElement(draft.name, draft.attributes, false);
      reader.frame.isBroken = draft.isIncomplete;
      for (const child of draft.children) {
        if (typeof child === 'string') reader.text(child);
        else visit(child);
        this.current = draft;
      }
      reader.closeElement();
    };
    visit(root);
  }

  private emit(draft: Draft, writer: XmlWriter): void {
    this.current = draft;
    writer.startElement(writer.nameOf(draft.name));
    const names = Object.keys(draft.attributes);
    for (const name of [
      ...names.filter(isNamespaceDeclaration),
      ...names.filter((name) => !isNamespaceDeclaration(name)),
    ]) {
      writer.attribute(writer.nameOf(name), draft.attributes[name]!);
    }
    if (draft.isInline) writer.keepInline();
    for (const child of draft.children) {
      if (typeof child === 'string') writer.text(child);
      else this.emit(child, writer);
    }
    writer.endElement();
  }
}
