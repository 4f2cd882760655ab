import type { Position } from '@bixml/core';
import type { State } from '../automaton/state';
import type { Path } from '../faults';
import type { Element, KeyConstraint } from '../model/model';
import { pathOfChild } from '../shape/keys';
import type { ChildName, Field, Leaf, Shape } from '../shape/shape';
import type { Tally } from './tally';

/**
 * What the validator knows of an element. There is one for each depth, which all elements there use in turn, so a
 * consumer must copy what it wants to keep. The one without a parent stands for the document.
 */
export class OpenElement {
  /** 0 for the root. */
  readonly depth: number;
  inner: OpenElement | undefined = undefined;

  // Its start tag.
  written = '';
  /** `undefined` if its prefix is not declared. */
  name: ChildName | undefined = undefined;
  start = 0;
  /** The line and column of `start`, once they have been needed. */
  position: Position | undefined = undefined;
  /** The scope's marks before and after its declarations. */
  mark = 0;
  declaredUpTo = 0;

  // Its place in the value.
  key = '';
  /** The parent's field that takes it. Without one, its key is its name as written. */
  field: Field | undefined = undefined;
  /** Whether it is in `@children`. */
  isListed = false;
  /** Its index there, or among the children of its field. */
  index = 0;
  /** The outermost element that is kept as written, if this one is that or lies inside it. */
  keeper: OpenElement | undefined = undefined;

  // What the schema says of it.
  declaration: Element | undefined = undefined;
  constraints: KeyConstraint[] | undefined = undefined;
  hasDefault = false;
  /** Whether `xsi:type` has chosen its shape. */
  hasType = false;
  /** `undefined` without an `xsi:nil`. */
  isNil: boolean | undefined = undefined;

  // Its content so far.
  state: State<Leaf>;
  tally: Tally | undefined = undefined;
  /** How many entries `@children` has. */
  listed = 0;
  /** The text since the start tag or the last child. */
  text = '';
  hasChildren = false;
  /** Whether it has an attribute that makes even a simple value an object. */
  isObject = false;
  /** Whether a fault in the content has been reported. Those that follow from it would tell nothing new. */
  isBroken = false;

  constructor(
    readonly parent: OpenElement | undefined,
    public shape: Shape,
  ) {
    this.depth = parent === undefined ? -1 : parent.depth + 1;
    this.state = shape.content.automaton.states.start;
  }

  reset(written: string, start: number, mark: number): void {
    this.written = this.key = written;
    this.start = start;
    this.mark = mark;
    this.keeper = this.parent!.keeper;
    this.position = this.field = this.declaration = this.constraints = this.isNil = undefined;
    this.isListed = this.hasDefault = this.hasType = this.hasChildren = this.isObject = this.isBroken = false;
    this.listed = 0;
    this.text = '';
    this.tally?.reset();
  }

  get path(): Path {
    const { parent, key, field, index, isListed } = this;
    if (parent === undefined) return [];
    return [...parent.path, ...pathOfChild(key, isListed || field?.repeats ? index : undefined, isListed)];
  }
}
