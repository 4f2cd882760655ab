import type { XmlWriter } from '../write/writer';
import { LazyList } from './resolved';
import type { ValueSource } from './value-source';

/** The walk goes down this many levels of elements in one go, which takes at most a third of Node's call stack. */
const LEVELS_AT_A_TIME = 100;

/** `holder` is what the replacer knows the list as. */
export type EntryWriter<Entry = unknown> = (entry: Entry, index: number, holder: object) => void;

/** One task, or one call for each entry of a lazy list. `restore` brings back the path and the ancestors of its place. */
export type AgendaStep = { restore: () => void } & ({ task: () => void } | { list: LazyList; write: EntryWriter });

/**
 * Lets the recursive walk pause: in a stream at a list that it must wait for, and anywhere before the call stack runs out.
 * While it is paused nothing may be written. Each caller on the way out hands what it has left to do to `inTurn`, and
 * these steps are then taken one by one, from an empty stack.
 */
export class Agenda {
  isPaused = false;
  /** The depth at which the walk must pause next. */
  pauseDepth = LEVELS_AT_A_TIME;
  /** The steps of earlier pauses. The last one comes first. */
  private readonly steps: AgendaStep[] = [];
  /** The steps of the present pause, in their order. */
  private readonly added: AgendaStep[] = [];
  private current: AgendaStep | undefined = undefined;

  constructor(
    private readonly writer: XmlWriter<unknown>,
    private readonly source: ValueSource,
  ) {}

  /** Does something at once, or, if the walk is paused, when all that comes before it has been written. */
  inTurn(task: () => void): void {
    if (this.isPaused) this.pauseFor(task);
    else task();
  }

  pauseFor(task: () => void): void {
    this.isPaused = true;
    this.added.push({ restore: this.bookmark(), task });
  }

  /** Calls `write` for each entry, each in its turn. */
  each<Entry>(list: readonly Entry[] | LazyList, write: EntryWriter<Entry>, from = 0): void {
    if (list instanceof LazyList) {
      this.isPaused = true;
      this.added.push({ restore: this.bookmark(), list, write: write as EntryWriter });
      return;
    }
    for (let index = from; index < list.length; index++) {
      if (this.isPaused) return this.pauseFor(this.each.bind(this, list, write as EntryWriter, index));
      write(list[index]!, index, list);
    }
  }

  /** Ends a pause, and goes to the place of the step that is due. That stays on the agenda until it is struck off. */
  resume(): AgendaStep | undefined {
    const { steps, added } = this;
    this.isPaused = false;
    while (added.length > 0) steps.push(added.pop()!);
    const step = steps[steps.length - 1];
    // Writing an entry leaves the walk where it found it, so the next entry of the same list is already in its place.
    if (step !== this.current) step?.restore();
    this.pauseDepth = this.writer.depth + LEVELS_AT_A_TIME;
    return (this.current = step);
  }

  strikeOff(): void {
    this.steps.pop();
  }

  /** Takes all steps of a walk that has no lazy list, and comes back to the present place. */
  finish(): void {
    if (!this.isPaused) return;
    this.pauseFor(() => {});
    for (let step = this.resume(); step !== undefined; step = this.resume()) {
      this.strikeOff();
      if ('task' in step) step.task();
    }
  }

  /** Empties the agenda, and gives the lists that were on it. */
  abandon(): LazyList[] {
    return [...this.steps.splice(0), ...this.added.splice(0)].flatMap((step) => ('list' in step ? [step.list] : []));
  }

  private bookmark(): () => void {
    const { path } = this.writer;
    const savedPath = [...path];
    const restoreAncestors = this.source.bookmark();
    return () => {
      path.splice(0, path.length, ...savedPath);
      restoreAncestors();
    };
  }
}
