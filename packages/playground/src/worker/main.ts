import type { WorkerReply, WorkerTask, WorkerTasks } from '../protocol';
import { convert, printTypes } from './convert';
import { decodeFile } from './decode-file';
import { findingOf } from './findings';

const TASKS: WorkerTasks = { decodeFile, convert, printTypes };

addEventListener('message', async ({ data: { name, input }, ports: [reply] }: MessageEvent<WorkerTask>) => {
  let outcome: WorkerReply;
  try {
    outcome = { result: await TASKS[name](input as never) };
  } catch (error) {
    outcome = { fault: findingOf(error) };
  }
  reply!.postMessage(outcome);
});
