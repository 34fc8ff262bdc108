import { Utf8Text } from './utf8.js';

/** Past this, a call into the engine costs less than a loop. */
const MAX_LOOP = 128;
const ENCODER = new TextEncoder();

/** Builds a `Utf8Text` piece by piece. */
export class Utf8Writer {
  length = 0;
  view: DataView;
  private bytes: Uint8Array;

  /** Memory that is never written to costs nothing, so the capacity may be generous. */
  constructor(capacity: number) {
    this.bytes = new Uint8Array(capacity);
    this.view = new DataView(this.bytes.buffer);
  }

  write(text: string): void {
    const hasRoom = this.length + 3 * text.length <= this.bytes.length;
    const bytes = hasRoom ? this.bytes : this.withRoom(3 * text.length);
    let at = this.length;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 0x7f) {
        this.length += ENCODER.encodeInto(text, bytes.subarray(this.length)).written;
        return;
      }
      bytes[at++] = code;
    }
    this.length = at;
  }

  /** Writes a part of another text. */
  copy(source: Utf8Text, start: number, end: number): void {
    const hasRoom = this.length + end - start <= this.bytes.length;
    const bytes = hasRoom ? this.bytes : this.withRoom(end - start);
    let from = start;
    let to = this.length;
    if (end - start > MAX_LOOP) {
      bytes.set(source.bytes.subarray(start, end), to);
    } else {
      for (; from + 4 <= end; from += 4, to += 4) {
        this.view.setInt32(to, source.view.getInt32(from, true), true);
      }
      while (from < end) bytes[to++] = source.bytes[from++]!;
    }
    this.length += end - start;
  }

  /** What has been written from an offset on. */
  text(start = 0): Utf8Text {
    return new Utf8Text(this.bytes.subarray(start, this.length));
  }

  private withRoom(more: number): Uint8Array {
    if (this.length + more > this.bytes.length) {
      const larger = new Uint8Array(2 * this.length + more);
      larger.set(this.bytes.subarray(0, this.length));
      this.bytes = larger;
      this.view = new DataView(larger.buffer);
    }
    return this.bytes;
  }
}
