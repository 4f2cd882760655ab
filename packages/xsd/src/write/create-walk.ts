import type { WriteOptions, XmlWriter } from '@bixml/to-xml';
import type { Fault, FaultPlace, Path } from '../faults';
import { checkKeys } from '../keys/key-checker';
import type { Scope } from '../scope';
import type { Shape } from '../shape/shape';
import type { Shapes } from '../shape/shapes';
import type { OpenElement } from '../validate/open-element';
import { Validation } from '../validate/validation';
import { Validator } from '../validate/validator';
import { Namer } from './namer';
import { XmlOutput } from './output';
import { Walk } from './walk';
import type { Writing } from './writing';

export interface XsdWriteOptions extends Omit<WriteOptions, 'invalidCharacters'> {
  namespaces?: Readonly<Record<string, string>>;
  keys?: boolean;
}

/** What one writing is to do. The writer may have elements open, whose declarations are then in the scope. */
export interface WritingPlan {
  writer: XmlWriter;
  scope: Scope;
  /** `isOfForm` is for a wrong key or kind in the value, as opposed to what the validator finds. */
  onFault(fault: Fault, isOfForm: boolean): void;
  /** See `Namer`. Only without it may a list be a source. */
  late?: Map<string, string>;
}

/** Joins a walk over a value, the validator, and the writer. */
export function createWalk(
  shapes: Shapes,
  options: XsdWriteOptions,
  { writer, scope, onFault, late }: WritingPlan,
  document: Shape = shapes.document,
): { walk: Walk; output: XmlOutput } {
  const output = new XmlOutput(writer);
  /** What the validator finds at or below a fault of form is only a consequence of it. */
  const faulty: Path[] = [];

  function placeOf({ depth }: OpenElement, steps: Path): FaultPlace {
    let { level } = walk;
    while (level.depth > depth) level = level.parent!;
    return { path: level.pathTo(steps) };
  }

  function add(fault: Fault): void {
    output.isStopped = true;
    if (!faulty.some((start) => start.every((step, index) => step === fault.path[index]))) onFault(fault, false);
  }

  const writing: Writing = {
    shapes,
    scope,
    namer: new Namer(shapes.schema, scope, options.namespaces, late),
    takesSources: late === undefined,
    report(level, reason, steps) {
      const path = level.pathTo(steps);
      output.isStopped = true;
      faulty.push(path);
      onFault({ code: 'BAD_VALUE', reason, path }, true);
    },
  };
  const validation = new Validation(shapes, scope, { placeOf, add });
  validation.consumer = output;
  if (options.keys) checkKeys(validation);
  const walk = new Walk(writing, new Validator(validation, { tokenStart: 0 }, document), options.maxDepth);
  return { walk, output };
}
