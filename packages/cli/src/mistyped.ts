// What the command says about a subcommand or a flag that it does not know.
import { type Description, isUnknownWord, SUBCOMMANDS } from './descriptions';
import { closestName } from './suggest';

const COMMAND_NAMES = [...SUBCOMMANDS.map(({ name }) => name), 'help'];

/** The complaint about a first operand that is no file and looks like a subcommand, or `undefined` if it does not. */
export function whyNoCommand(word: string): string | undefined {
  if (COMMAND_NAMES.includes(word) || !isUnknownWord(word)) return undefined;
  const meant = closestName(word, COMMAND_NAMES);
  return meant && `error: '${word}' is neither a command nor a file\n(Did you mean ${meant}?)`;
}

/** A line of advice on a flag that this command does not have, or nothing. */
export function adviceOnFlag(given: string, command: Description): string {
  const flag = given.replace(/=.*/s, '');
  const owners = SUBCOMMANDS.filter((other) => flagNamesOf(other).includes(flag));
  if (owners.length > 0 && !flagNamesOf(command).includes(flag))
    return `(It is a flag of ${owners.map(({ name }) => name).join(', ')}.)\n`;
  const meant = closestName(flag, [...flagNamesOf(command), '--help', '--version']);
  return meant === undefined ? '' : `(Did you mean ${meant}?)\n`;
}

function flagNamesOf({ flags }: Description): string[] {
  return flags.map(([syntax]) => /--\S+/.exec(syntax)![0]);
}
