import type { Outcome, Task, Tasks } from '../protocol';
import { convert, printTypes } from './convert';
import { decodeFile } from './decode-file';
import { findingOf } from './findings';

const TASKS: Tasks = { decodeFile, convert, printTypes };

addEventListener('message', async ({ data: { name, input }, ports: [reply] }: MessageEvent<Task>) => {
  let outcome: Outcome;
  try {
    outcome = { result: await TASKS[name](input as never) };
  } catch (error) {
    outcome = { fault: findingOf(error) };
  }
  reply!.postMessage(outcome);
});
