import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../../package.json';
import { CONVERSION_FLAGS, type Description, MAIN, SUBCOMMANDS } from './descriptions';
import type { Flag, Flags } from './flags';
import type { Streams } from './job';

export interface Call {
  description: Description;
  files: readonly string[];
  flags: Flags;
}

/** commander would turn a parsed null into the empty string. */
const NULL = Symbol('null');

/** Returns what to run, or the exit code when help, the version or a complaint has been printed instead. */
export function parseArguments(argv: readonly string[], streams: Streams): Call | number {
  let outcome: Call | number = 0;
  const program = new Command(MAIN.name)
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .showHelpAfterError('Add --help for the usage.')
    .configureOutput({
      writeOut: (text) => streams.stdout.write(text),
      writeErr: (text) => streams.stderr.write(text),
    });

  function define(command: Command, description: Description): void {
    command.description(description.summary).argument(description.files);
    command.addHelpText('after', `\nExamples:\n${description.examples.map((example) => `  ${example}`).join('\n')}`);
    for (const flag of description.flags)
      command.addOption(optionOf(flag).hideHelp(command === program && !CONVERSION_FLAGS.includes(flag)));
    command.action((given: string | string[] | undefined) => {
      const files = [given ?? []].flat();
      if (files.length === 0 && streams.stdin.isTTY) command.help({ error: true });
      outcome = {
        description,
        files: files.length > 0 ? files : ['-'],
        flags: { ...flagsOf(program), ...flagsOf(command) },
      };
    });
  }

  define(program, MAIN);
  for (const description of SUBCOMMANDS) define(program.command(description.name), description);
  program.helpCommand(true);
  try {
    program.parse(argv, { from: 'user' });
    return outcome;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    throw error;
  }
}

function optionOf([syntax, help, parse]: Flag): Option {
  const option = new Option(syntax, help);
  if (parse === undefined) return option;
  return option.argParser((text, earlier) => {
    try {
      return parse(text, earlier) ?? NULL;
    } catch (error) {
      throw (error as Error).name === 'SyntaxError' ? new InvalidArgumentError('It must be JSON.') : error;
    }
  });
}

/** Only the flags that were given, since a default of commander's would look like a flag in the wrong mode. */
function flagsOf(command: Command): Flags {
  const given = Object.entries(command.opts()).filter(([name]) => command.getOptionValueSource(name) === 'cli');
  return Object.fromEntries(given.map(([name, value]) => [name, value === NULL ? null : value]));
}
