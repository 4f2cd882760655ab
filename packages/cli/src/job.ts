import type { Readable, Writable } from 'node:stream';
import { checkOptions, type Rule, XmlError } from '@bixml/core';
import { flagOf, type Flags } from './flags';
import { Input } from './io/input';
import { openOutput, type Output, OutputError } from './io/output';
import { Progress } from './io/progress';
import { describeFailure, withFlagNames } from './report';

export interface Streams {
  readonly stdin: Readable & { isTTY?: boolean };
  readonly stdout: Writable & { isTTY?: boolean };
  readonly stderr: Writable & { isTTY?: boolean; columns?: number };
}

export type Action = (job: Job) => Promise<void>;

/** One run of a command: its files, flags and output, and whether anything has gone wrong. */
export class Job {
  hasFailed = false;
  readonly flags: Flags;
  private readonly output: Output;
  private readonly progress: Progress;

  constructor(
    readonly files: readonly string[],
    { output, ...flags }: Flags,
    private readonly streams: Streams,
  ) {
    this.flags = flags;
    this.progress = new Progress(streams);
    this.output = openOutput(output as string | undefined, streams, this.progress);
  }

  /** The flags as checked options. One that has no rule would be ignored in this mode, so it is refused. */
  options<Options>(mode: string, rules: Readonly<Record<string, Rule>>): Options {
    const stray = Object.keys(this.flags).find((name) => !(name in rules));
    if (stray !== undefined) throw new XmlError('BAD_OPTION', `${flagOf(stray)} does not go with ${mode}`);
    checkOptions(mode, this.flags, rules);
    return this.flags as Options;
  }

  /** A bad file is reported, and the others are still worked on. */
  async forEachInput(work: (input: Input) => Promise<void>): Promise<void> {
    for (const file of this.files) {
      const input = new Input(file, this.streams, this.progress);
      try {
        await work(input);
      } catch (error) {
        if (error instanceof OutputError || (error instanceof XmlError && error.code === 'BAD_OPTION')) throw error;
        this.hasFailed = true;
        this.warn(describeFailure(input.name, error));
      }
    }
  }

  write(data: string | Uint8Array): Promise<void> {
    return this.output.write(data);
  }

  warn(message: string): void {
    this.progress.clear();
    this.streams.stderr.write(`${message}\n`);
  }

  async run(action: Action): Promise<void> {
    try {
      await action(this);
      if (!this.hasFailed) await this.output.commit();
    } finally {
      this.progress.clear();
      this.output.discard();
    }
  }
}

export async function runJob(
  action: Action,
  files: readonly string[],
  flags: Flags,
  streams: Streams,
): Promise<number> {
  const job = new Job(files, flags, streams);
  try {
    await job.run(action);
  } catch (error) {
    if (error instanceof XmlError && error.code === 'BAD_OPTION') {
      job.warn(`error: ${withFlagNames(error)}`);
      return 2;
    }
    if (!(error instanceof OutputError)) throw error;
    // A reader such as `head` has all that it wants.
    if (error.isClosedPipe) return Number(job.hasFailed);
    job.warn(describeFailure(error.target, error.cause));
    return 1;
  }
  return Number(job.hasFailed);
}
