import { explainStringOverflow } from '@bixml/core';
import { writerSettings, XmlWriter } from '@bixml/to-xml';
import { asFaultError, type Fault, FaultList, type Outcome } from '../faults';
import { declarationOf } from '../model/names';
import { Scope } from '../scope';
import type { Shape } from '../shape/shape';
import type { Shapes } from '../shape/shapes';
import { createWalk, type XsdWriteOptions } from './create-walk';

/** Writes a whole document, with all the schema's prefixes declared on its root. */
export function writeXml(shapes: Shapes, value: unknown, options: XsdWriteOptions, document?: Shape): Outcome<string> {
  const late = new Map<string, string>();
  const outcome = attempt(shapes, value, options, late, document);
  // A name in the value may use a prefix that the root turned out to declare only further on.
  return outcome.result === undefined && late.size > 0 ? attempt(shapes, value, options, late, document) : outcome;
}

function attempt(
  shapes: Shapes,
  value: unknown,
  options: XsdWriteOptions,
  late: Map<string, string>,
  document: Shape | undefined,
): Outcome<string> {
  const list = new FaultList();
  let formCount = 0;
  // A mistyped key is the likeliest cause of whatever else is wrong, so faults of form come first.
  const onFault = (fault: Fault, isOfForm: boolean): void => {
    list.add(fault);
    if (isOfForm) list.faults.splice(formCount++, 0, list.faults.pop()!);
  };
  const scope = new Scope();
  for (const [prefix, uri] of late) scope.declareForGood(prefix, uri);
  const writer = new XmlWriter(writerSettings(options, 'strict'));
  const { walk, output } = createWalk(shapes, options, { writer, scope, onFault, late }, document);
  return list.outcomeOf(() => {
    try {
      writer.declaration();
      walk.start(value);
      while (!walk.isDone) walk.step();
      const xml = writer.take();
      if (late.size === 0 || output.isStopped) return xml;
      const added = [...late].map(
        ([prefix, uri]) => ` ${writer.nameOf(declarationOf(prefix)).text}="${writer.escaper.attribute(uri)}"`,
      );
      return xml.slice(0, output.endOfRootDeclarations) + added.join('') + xml.slice(output.endOfRootDeclarations);
    } catch (error) {
      const advice = 'write less in one document, or write it in chunks with encodeStream';
      throw asFaultError(explainStringOverflow(error, advice), walk.level.pathTo());
    }
  });
}
