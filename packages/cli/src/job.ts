import { checkOptions, type Rule, XmlError } from '@bixml/core';
import { flagOf, type Flags } from './flags';
import { Input } from './io/input';
import { Progress } from './io/progress';
import { type Streams, tell } from './io/streams';
import { openOutput } from './output/open-output';
import { type Output, OutputError } from './output/output';
import { describeFailure, withFlagNames } from './report';

export type Action = (job: Job) => Promise<void>;

/** One run of a command: its files, flags and output, and whether anything has gone wrong. */
export class Job {
  hasFailed = false;

  constructor(
    readonly files: readonly string[],
    readonly flags: Flags,
    readonly isQuiet: boolean,
    private readonly output: Output,
    private readonly streams: Streams,
    private readonly progress: Progress,
  ) {}

  /** The flags as checked options. One that has no rule would be ignored in this mode, so it is refused. */
  options<Options>(mode: string, rules: Readonly<Record<string, Rule>>): Options {
    const stray = Object.keys(this.flags).find((name) => !(name in rules));
    if (stray !== undefined) throw new XmlError('BAD_OPTION', `${flagOf(stray)} does not go with ${mode}`);
    checkOptions(mode, this.flags, rules);
    // Repair is a stage before the reader, and no option of it.
    const { repair: _, ...options } = this.flags;
    return options as Options;
  }

  /** A bad file is reported, and the others are still worked on. */
  async forEachInput(work: (input: Input) => Promise<void>): Promise<void> {
    for (const file of this.files) {
      const input = new Input(file, this.streams, this.progress);
      try {
        await work(input);
      } catch (error) {
        if (error instanceof OutputError || (error instanceof XmlError && error.code === 'BAD_OPTION')) throw error;
        this.fail(describeFailure(input.name, error));
      }
    }
  }

  write(data: string | Uint8Array): Promise<void> {
    return this.output.write(data);
  }

  /** Says something about a result that is not a failure. */
  note(message: string): void {
    if (!this.isQuiet) this.warn(message);
  }

  /** Reports a failure. The work goes on, but the exit code is 1 and the output file is not replaced. */
  fail(message: string): undefined {
    this.hasFailed = true;
    this.warn(message);
  }

  warn(message: string): void {
    this.progress.clear();
    tell(this.streams, `${message}\n`);
  }
}

/** Runs an action, reports what ended it early, and returns the exit code. */
export async function runJob(
  action: Action,
  files: readonly string[],
  { output: outputFile, quiet, ...flags }: Flags,
  streams: Streams,
): Promise<number> {
  const progress = new Progress(streams);
  const output = openOutput(outputFile as string | undefined, streams, progress);
  const job = new Job(files, flags, quiet === true, output, streams, progress);
  try {
    await action(job);
    if (!job.hasFailed) await output.commit();
    return Number(job.hasFailed);
  } catch (error) {
    if (error instanceof XmlError && error.code === 'BAD_OPTION') {
      job.warn(`error: ${withFlagNames(error)}`);
      return 2;
    }
    if (!(error instanceof OutputError)) throw error;
    // A closed pipe is no failure: a reader such as `head` closes it once it has all that it wants.
    if (error.isClosedPipe) return Number(job.hasFailed);
    job.warn(describeFailure(error.target, error.cause));
    return 1;
  } finally {
    progress.clear();
    output.close();
  }
}
