import type { Attributes, Handler } from '../read/events';
import type { OrderedBuilder } from '../value/ordered-builder';
import type { XmlObject } from '../value/types';
import type { ValueBuilder } from '../value/value-builder';
import { ElementInSteps, type Step } from './step';

/** Passes each element through a row of steps, before and after the value builder has it. */
export class ShapedBuilder implements Handler {
  private current: ElementInSteps | undefined = undefined;
  private readonly path: string[] = [];
  /** How many elements are open inside one whose children are not read. */
  private hiddenDepth = 0;
  private takesText = false;

  constructor(
    private readonly builder: ValueBuilder,
    private readonly steps: readonly Step[],
  ) {}

  get result(): XmlObject {
    return this.builder.result;
  }

  openElement(name: string, attributes: Attributes | undefined, arePlain: boolean): void {
    if (this.current?.readsChildren === false) {
      this.hiddenDepth++;
      return;
    }
    const { path, steps, builder } = this;
    const element = new ElementInSteps(name, attributes, this.current, path);
    const depth = path.push(name) - 1;
    while (element.stepsTaken < steps.length && !element.isSkipped) {
      steps[element.stepsTaken++]!.open?.(element);
      path[depth] = element.name;
    }
    builder.enter(element.name, element.space);
    if (element.isOrdered && element.readsChildren) (builder as OrderedBuilder).keepOrder();
    if (element.attributes !== undefined && !element.isSkipped)
      element.attributes = builder.setAttributes(element.attributes, arePlain);
    this.moveTo(element);
  }

  closeElement(): void {
    if (this.hiddenDepth > 0) {
      this.hiddenDepth--;
      return;
    }
    const { steps, builder } = this;
    const element = this.current!;
    if (element.readContent !== undefined) builder.setVerbatimText(element.readContent());
    const value = builder.leave();
    if (!element.isSkipped) element.value = value;
    for (let index = 0; index < element.stepsTaken; index++) steps[index]!.close?.(element);
    if (element.value !== undefined) builder.addShapedChild(element.key, element.value, element.isAlwaysListed);
    this.path.pop();
    this.moveTo(element.parent);
  }

  wantsSpace(): boolean {
    return this.takesText && this.builder.wantsSpace();
  }

  text(value: string, isTrimmed?: boolean): void {
    if (this.takesText) this.builder.text(value, isTrimmed);
  }

  cdata(value: string): void {
    if (this.takesText) this.builder.cdata(value);
  }

  private moveTo(element: ElementInSteps | undefined): void {
    this.current = element;
    this.takesText = element !== undefined && !element.isSkipped && element.readContent === undefined;
  }
}
