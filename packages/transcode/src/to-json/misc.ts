// Comments, instructions and CDATA sections. Any of them may hold a ">", and so may go on beyond the input so far.
import { isInstructionTarget, isSpace } from '@bixml/core';
import { decodeUtf8, NAME_BYTES } from '@bixml/from-xml';
import type { ByteList } from '../bytes/byte-list';
import { FIRST_NON_ASCII, SPACE } from '../bytes/codes';
import type { ByteCursor } from '../bytes/cursor';
import { sizeOfCharacter } from '../bytes/utf8';
import { doubt } from '../doubt';
import { copyCdata } from './text';

const CDATA = '<![CDATA[';

/**
 * Moves over the markup at a `<!` or `<?`, and copies the text of CDATA to the target. It returns false, and has done
 * nothing, if the markup does not end before `end`.
 */
export function passMisc(cursor: ByteCursor, end: number, target: ByteList): boolean {
  if (cursor.sees('<!--')) return passUpTo(cursor, cursor.at + '<!--'.length, end, '--', '-->');
  if (cursor.sees('<?')) return passUpTo(cursor, endOfTarget(cursor), end, '?>', '?>');
  if (!cursor.sees(CDATA)) doubt();
  const [start, size] = [cursor.at, target.size];
  cursor.at += CDATA.length;
  if (copyCdata(cursor, target, end)) return true;
  [cursor.at, target.size] = [start, size];
  return false;
}

/** Checks the characters up to the first `stop`, where `closer` must stand. */
function passUpTo(cursor: ByteCursor, start: number, end: number, stop: string, closer: string): boolean {
  const { bytes, view } = cursor.input;
  const first = stop.charCodeAt(0);
  for (let at = start; at < end;) {
    const byte = bytes[at]!;
    if (byte === first && cursor.sees(stop, at)) {
      cursor.at = cursor.sees(closer, at) ? at + closer.length : doubt();
      return true;
    }
    if (byte < SPACE && !isSpace(byte)) doubt();
    at += byte < FIRST_NON_ASCII ? 1 : sizeOfCharacter(view.getInt32(at, true));
  }
  return false;
}

function endOfTarget(cursor: ByteCursor): number {
  const { input } = cursor;
  const start = cursor.at + '<?'.length;
  let end = start;
  while (NAME_BYTES[input.bytes[end]!] !== 0) end++;
  const target = decodeUtf8(input.slice(start, end)) ?? '';
  const isParted = isSpace(input.bytes[end]!) || cursor.sees('?>', end);
  return isParted && isInstructionTarget(target) && !target.includes('\ufffd') ? end : doubt();
}
