import { DEFAULT_DEPTH, whyTooDeep, XmlError } from '@bixml/core';
import { stepFrom } from '../automaton/state';
import type { Leaf } from '../shape/shape';
import type { Validator } from '../validate/validator';
import { planElement } from './elements';
import { planKeptElement } from './kept';
import { type ChildEntry, Level } from './level';
import { planRoot } from './root';
import type { Writing } from './writing';

/**
 * Goes through a value, and sends its elements to the validator. It keeps its own stack and takes one step at a time, so a
 * stream can stop wherever it must wait.
 */
export class Walk {
  /** The innermost open element. */
  level = new Level(undefined);
  /** The entries so far of a list that must be read to its end before it is written. */
  private gathered: unknown[] = [];

  constructor(
    private readonly writing: Writing,
    private readonly validator: Validator,
    private readonly maxDepth = DEFAULT_DEPTH,
  ) {}

  get isDone(): boolean {
    const { depth, children, nextChild } = this.level;
    return depth === -1 && nextChild === children.length;
  }

  start(value: unknown): void {
    planRoot(this.writing, this.level, this.validator.current.shape, value);
  }

  /** Takes one step, unless it needs an entry of the list that it returns. Then `takeEntry` or `endList` must follow. */
  step(): ChildEntry | undefined {
    const { level } = this;
    if (level.unsettled !== undefined) return level.unsettled.lists[0];
    if (level.nextChild === level.children.length) return void this.end();
    const child = level.children[level.nextChild]!;
    if (typeof child === 'string' || !child.isList) {
      level.nextChild++;
      if (typeof child === 'string') this.validator.text(child);
      else this.begin(child, child.value, child.index);
    } else if (!Array.isArray(child.value)) return child;
    else if (level.nextEntry < child.value.length) this.takeEntry(child, child.value[level.nextEntry]);
    else this.endList(child);
    return undefined;
  }

  takeEntry(list: ChildEntry, entry: unknown): void {
    if (this.level.unsettled === undefined) this.begin(list, entry, this.level.nextEntry++);
    else this.gathered.push(entry);
  }

  endList(list: ChildEntry): void {
    const { level } = this;
    const { unsettled } = level;
    if (unsettled === undefined) {
      level.nextChild++;
      level.nextEntry = 0;
      return;
    }
    list.value = this.gathered;
    this.gathered = [];
    unsettled.lists.shift();
    if (unsettled.lists.length > 0) return;
    level.children = unsettled.settle();
    level.unsettled = undefined;
  }

  private begin(child: ChildEntry, value: unknown, index: number | undefined): void {
    const { writing, validator, maxDepth } = this;
    const level = (this.level = this.level.inner ??= new Level(this.level));
    level.reset(child, index, writing.scope.mark);
    if (level.depth > maxDepth) throw new XmlError('TOO_DEEP', whyTooDeep(maxDepth));
    if (child.field === undefined) planKeptElement(writing, level, child.key, value);
    else planElement(writing, level, this.leafOf(child), value);
    if (writing.takesSources && level.depth === 0) this.provideNamespaces(level);
    // The declarations are in the scope already, which the two share.
    validator.openElement(level.name, level.attributes, true);
    if (level.isIncomplete) validator.current.isBroken = true;
    if (level.text !== '') validator.text(level.text);
    if (level.children.length === 0) this.end();
  }

  private end(): void {
    const { level } = this;
    this.validator.closeElement();
    this.writing.scope.release(level.mark);
    this.level = level.parent!;
  }

  /** One name can have several declarations in a content model, and the next step tells which one holds here. */
  private leafOf({ field, token }: ChildEntry): Leaf {
    const { leaves } = field!;
    const leaf = leaves.length === 1 ? undefined : stepFrom(this.validator.current.state, token)?.leaf;
    return leaf?.element === undefined ? leaves[0]! : leaf;
  }

  /** A stream cannot go back to its root, so that declares at least what its own children need. */
  private provideNamespaces(root: Level): void {
    for (const child of root.children) {
      if (typeof child !== 'string' && child.field !== undefined)
        this.writing.namer.provide(root, child.field.namespace);
    }
  }
}
