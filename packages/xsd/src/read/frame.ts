import { setOwn } from '@bixml/core';
import type { State } from '../automaton/automaton';
import type { Path } from '../faults';
import type { Element } from '../model/model';
import type { Binding } from '../scope';
import { ATTRIBUTES, CHILDREN } from '../shape/keys';
import { type Field, hasChildList, type JsonObject, type Leaf, type Shape } from '../shape/shape';

/** An open element, and its value so far. There is one frame for each depth, which all elements there use in turn. */
export class Frame {
  readonly root: Frame;
  /** The frame for this one's children, once there has been a child. */
  inner: Frame | undefined = undefined;
  /** The offset of the start tag. */
  start = 0;
  /** The scope's mark before this element's declarations. */
  mark = 0;
  /** The scope's mark after them. */
  declaredUpTo = 0;
  key = '';
  /** The field that takes the value. Without one, it goes into `@children`. */
  field: Field | undefined = undefined;
  /** Whether its key comes from the schema. Otherwise it is the name as written. */
  isDeclared = false;
  element: Element | undefined = undefined;
  state: State<Leaf>;
  /** The outermost element that is kept as written, if this one is that or lies inside it. */
  keeper: Frame | undefined = undefined;
  /**
   * Only for a keeper: the scope's mark from which on declarations stay on the element that has them. Earlier ones are
   * copied to the keeper if its content needs them.
   */
  keptFrom = 0;
  hasDefault = false;
  isNil = false;
  hasChildren = false;
  /** Whether a fault in the content has been reported. Those that follow from it would tell nothing new. */
  isBroken = false;
  /** The text since the start tag or the last child. */
  text = '';
  object: JsonObject | undefined = undefined;
  children: unknown[] | undefined = undefined;
  /** The declarations that the value depends on. */
  needs: Map<string, Binding> | undefined = undefined;
  /** The repeating field that the last keyed child went into, and its array. */
  private lastField: Field | undefined = undefined;
  private lastList: unknown[] = [];

  constructor(
    readonly parent: Frame | undefined,
    public shape: Shape,
  ) {
    this.root = parent?.parent === undefined ? this : parent.root;
    this.state = shape.content.automaton.start;
  }

  reset(start: number, mark: number): void {
    this.start = start;
    this.mark = mark;
    this.keeper = this.parent!.keeper;
    this.isDeclared = this.hasDefault = this.isNil = this.hasChildren = this.isBroken = false;
    this.text = '';
    this.element = this.field = this.object = this.children = this.needs = this.lastField = undefined;
  }

  /** Where the value will stand, once the element has ended. */
  get path(): Path {
    const { parent, field, key } = this;
    if (parent === undefined) return [];
    if (field === undefined && parent.hasList) return [...parent.path, CHILDREN, parent.children?.length ?? 0, key];
    if (!field?.repeats) return [...parent.path, key];
    return [...parent.path, key, field === parent.lastField ? parent.lastList.length : 0];
  }

  private get hasList(): boolean {
    return this.parent !== undefined && (this.keeper !== undefined || hasChildList(this.shape));
  }

  set(key: string, value: unknown): void {
    (this.object ??= {})[key] = value;
  }

  setReserved(key: string, value: unknown): void {
    const attributes = ((this.object ??= {})[ATTRIBUTES] ??= {}) as JsonObject;
    attributes[key.slice(1)] = value;
  }

  /** Moves the text so far into `@children`. */
  flushText(): void {
    if (this.text !== '') this.append(this.text);
    this.text = '';
  }

  addChild({ field, key }: Frame, value: unknown): void {
    if (field === undefined) {
      const holder = {};
      setOwn(holder, key, value);
      if (this.parent === undefined) this.object = holder;
      else this.append(holder);
    } else if (field === this.lastField) this.lastList.push(value);
    else {
      // In valid content no other keyed child stands between those of one key, so this is the first of its key.
      const entry = field.repeats ? (this.lastList = [value]) : value;
      this.lastField = field.repeats ? field : undefined;
      if (field.isInherited) setOwn((this.object ??= {}), key, entry);
      else this.set(key, entry);
    }
  }

  private append(entry: unknown): void {
    if (this.children === undefined) this.set(CHILDREN, (this.children = []));
    this.children.push(entry);
  }
}
