import { lstatSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';

/** What the name after `-o` stands for. */
export type OutputTarget =
  /** An ordinary file, which need not exist yet. No part of `path` is a symbolic link. */
  | { kind: 'file'; path: string }
  /** A descriptor that this process was started with, as `/dev/stdout` or `/dev/fd/3` names it. */
  | { kind: 'descriptor'; descriptor: number }
  /** Anything that a new file must not take the place of, such as a device or a named pipe. */
  | { kind: 'special' };

/** The folders in which a system lists open descriptors. On Linux, the group is the process that has them. */
const DESCRIPTOR_FOLDER = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd$/;

export function findTarget(name: string): OutputTarget {
  try {
    return followLinks(name);
  } catch {
    // The path leads nowhere. Opening it will fail for the same reason, and that failure is the one reported.
    return { kind: 'special' };
  }
}

function followLinks(name: string): OutputTarget {
  // This throws if the links run in a circle, so the loop below is sure to end.
  const stats = statSync(name, { throwIfNoEntry: false });
  // Links are followed one at a time, since the last may lead to a file that is still to be made.
  for (let path = name; !namesNoFile(path);) {
    const folder = realpathSync.native(dirname(path));
    const entry = basename(path);
    const descriptors = DESCRIPTOR_FOLDER.exec(folder);
    if (descriptors !== null) {
      const isOurs = descriptors[1] === undefined || descriptors[1] === readlinkSync('/proc/self');
      return isOurs && stats !== undefined ? { kind: 'descriptor', descriptor: Number(entry) } : { kind: 'special' };
    }
    path = join(folder, entry);
    if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink())
      return stats === undefined || stats.isFile() ? { kind: 'file', path } : { kind: 'special' };
    const link = readlinkSync(path);
    // `join` would cancel `name/..`, which is wrong if `name` is a link too.
    path = isAbsolute(link) ? link : folder + sep + link;
  }
  return { kind: 'special' };
}

/** Opening such a path fails, and the system then says why. */
function namesNoFile(path: string): boolean {
  return path === '' || path.endsWith('/') || path.endsWith(sep);
}
