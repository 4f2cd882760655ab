import { explainStringOverflow, isNamespaceDeclaration, whyTooDeep, XmlError } from '@bixml/core';
import { type WriteOptions, writerSettings, XmlWriter } from '@bixml/to-xml';
import { collectFaults, type Fault, type Outcome, type Path } from '../faults';
import { Scope } from '../scope';
import type { Shapes } from '../shape/shapes';
import { Draft, type Writing } from './draft';
import { draftRoot } from './root';
import { validateDrafts } from './validate';

export type XsdWriteOptions = Omit<WriteOptions, 'invalidCharacters'>;

/**
 * Writes a value in three passes: it is drafted, the drafts are validated by the very reader that validates documents,
 * and then they are written. So both directions have one set of rules, and what is written is what was checked.
 */
export function writeXml(shapes: Shapes, value: unknown, options: XsdWriteOptions): Outcome<string> {
  const settings = writerSettings(options, 'strict');
  let current: Draft | undefined;

  const emit = (draft: Draft, writer: XmlWriter): void => {
    current = draft;
    writeStartTag(draft, writer);
    for (const child of draft.children) {
      if (typeof child === 'string') writer.text(child);
      else emit(child, writer);
    }
    writer.endElement();
  };

  const write = (addFault: (fault: Fault) => void): string => {
    const faulty: Path[] = [];
    const writing: Writing = {
      shapes,
      scope: new Scope(),
      begin(parent, steps) {
        current = new Draft(parent, steps);
        if (current.depth > settings.maxDepth) throw new XmlError('TOO_DEEP', whyTooDeep(settings.maxDepth));
        return current;
      },
      report(draft, reason, steps = []) {
        const path = [...(draft?.path ?? []), ...steps];
        faulty.push(path);
        addFault({ code: 'BAD_VALUE', reason, path });
      },
    };
    const root = draftRoot(writing, value);
    if (root !== undefined) validateDrafts(writing, root, [...faulty]);
    if (root === undefined || faulty.length > 0) return '';
    const writer = new XmlWriter(settings);
    try {
      writer.declaration();
      emit(root, writer);
      return writer.take();
    } catch (error) {
      throw explainStringOverflow(error, 'write less in one document');
    }
  };

  return collectFaults(write, () => current?.path ?? []);
}

function writeStartTag({ name, attributes, isInline }: Draft, writer: XmlWriter): void {
  writer.startElement(writer.nameOf(name));
  const names = Object.keys(attributes);
  const others = names.filter((other) => !isNamespaceDeclaration(other));
  for (const attribute of [...names.filter(isNamespaceDeclaration), ...others]) {
    writer.attribute(writer.nameOf(attribute), attributes[attribute]!);
  }
  if (isInline) writer.keepInline();
}
