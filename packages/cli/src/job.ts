import { readFileSync } from 'node:fs';
import { checkOptions, printable, type Rule, XmlError } from '@bixml/core';
import type { Assignment } from './assignment';
import { flagOf, type Flags } from './flags';
import { Input, type Named } from './io/input';
import type { Progress } from './io/progress';
import { readWhole, surelyFitsHeap } from './io/read-whole';
import { type Streams, tell } from './io/streams';
import { type Output, OutputError } from './output/output';
import { describeFailure, type Message } from './report';

export type Action = (job: Job) => Promise<void>;

/** One run of a command: its files, flags and output, and whether anything has gone wrong. */
export class Job {
  exitCode = 0;
  readonly files: readonly string[];
  readonly flags: Flags;
  readonly isQuiet: boolean;
  /** The inputs that have not failed. */
  private inputs: Input[];
  /** What `prepare` has given. */
  private prepared: unknown;
  /** The files that flags name. Each is read once, since it may be a pipe. */
  private readonly namedFiles: Map<string, Uint8Array>;

  constructor(
    private readonly assignment: Assignment,
    private readonly output: Output,
    private readonly streams: Streams,
    private readonly progress: Progress,
  ) {
    const { output: _, quiet, ...flags } = assignment.flags;
    this.files = assignment.files;
    this.flags = flags;
    this.isQuiet = quiet === true;
    this.inputs = this.files.map((file) => new Input(file, streams, progress));
    this.prepared = assignment.errand?.prepared;
    this.namedFiles = assignment.errand?.namedFiles ?? new Map();
  }

  get hasFailed(): boolean {
    return this.exitCode !== 0;
  }

  /** The flags as checked options. One that has no rule would be ignored in this mode, so it is refused. */
  options<Options>(mode: string, rules: Readonly<Record<string, Rule>>): Options {
    const stray = Object.keys(this.flags).find((name) => !(name in rules));
    if (stray !== undefined) throw new XmlError('BAD_OPTION', `${flagOf(stray)} does not go with ${mode}`);
    checkOptions(mode, this.flags, rules);
    // Repair is a stage before the reader, and no option of it.
    const { repair, neverNested, ...options } = this.flags;
    if (neverNested && 'repair' in rules && !repair) throw new XmlError('BAD_OPTION', '--never-nested needs --repair');
    return options as Options;
  }

  /** A bad file is reported, and the others are still worked on. A later call passes it over. */
  async forEachInput(work: (input: Input) => Promise<void>): Promise<void> {
    const sound: Input[] = [];
    for (const input of this.inputs) if (await this.workOn(input, () => work(input))) sound.push(input);
    this.inputs = sound;
  }

  /** Work that comes before all conversions, and gives plain data. A process that converts one input is handed the result. */
  async prepare<Result>(work: () => Promise<Result>): Promise<Result> {
    return (this.prepared ??= await work()) as Result;
  }

  /**
   * For work that holds a whole input and its result in memory. Running out of heap ends a process and cannot be caught,
   * so an input that is large for the heap goes to a process of its own.
   */
  async forEachWholeInput(work: (bytes: Uint8Array, input: Named) => Promise<void>): Promise<void> {
    const { errand, name, files, flags } = this.assignment;
    if (errand !== undefined) return void (await this.workOn(errand, () => work(errand.bytes, errand)));
    await this.forEachInput(async (input) => {
      const bytes = await readWhole(input);
      const size = [...this.namedFiles.values()].reduce((sum, { length }) => sum + length, bytes.length);
      if (await surelyFitsHeap(size)) return work(bytes, input);
      const assignment = {
        name,
        files,
        flags,
        errand: { name: input.name, bytes, namedFiles: this.namedFiles, prepared: this.prepared },
      };
      const { exitCode, messages } = await (await import('./apart/run-apart')).runApart(assignment, this.output);
      if (messages.length > 0) this.warn(messages);
      this.exitCode = Math.max(this.exitCode, exitCode);
    });
  }

  readFile(path: string): Uint8Array {
    if (!this.namedFiles.has(path)) this.namedFiles.set(path, readFileSync(path));
    return this.namedFiles.get(path)!;
  }

  write(data: string | Uint8Array): Promise<void> {
    return this.output.write(data);
  }

  /** Says something about a result that is not a failure. */
  note(message: Message): void {
    if (!this.isQuiet) this.warn(message);
  }

  /** Reports a failure. The work goes on, but the exit code is 1 and the output file is not replaced. */
  fail(message: Message): undefined {
    this.exitCode = 1;
    this.warn(message);
  }

  warn(message: Message): void {
    this.progress.clear();
    const lines = [message].flat().map((line) => `${printable(line)}\n`);
    tell(this.streams, lines.join(''));
  }

  /** Returns whether the work came to its end. */
  private async workOn({ name }: Named, work: () => Promise<void>): Promise<boolean> {
    try {
      await work();
      return true;
    } catch (error) {
      if (error instanceof OutputError || (error instanceof XmlError && error.code === 'BAD_OPTION')) throw error;
      this.fail(describeFailure(name, error));
      return false;
    }
  }
}
