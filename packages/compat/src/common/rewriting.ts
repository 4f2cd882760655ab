import { advancePosition, DEPTH_CEILING, FIRST_POSITION, type Position, XmlError } from '@bixml/core';
import type { Repair } from '@bixml/repair';
import { Repairer } from '@bixml/repair/internal';
import { asDropInError } from './errors';
import type { DropInReadOptions } from './read';

const CDATA = '<![CDATA[';

/** One place, in the input and in the rewritten text. */
interface Anchor {
  input: Position;
  output: Position;
}

/** Negative if the first place comes first, and 0 for the same place. */
export function comparePlaces(first: Position, second: Position): number {
  return first.line - second.line || first.column - second.column;
}

/**
 * A document on its way to repair. Where a peer has a reading of its own for a fault, the drop-in first writes that
 * reading as XML, so that repair leaves it alone. Places are still reported as they are in the input.
 */
export class Rewriting {
  private readonly edits: { kept: string; old: string; text: string }[] = [];
  private copied = 0;

  constructor(readonly input: string) {}

  get text(): string {
    return this.edits.map(({ kept, text }) => kept + text).join('') + this.input.slice(this.copied);
  }

  /** Replacements must be made from left to right. */
  replace(start: number, end: number, text: string): void {
    this.edits.push({ kept: this.input.slice(this.copied, start), old: this.input.slice(start, end), text });
    this.copied = end;
  }

  /** Puts the opening of the CDATA section at `start` in upper case. */
  openCdata(start: number): void {
    this.replace(start, start + CDATA.length, CDATA);
  }

  /** The text after repair, and the changes that repair has made. */
  repair({ entities, multipleRoots }: DropInReadOptions, listsRepairs: boolean): { text: string; repairs: Repair[] } {
    const repairs: Repair[] = [];
    const locate = this.createLocator();
    const onRepair = (repair: Repair): void => void repairs.push({ ...repair, ...locate(repair) });
    const repairer = new Repairer({
      entities,
      multipleRoots,
      maxDepth: DEPTH_CEILING,
      onRepair: listsRepairs ? onRepair : undefined,
    });
    try {
      repairer.write(this.text);
      repairer.end();
    } catch (error) {
      throw this.relocate(error);
    }
    return { text: repairer.take(), repairs };
  }

  /** An error in the rewritten text, with its place in the input. */
  relocate(error: unknown): unknown {
    const hasPlace = error instanceof XmlError && error.line !== undefined;
    return asDropInError(error, hasPlace ? { ...error, ...this.createLocator()(error as Position) } : undefined);
  }

  /** The function takes places of the rewritten text, from left to right, and gives them in the input. */
  private createLocator(): (place: Position) => Position {
    const anchors = this.anchors();
    let anchor: Anchor = { input: FIRST_POSITION, output: FIRST_POSITION };
    let next: Anchor | void | undefined;
    return (place) => {
      for (; (next ??= anchors.next().value) && comparePlaces(next.output, place) <= 0; next = undefined) anchor = next;
      const { input, output } = anchor;
      const shift = place.line === output.line ? input.column - output.column : 0;
      return { line: place.line + input.line - output.line, column: place.column + shift };
    };
  }

  /** Where each replacement ends. */
  private *anchors(): Generator<Anchor, void> {
    let [input, output] = [FIRST_POSITION, FIRST_POSITION];
    for (const { kept, old, text } of this.edits) {
      input = advancePosition(input, kept + old);
      output = advancePosition(output, kept + text);
      yield { input, output };
    }
  }
}
