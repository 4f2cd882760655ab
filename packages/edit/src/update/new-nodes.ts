import type { XmlContentNode } from '@bixml/core';
import { isText, type Note, preservesSpace, textNode } from '../nodes';
import { type Habits, stepInto } from './habits';
import { ElementOutline } from './outline';

/** What the value has and the document lacks. */
export type Addition = ElementOutline | Note;

/** Makes the new children of one element ready to be written, each laid out inside like an old sibling of its name. */
export class NewNodes {
  constructor(
    private readonly parent: ElementOutline,
    private readonly habits: Habits,
  ) {}

  /** `indent` is that of its own line. Without one, nothing inside it is indented either. */
  nodeFor(addition: Addition, indent?: string, neighbour?: ElementOutline): XmlContentNode {
    return addition instanceof ElementOutline
      ? this.laidOut(addition, indent, this.modelFor(addition, neighbour))
      : addition;
  }

  modelFor(addition: Addition, neighbour?: ElementOutline): ElementOutline | undefined {
    if (!(addition instanceof ElementOutline)) return undefined;
    return neighbour?.name === addition.name ? neighbour : this.parent.childrenByName.get(addition.name)?.at(-1);
  }

  private laidOut(
    wanted: ElementOutline,
    indent: string | undefined,
    model: ElementOutline | undefined,
  ): XmlContentNode {
    const { element, children } = wanted;
    this.habits.imitate(element, model, this.parent);
    const canIndent = children.length > 0 && !element.children.some(isText) && !preservesSpace(element, false);
    const inner = canIndent && indent !== undefined ? this.indentInside(indent, model) : undefined;
    for (const child of children) this.laidOut(child, inner, model?.childrenByName.get(child.name)?.at(-1));
    if (inner === undefined) return element;
    element.children = [...element.children.flatMap((node) => [textNode(`\n${inner}`), node]), textNode(`\n${indent}`)];
    return element;
  }

  private indentInside(indent: string, model: ElementOutline | undefined): string | undefined {
    const example = model?.hasText ? undefined : model?.children.at(-1);
    const isOnOneLine =
      example !== undefined && example.indent === undefined && model!.children[0]!.indent === undefined;
    return isOnOneLine ? undefined : indent + (stepInto(example) ?? this.habits.stepAt(this.parent));
  }
}
