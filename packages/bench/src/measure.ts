import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export type Work = () => unknown;

const ROUNDS = 7;
const TURN_MILLISECONDS = 25;
const WARM_UP_MILLISECONDS = 100;

/** The median milliseconds of one run of each work. They take turns, so that a change in the machine's load hits all. */
export async function race(works: readonly Work[]): Promise<number[]> {
  for (const work of works) await timeTurn(work, WARM_UP_MILLISECONDS);
  const times = works.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, work] of works.entries()) times[index]!.push(await timeTurn(work, TURN_MILLISECONDS));
  }
  return times.map(median);
}

/** One work that does all these, one after another. Only a work that is async is awaited. */
export function inTurn(works: readonly Work[]): Work {
  const runFrom = (first: number): unknown => {
    for (let index = first; index < works.length; index++) {
      const result = works[index]!();
      if (result instanceof Promise) return result.then(flatten).then(() => runFrom(index + 1));
      flatten(result);
    }
    return undefined;
  };
  return () => runFrom(0);
}

async function timeTurn(work: Work, duration: number): Promise<number> {
  const start = performance.now();
  let runs = 0;
  do {
    const result = work();
    flatten(result instanceof Promise ? await result : result);
    runs++;
  } while (performance.now() - start < duration);
  return (performance.now() - start) / runs;
}

/** A string made with `+` is only a list of pieces, until a search makes V8 join them. */
export function flatten(result: unknown): void {
  if (typeof result === 'string') /^/.test(result);
}

export function median(numbers: readonly number[]): number {
  return [...numbers].sort((first, second) => first - second)[numbers.length >> 1]!;
}

export function geometricMean(numbers: readonly number[]): number {
  return Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);
}

export interface ProcessCost {
  seconds: number;
  peakMegabytes: number;
}

export function child(name: string): string {
  return join(__dirname, 'children', `${name}.js`);
}

export const COMMAND = join(__dirname, '..', '..', '..', 'dist', 'cli', 'bin.cjs');

export function runNode(nodeArguments: readonly string[]): { seconds: number; stderr: string } {
  return run(process.execPath, nodeArguments);
}

/** Runs a program, and drops its standard output. */
export function run(program: string, programArguments: readonly string[]): { seconds: number; stderr: string } {
  const start = performance.now();
  const { status, stderr } = spawnSync(program, programArguments, {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    // Loading extra certificates would slow every start alike, and so make the ratios look better than they are.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
  });
  if (status !== 0) throw new Error(`${program} ${programArguments.join(' ')} failed:\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stderr };
}

export function costOf(nodeArguments: readonly string[]): ProcessCost {
  const { seconds, stderr } = runNode(['--require', child('report-peak'), ...nodeArguments]);
  return { seconds, peakMegabytes: Number(/peak (\d+)/.exec(stderr)![1]) / 1e6 };
}
