import type { Outcome, Task } from './protocol';

const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

/** Has the worker do it, so that a large document does not freeze the page. */
export function inBackground(task: Task): Promise<Outcome> {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(task, [port2]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }: MessageEvent<Outcome>) => {
      port1.close();
      resolve(data);
    };
  });
}
