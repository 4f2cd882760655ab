import { printable } from '@bixml/core';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../../package.json';
import { type Call, CONVERSION_FLAGS, type Description, isShadowed, MAIN, SUBCOMMANDS } from './descriptions';
import { type Flag, FlagError, type Flags } from './flags';
import { type Streams, tell } from './io/streams';
import { adviceOnFlag, whyNoCommand } from './mistyped';

/** commander would turn a parsed null into the empty string. */
const NULL = Symbol('null');

/** Returns what to run, or the exit code of a wrong call once the complaint has been printed. */
export function parseArguments(argv: readonly string[], streams: Streams): Call | number {
  const complain = (text: string): void => tell(streams, text.split('\n').map(printable).join('\n'));
  const shadowed = SUBCOMMANDS.find((description) => argv.includes(description.name) && isShadowed(description));
  if (shadowed !== undefined) {
    const others = SUBCOMMANDS.filter((description) => description !== shadowed);
    const call = parseWith(others, argv, streams, () => undefined);
    if (typeof call !== 'number' && call.files[0] === shadowed.name) return call;
  }
  return parseWith(SUBCOMMANDS, argv, streams, complain);
}

function parseWith(
  subcommands: readonly Description[],
  argv: readonly string[],
  streams: Streams,
  complain: (text: string) => void,
): Call | number {
  let call: Call | undefined;
  let helpOrVersion = '';
  const program = new Command(MAIN.name)
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .showHelpAfterError('Add --help for the usage.')
    // commander's own suggestions leave out the flags that the main help hides.
    .showSuggestionAfterError(false)
    .configureOutput({ writeOut: (text) => (helpOrVersion += text), writeErr: complain });

  /** To commander a mistyped subcommand is a file, so it would blame whatever follows. */
  function commandComplaint(): string | undefined {
    return whyNoCommand(program.args);
  }

  function define(command: Command, description: Description): void {
    command.description(description.summary).argument(description.files);
    command.addHelpText('after', `\nExamples:\n${description.examples.map((example) => `  ${example}`).join('\n')}`);
    for (const flag of description.flags)
      command.addOption(optionOf(flag, program).hideHelp(command === program && !CONVERSION_FLAGS.includes(flag)));
    command.configureOutput({
      outputError(message, write) {
        const complaint = commandComplaint();
        const unknownFlag = /^error: unknown option '(.*)'/.exec(message)?.[1];
        if (complaint !== undefined) write(`${complaint}\n`);
        else write(unknownFlag === undefined ? message : message + adviceOnFlag(unknownFlag, description));
      },
    });
    command.action((given: string | string[] | undefined) => {
      const complaint = commandComplaint();
      if (complaint !== undefined) command.error(complaint);
      const files = [given ?? []].flat();
      if (files.length === 0 && streams.stdin.isTTY) command.help({ error: true });
      const flags = { ...flagsOf(program), ...flagsOf(command) };
      call = { name: description.name, load: description.load, files: files.length > 0 ? files : ['-'], flags };
    });
  }

  define(program, MAIN);
  for (const description of subcommands) define(program.command(description.name), description);
  program.helpCommand(true);
  try {
    const topicComplaint = argv[0] === 'help' ? whyNoCommand(argv.slice(1)) : undefined;
    if (topicComplaint !== undefined) program.error(topicComplaint);
    program.parse(argv, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) return 2;
  }
  // Help is printed by a job like any result, so that a closed pipe or a full disk is dealt with in the same way.
  return call ?? { name: 'help', load: async () => (job) => job.write(helpOrVersion), files: [], flags: {} };
}

/** A flag may stand before the subcommand too, where `program` has taken it. */
function optionOf([syntax, help, parse]: Flag, program: Command): Option {
  const option = new Option(syntax, help);
  if (parse === undefined) return option;
  return option.argParser((text, earlier) => {
    try {
      return parse(text, earlier ?? program.getOptionValue(option.attributeName())) ?? NULL;
    } catch (error) {
      throw error instanceof FlagError ? new InvalidArgumentError(error.message) : error;
    }
  });
}

/** Only the flags that were given, since a default of commander's would look like a flag in the wrong mode. */
function flagsOf(command: Command): Flags {
  const given = Object.entries(command.opts()).filter(([name]) => command.getOptionValueSource(name) === 'cli');
  return Object.fromEntries(given.map(([name, value]) => [name, value === NULL ? null : value]));
}
