import { XmlError } from '@bixml/core';
import type { Call } from './descriptions';
import { Progress } from './io/progress';
import type { Streams } from './io/streams';
import { Job } from './job';
import { openOutput } from './output/open-output';
import { OutputError } from './output/output';
import { describeFailure, withFlagNames } from './report';

/** Runs a call, reports what ended it early, and returns the exit code. */
export async function runJob(call: Call, streams: Streams): Promise<number> {
  const action = await call.load();
  const progress = new Progress(streams);
  const output = openOutput(call.errand ? undefined : (call.flags.output as string | undefined), streams, progress);
  const job = new Job(call, output, streams, progress);
  try {
    await action(job);
    if (!job.hasFailed) await output.commit();
    return job.exitCode;
  } catch (error) {
    if (error instanceof XmlError && error.code === 'BAD_OPTION') {
      job.warn(`error: ${withFlagNames(error)}`);
      return 2;
    }
    if (!(error instanceof OutputError)) throw error;
    // A closed pipe is no failure: a reader such as `head` closes it once it has all that it wants.
    if (error.isClosedPipe) return job.exitCode;
    job.warn(describeFailure(error.target, error.cause));
    return 1;
  } finally {
    progress.clear();
    output.close();
  }
}
