// What the command says about a subcommand or a flag that it does not know.
import { type Description, isUnknownWord, SUBCOMMANDS } from './descriptions';
import { nameOfFlag } from './flags';
import { closestName } from './suggest';

const COMMAND_NAMES = [...SUBCOMMANDS.map(({ name }) => name), 'help'];

/**
 * The complaint about a first operand that is no file and seems meant as a subcommand: it is close to one, or another operand
 * follows it. Gives `undefined` for any other.
 */
export function whyNoCommand([word = '', next = '-']: readonly string[]): string | undefined {
  if (COMMAND_NAMES.includes(word) || !isUnknownWord(word)) return undefined;
  const complaint = `error: '${word}' is neither a command nor a file`;
  const meant = closestName(word, COMMAND_NAMES);
  if (meant !== undefined) return `${complaint}\n(Did you mean ${meant}?)`;
  return next.startsWith('-') ? undefined : `${complaint}\n(The commands are ${COMMAND_NAMES.join(', ')}.)`;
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
  return flags.map(nameOfFlag);
}
