import { setOwn } from '@bixml/core';
import type { Attributes } from '@bixml/from-xml';
import type { Path } from '../faults';
import { ATTRIBUTES, pathOfChild, TEXT } from '../shape/keys';
import type { Child } from '../shape/merge';

/** A child element in the value, or the list of them that one key has. */
export interface ChildEntry extends Child {
  key: string;
  value: unknown;
  isList: boolean;
  /** Its index in `@children` or in its key's array, unless it is a whole list or stands alone. */
  index: number | undefined;
  isListed: boolean;
}

/** The children of an element whose order cannot be settled until some lists have been read to their ends. */
export interface Unsettled {
  lists: ChildEntry[];
  settle(): ChildEntry[];
}

const NO_CHILDREN: readonly never[] = [];

/** An element that is being written. There is one level for each depth, which all elements there use in turn. */
export class Level {
  readonly depth: number;
  inner: Level | undefined = undefined;
  /** The scope's mark before its declarations. */
  mark = 0;
  /** The namespace that a name with no prefix has in its value. The root settles it. */
  assumedDefault: string | undefined = undefined;

  // What is to be written.
  name = '';
  attributes: Attributes | undefined = undefined;
  text = '';
  children: readonly (ChildEntry | string)[] = NO_CHILDREN;
  unsettled: Unsettled | undefined = undefined;
  /** Whether a missing child has been reported, so that its content is known not to fit the model. */
  isIncomplete = false;

  // How far that has come: the child whose turn it is, and if that is a list, its entry.
  nextChild = 0;
  nextEntry = 0;

  // Where its parts stand in the value.
  /** Whether the value is the text itself. */
  isBare = false;
  /** For the key of each attribute that stands under `@attributes`, its name there. */
  nested: Map<unknown, string> | undefined = undefined;
  private key = '';
  private index: number | undefined = undefined;
  private isListed = false;

  /** The level without a parent stands for the document. */
  constructor(readonly parent: Level | undefined) {
    this.depth = parent === undefined ? -1 : parent.depth + 1;
  }

  reset({ key, isListed }: ChildEntry, index: number | undefined, mark: number): void {
    this.key = key;
    this.index = index;
    this.isListed = isListed;
    this.mark = mark;
    this.assumedDefault = this.parent!.assumedDefault;
    this.name = this.text = '';
    this.attributes = this.unsettled = this.nested = undefined;
    this.children = NO_CHILDREN;
    this.isIncomplete = this.isBare = false;
    this.nextChild = this.nextEntry = 0;
  }

  /** The path of what `steps` would lead to in the value that reading gives. Writing takes other forms too. */
  pathTo(steps: Path = []): Path {
    const { parent, key, index, isListed } = this;
    const nested = this.nested?.get(steps[0]);
    const rest = nested !== undefined ? [ATTRIBUTES, nested] : this.isBare && steps[0] === TEXT ? [] : steps;
    return parent === undefined ? rest : [...parent.pathTo(), ...pathOfChild(key, index, isListed), ...rest];
  }

  setAttribute(name: string, text: string): void {
    setOwn((this.attributes ??= {}), name, text);
  }
}
