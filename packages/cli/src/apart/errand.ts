// The launcher of the process that `runApart` starts.
import { deserialize } from 'node:v8';
import type { Assignment } from '../assignment';
import { describedAs } from '../descriptions';
import { runJob } from '../run-job';

void process.stdin.toArray().then(async (chunks: Buffer[]) => {
  const assignment = deserialize(Buffer.concat(chunks.splice(0))) as Assignment;
  process.exitCode = await runJob({ ...assignment, load: describedAs(assignment.name).load }, process);
});
