let decoder: TextDecoder | undefined;

/** Text that is still a stretch of valid UTF-8, so that a sink for bytes can take it with no string between. It is never empty. */
export class Utf8Text {
  /** At least three more bytes must follow `end`, since it is read a word at a time. */
  view: DataView = new DataView(new ArrayBuffer(0));
  start = 0;
  end = 0;

  get bytes(): Uint8Array {
    return new Uint8Array(this.view.buffer, this.view.byteOffset + this.start, this.end - this.start);
  }

  toString(): string {
    return (decoder ??= new TextDecoder('utf-8', { ignoreBOM: true })).decode(this.bytes);
  }
}

export type WritableText = string | Utf8Text;
