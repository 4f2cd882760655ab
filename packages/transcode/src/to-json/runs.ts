import { ByteList } from '../bytes/byte-list';
import { CLOSE_BRACKET, COMMA, OPEN_BRACKET } from '../bytes/codes';
import type { XmlName } from './element-name';

const NONE = -1;

/**
 * Children of one name that follow each other are a run, and are written as one key. This notes the runs of the open
 * elements, so that it can join them in the rare element where a name comes back.
 */
export class Runs {
  count = 0;
  private readonly names: XmlName[] = [];
  /** Where the output has each run's key. */
  private readonly starts: number[] = [];
  /** For each run, the next one of the same name. */
  private readonly followers: number[] = [];
  private readonly written = new ByteList();

  add(name: XmlName, start: number): void {
    this.names[this.count] = name;
    this.starts[this.count++] = start;
  }

  /** Writes the runs from `first` on again, with one key for each name. They reach to the end of the output. */
  regroup(first: number, output: ByteList): void {
    const { names, starts, followers, written, count } = this;
    const origin = starts[first]!;
    starts[count] = output.size + ','.length;
    written.size = 0;
    written.reserve(output.size - origin);
    written.putFrom(output, origin, output.size);
    // Going backwards links the runs of each name in their order, with no search.
    while (followers.length < count) followers.push(NONE);
    for (let run = count - 1; run >= first; run--) {
      followers[run] = names[run]!.nextRun;
      names[run]!.nextRun = run;
    }
    output.size = origin;
    for (let run = first; run < count; run++) {
      if (names[run]!.nextRun !== run) continue;
      names[run]!.nextRun = NONE;
      if (run > first) output.put(COMMA);
      this.putGroup(run, origin, output);
    }
  }

  private putGroup(first: number, origin: number, output: ByteList): void {
    const { starts, followers, written } = this;
    const keyStart = starts[first]! - origin;
    if (followers[first] === NONE) return output.putFrom(written, keyStart, starts[first + 1]! - origin - ','.length);
    const keySize = this.names[first]!.size + '"":'.length;
    output.putFrom(written, keyStart, keyStart + keySize);
    for (let run = first; run !== NONE; run = followers[run]!) {
      const start = starts[run]! - origin + keySize;
      const bracket = written.bytes[start] === OPEN_BRACKET ? 1 : 0;
      output.put(run === first ? OPEN_BRACKET : COMMA);
      output.putFrom(written, start + bracket, starts[run + 1]! - origin - ','.length - bracket);
    }
    output.put(CLOSE_BRACKET);
  }
}
