import { type Call, isUnknownWord, MAIN, SUBCOMMANDS } from './descriptions';
import type { Streams } from './io/streams';
import { runJob } from './run-job';

/** Runs the command, and returns its exit code: 0, 1 for bad input or a failed read or write, 2 for a wrong call. */
export async function run(argv: readonly string[], streams: Streams): Promise<number> {
  const call = flaglessCall(argv) ?? (await import('./parse-arguments')).parseArguments(argv, streams);
  if (typeof call === 'number') return call;
  return runJob(call, streams);
}

/** `bixml [SUBCOMMAND] FILE` has nothing to parse, and commander takes longer to load than a small file to convert. */
function flaglessCall(argv: readonly string[]): Call | undefined {
  const subcommand = SUBCOMMANDS.find(({ name }) => name === argv[0]);
  const files = argv.slice(subcommand ? 1 : 0);
  if (files.length !== 1 || files[0]!.startsWith('-')) return undefined;
  if (subcommand === undefined && (files[0] === 'help' || isUnknownWord(files[0]!))) return undefined;
  const { name, load } = subcommand ?? MAIN;
  return { name, load, files, flags: {} };
}
