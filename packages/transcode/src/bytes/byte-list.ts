/** Words are read and written beyond the last byte, so there is always this much room after it. */
const PADDING = 32;
/** From this length on, a call of the engine's own copy is quicker than a loop. */
const LONG = 96;

let encoder: TextEncoder | undefined;

/** Bytes that grow at their end. Only `reserve` and `append` make room, so that no other write needs a check. */
export class ByteList {
  bytes = new Uint8Array(PADDING);
  view = new DataView(this.bytes.buffer);
  size = 0;

  static of(text: string): ByteList {
    const list = new ByteList();
    list.appendText(text);
    return list;
  }

  reserve(count: number): void {
    const needed = this.size + count + PADDING;
    if (needed <= this.bytes.length) return;
    const larger = new Uint8Array(Math.max(needed, 2 * this.size));
    larger.set(this.slice(0, this.size));
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }

  /** Adds input. The zeros that follow it stop every loop, so none has to look out for the end. */
  append(chunk: Uint8Array): void {
    this.reserve(chunk.length);
    this.bytes.set(chunk, this.size);
    this.endAt(this.size + chunk.length);
  }

  appendText(text: string): void {
    // There is room for ASCII at first, and only what did not fit that gets three bytes for each code unit.
    for (let rest = text, room = text.length; rest !== ''; room = 3 * rest.length) {
      this.reserve(room);
      const { read, written } = (encoder ??= new TextEncoder()).encodeInto(
        rest,
        this.slice(this.size, this.size + room),
      );
      this.size += written;
      rest = rest.slice(read);
    }
    this.endAt(this.size);
  }

  private endAt(size: number): void {
    this.size = size;
    this.bytes.fill(0, size, size + PADDING);
  }

  dropFirst(count: number): void {
    this.bytes.copyWithin(0, count, this.size);
    this.endAt(this.size - count);
  }

  put(byte: number): void {
    this.bytes[this.size++] = byte;
  }

  putFrom(source: ByteList, start: number, end: number): void {
    const { view, size } = this;
    const length = end - start;
    if (length >= LONG) this.bytes.set(source.slice(start, end), size);
    else {
      const from = source.view;
      for (let done = 0; done < length; done += 4) view.setInt32(size + done, from.getInt32(start + done, true), true);
    }
    this.size = size + length;
  }

  insert(at: number, byte: number): void {
    const { bytes, view } = this;
    const end = this.size++;
    if (end - at >= LONG) bytes.copyWithin(at + 1, at, end);
    else
      for (let from = at + ((end - at) & ~3); from >= at; from -= 4)
        view.setInt32(from + 1, view.getInt32(from, true), true);
    bytes[at] = byte;
  }

  /** The result shares this list's memory. */
  slice(start: number, end: number): Uint8Array {
    return this.bytes.subarray(start, end);
  }
}
