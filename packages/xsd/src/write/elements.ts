// Turns a typed value into drafts. It judges only the value's keys and kinds; the reader then validates the drafts.
import { getOwn, isRecord, Numeral, XSI_NAMESPACE } from '@bixml/core';
import { whyUnexpected } from '../faults';
import { ANY_TYPE } from '../model/built-ins';
import type { Element, Name } from '../model/model';
import { listTypes } from '../read/instance-attributes';
import { TEXT, XSI_NIL, XSI_TYPE } from '../shape/keys';
import { hasTextKey, type JsonObject, type Shape, suitsDefaultNamespace } from '../shape/shape';
import { draftAttributes, isNil, setQualified, simpleTextOf } from './attributes';
import { orderedChildren } from './children';
import type { Draft, Writing } from './draft';
import { draftKeptContent, draftKeptElement } from './kept';
import { draftFreeText } from './keys';
import { declare, declarePrefixes, qualify } from './namespaces';

const TYPE_ATTRIBUTE: Name = { namespace: XSI_NAMESPACE, name: 'type' };

export function draftElement(writing: Writing, draft: Draft, element: Element, value: unknown): void {
  const { mark } = writing.scope;
  const object = value === null ? { [XSI_NIL]: true } : isRecord(value) ? value : undefined;
  if (object !== undefined) declarePrefixes(writing, draft, object, false);
  if (element.type === ANY_TYPE && value !== null) {
    nameElement(writing, draft, element, writing.shapes.unchecked);
    draftKeptContent(writing, draft, value);
  } else {
    const shape = shapeOf(writing, draft, element, object ?? {});
    if (shape !== undefined && object !== undefined) draftObject(writing, draft, element, shape, object);
    else if (shape?.isScalar) draftText(writing, draft, element, shape, value, []);
    else if (shape !== undefined) writing.report(draft, whyUnexpected('an object', value));
  }
  writing.scope.release(mark);
}

/** Follows `@xsi:type`, and names the element. The two go together, since each can change the default namespace. */
function shapeOf(writing: Writing, draft: Draft, element: Element, object: JsonObject): Shape | undefined {
  const { shapes } = writing;
  const key = getOwn(object, XSI_TYPE);
  const type =
    key === undefined ? element.type : [...shapes.typeKeys(element.type)].find(([, name]) => name === key)?.[0];
  const isNamed = key !== undefined && type !== undefined;
  if (isNamed && type.namespace === '') declare(writing, draft, '', '');
  nameElement(writing, draft, element, shapes.of(type ?? element.type));
  if (isNamed) setQualified(writing, draft, TYPE_ATTRIBUTE, qualify(writing, draft, type as Name));
  if (type !== undefined) return shapes.of(type);
  writing.report(draft, whyUnexpected(listTypes(writing, element), key), [XSI_TYPE]);
  // Validation skips the content of an element whose type it does not know.
  setQualified(writing, draft, TYPE_ATTRIBUTE, '');
  return undefined;
}

/** The root's namespace becomes the default one, unless the value says otherwise or its children are in none. */
function nameElement(writing: Writing, draft: Draft, element: Element, shape: Shape): void {
  const mayChoose = draft.parent === undefined && writing.scope.bindingOf('') === undefined;
  if (mayChoose && suitsDefaultNamespace(shape)) {
    declare(writing, draft, '', element.namespace);
  }
  draft.name = qualify(writing, draft, element);
}

function draftText(
  writing: Writing,
  draft: Draft,
  element: Element,
  shape: Shape,
  value: unknown,
  steps: string[],
): void {
  if (value === '' && element.default !== undefined) return;
  const text = simpleTextOf(writing, draft, shape.text!, value, steps);
  draft.children.push(
    typeof value === 'string' || value instanceof Numeral ? text : spellAsFixed(writing, element, text),
  );
}

/**
 * A number or a boolean has lost its spelling. If it is the element's fixed value, it gets the schema's, because
 * libxml2 compares the two as text, and would refuse `true` where the schema says `1`.
 */
function spellAsFixed({ shapes, scope }: Writing, element: Element, text: string): string {
  const { fixed } = element;
  return typeof fixed === 'string' && shapes.fixedCheck(element).holds(text, scope) ? fixed : text;
}

function draftObject(writing: Writing, draft: Draft, element: Element, shape: Shape, object: JsonObject): void {
  draftAttributes(writing, draft, shape, object);
  const text = getOwn(object, TEXT);
  if (shape.text === undefined) {
    if (hasTextKey(shape)) draftFreeText(writing, draft, object);
  } else if (text !== undefined) draftText(writing, draft, element, shape, text, [TEXT]);
  else if (!isNil(object) && element.default === undefined) {
    writing.report(draft, `The key "${TEXT}" is missing`, [TEXT]);
  }
  draft.isInline = shape.isMixed;
  draftChildren(writing, draft, shape, object);
}

function draftChildren(writing: Writing, draft: Draft, shape: Shape, object: JsonObject): void {
  const { automaton } = shape.content;
  let state = automaton.start;
  for (const child of orderedChildren(writing, draft, shape, object)) {
    if (typeof child === 'string') {
      draft.children.push(child);
      continue;
    }
    // One name can have several declarations in a content model, and the step tells which one holds here.
    const step = automaton.step(state, child.token);
    state = step?.state ?? state;
    const element = child.field && (step?.leaf.element ?? child.field.leaves[0]!.element);
    const inner = writing.begin(draft, child.steps);
    if (element === undefined) draftKeptElement(writing, inner, child.key, child.value);
    else draftElement(writing, inner, element, child.value);
  }
}
