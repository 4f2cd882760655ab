import type { Outcome, Task, Tasks } from './protocol';

const worker = new Worker(new URL('./worker/main.ts', import.meta.url), { type: 'module' });

/** Has the worker do a task, so that a large document does not freeze the page. */
export function inBackground<Name extends keyof Tasks>(name: Name, input: Task<Name>['input']): Promise<Outcome<Name>> {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage({ name, input } satisfies Task<Name>, [port2]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }: MessageEvent<Outcome<Name>>) => {
      port1.close();
      resolve(data);
    };
  });
}
