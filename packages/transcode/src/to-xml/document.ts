import { isUtf8 } from '@bixml/from-xml';
import type { ToXmlOptions } from '@bixml/to-xml';
import { doubt, unlessInDoubt } from '../doubt';
import { KEY, KIND, LIST, Tape } from './tape';
import { type ParseJson, takesShortWay, TapeWriter } from './tape-writer';

/** Up to this size, every offset is a small integer. */
const LARGEST_INPUT = 2 ** 29;

/**
 * Reads JSON for the encoder, which gives the same XML for the result as for `parse` of the text. It gives `undefined`
 * on any doubt. Only the outermost object or list becomes a value, since the encoder chooses the root by that.
 */
export function readJsonBytes(
  bytes: Uint8Array,
  encoding: string | undefined,
  options: ToXmlOptions,
  parse: ParseJson,
): unknown {
  if (!takesShortWay(options) || bytes.length > LARGEST_INPUT || !isUtf8(bytes, encoding)) return undefined;
  const tape = new Tape(options);
  const writer = new TapeWriter(tape, parse);
  tape.input.append(bytes);
  return unlessInDoubt(() => {
    if (tape.sees('\xef\xbb\xbf')) tape.at += 3;
    tape.record();
    tape.skipSpace();
    if (tape.at !== bytes.length) doubt();
    if (tape.entries[KIND]! <= LIST) return writer.valueAt(0);
    const members = writer.membersOf(0).map((entry): [string, unknown] => {
      const { text, role } = tape.keys.all[tape.entries[entry + KEY]!]!;
      // The encoder looks into the value of any other key, and cannot look into the tape.
      return [text, role === 'element' ? writer.valueAt(entry) : writer.parsed(entry)];
    });
    return new Map(members);
  });
}
