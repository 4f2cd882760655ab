import type { WorkerReply, WorkerTask, WorkerTasks } from './protocol';

const worker = new Worker(new URL('./worker/main.ts', import.meta.url), { type: 'module' });

/** Has the worker do a task, so that a large document does not freeze the page. */
export function inBackground<Name extends keyof WorkerTasks>(
  name: Name,
  input: WorkerTask<Name>['input'],
): Promise<WorkerReply<Name>> {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage({ name, input } satisfies WorkerTask<Name>, [port2]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }: MessageEvent<WorkerReply<Name>>) => {
      port1.close();
      resolve(data);
    };
  });
}
