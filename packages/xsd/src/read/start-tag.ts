import { describe, internalize, isNamespaceDeclaration } from '@bixml/core';
import type { Attributes } from '@bixml/from-xml';
import { ANY_TYPE } from '../model/built-ins';
import type { Wildcard } from '../model/model';
import { declaredPrefix, expandedName, prefixOf } from '../model/names';
import { childNameOf } from '../shape/content';
import type { ChildName, Content, Leaf } from '../shape/shape';
import { readAttributes } from './attributes';
import type { Frame } from './frame';
import { listTypes, readInstanceAttributes } from './instance-attributes';
import { whyMisplaced, whyNotDeclared, whyUndeclaredPrefix } from './messages';
import { needPrefix } from './prefixes';
import type { Reading } from './reading';

/** A wildcard takes any name, so the names that one content model remembers must be bounded. */
const MOST_REMEMBERED_NAMES = 2048;

const NO_ATTRIBUTES: Attributes = {};

/** Finds an element's place in its parent and its type, and reads its attributes. */
export function readStartTag(
  reading: Reading,
  frame: Frame,
  written: string,
  attributes = NO_ATTRIBUTES,
  arePlain = true,
): void {
  const hasAttributes = attributes !== NO_ATTRIBUTES;
  if (hasAttributes && !arePlain) declarePrefixes(reading, attributes);
  frame.declaredUpTo = reading.scope.mark;
  frame.key = written;
  const child = lookUp(reading, frame.parent!.shape.content, written);
  const leaf = findLeaf(reading, frame, child);
  if (leaf?.element === undefined) beginUndeclared(reading, frame, child, leaf?.wildcard);
  else beginDeclared(reading, frame, leaf);
  if (!frame.isDeclared) needPrefix(reading, frame, prefixOf(written));
  const isChecked = leaf !== undefined && leaf.wildcard?.process !== 'skip';
  const hasType = isChecked && hasAttributes && readInstanceAttributes(reading, frame, attributes);
  if (!hasType && frame.shape.isAbstract) {
    reading.report(frame, `Expected ${listTypes(reading, frame.element!)}, since the element's own type is abstract`);
    frame.shape = reading.shapes.unchecked;
  } else if (!hasType && frame.element === undefined && leaf?.wildcard!.process === 'strict') {
    reading.report(frame, whyNotDeclared('element', child!));
  }
  frame.state = frame.shape.content.automaton.start;
  if (hasAttributes || frame.shape.attributes.required.length > 0) readAttributes(reading, frame, attributes);
}

function declarePrefixes({ scope, shapes }: Reading, attributes: Attributes): void {
  for (const name in attributes) {
    if (isNamespaceDeclaration(name)) scope.declare(declaredPrefix(name), shapes.sharedCopyOf(attributes[name]!));
  }
}

/** Resolves a child's name. The last result for that spelling is used again while its prefix means the same. */
function lookUp({ scope }: Reading, content: Content, written: string): ChildName | undefined {
  const { writtenNames } = content;
  const known = writtenNames.get(written);
  if (known !== undefined && scope.namespaceOf(known.prefix) === known.namespace) return known;
  const name = scope.resolve(written);
  if (name === undefined) return undefined;
  if (writtenNames.size === MOST_REMEMBERED_NAMES) writtenNames.clear();
  const child = childNameOf(content, name, prefixOf(written));
  writtenNames.set(internalize(written), child);
  return child;
}

/**
 * Moves the parent's content model on by this child, and returns the leaf that took it. A known child in a wrong place
 * is reported, but still gets its leaf, so that its own content can be checked.
 */
function findLeaf(reading: Reading, frame: Frame, child: ChildName | undefined): Leaf | undefined {
  const parent = frame.parent!;
  const step =
    child === undefined || parent.isNil ? null : parent.shape.content.automaton.step(parent.state, child.token);
  if (step !== null) {
    parent.state = step.state;
    return step.leaf;
  }
  const leaf = child?.field?.leaves[0];
  if (leaf !== undefined) setPlace(frame, leaf);
  if (child === undefined) reading.report(frame, whyUndeclaredPrefix(frame.key));
  else if (!parent.isBroken || child.token.leaves.size === 0) reading.report(frame, whyMisplaced(parent, child));
  parent.isBroken = true;
  return leaf;
}

/** Decides under which key of the parent the value goes. Inside content that is kept as written, the name stays. */
function setPlace(frame: Frame, { field }: Leaf): void {
  if (frame.keeper !== undefined) return;
  frame.isDeclared = true;
  frame.key = field!.key;
  if (!field!.isOrdered) frame.field = field;
}

function beginDeclared(reading: Reading, frame: Frame, leaf: Leaf): void {
  setPlace(frame, leaf);
  frame.element = leaf.element;
  frame.hasDefault = leaf.hasDefault;
  frame.shape = reading.shapes.ofLeaf(leaf);
  if (!frame.shape.isAnyType || frame.keeper !== undefined) return;
  frame.keeper = frame;
  frame.keptFrom = frame.declaredUpTo;
}

/** Starts an element that is kept as written. Either a wildcard takes it, or it has been reported as misplaced. */
function beginUndeclared(reading: Reading, frame: Frame, child: ChildName | undefined, wildcard?: Wildcard): void {
  const { shapes } = reading;
  if (frame.keeper === undefined) {
    frame.keeper = frame;
    frame.keptFrom = frame.mark;
    // As it is written, the name would be taken for that of a declared child.
    if (wildcard && frame.parent!.shape.content.fields.get(frame.key)?.isOrdered) frame.key = expandedName(child!);
  }
  if (wildcard === undefined || wildcard.process === 'skip') {
    frame.shape = shapes.unchecked;
    return;
  }
  frame.element = shapes.globalElement(child!);
  frame.hasDefault = frame.element?.default !== undefined;
  frame.shape = shapes.of(frame.element?.type ?? ANY_TYPE);
  if (frame.element?.isAbstract) reading.report(frame, `The element ${describe(child!.name)} is abstract`);
}
