const ENCODER = new TextEncoder();
const DECODER = new TextDecoder('utf-8', { ignoreBOM: true });

/** Text in which an offset counts bytes or UTF-16 units. Both find ASCII characters alike. */
export type Text = Pick<Utf8Text, 'length' | 'charCodeAt' | 'slice'>;

/**
 * A text as its UTF-8 bytes. Documents are read and written in this form: most of a file is copied
 * or compared and never looked at, and a string would double it for one accented letter.
 */
export class Utf8Text {
  readonly bytes: Uint8Array;
  readonly length: number;
  /** Reads four bytes at a time. */
  readonly view: DataView;

  constructor({ buffer, byteOffset, length }: Uint8Array) {
    // The hot loops are fastest if they meet one kind of array, and no `Buffer`.
    this.bytes = new Uint8Array(buffer, byteOffset, length);
    this.view = new DataView(buffer, byteOffset, length);
    this.length = length;
  }

  static of(text: string): Utf8Text {
    return new Utf8Text(ENCODER.encode(text));
  }

  charCodeAt(offset: number): number {
    return offset >= 0 && offset < this.length ? this.bytes[offset]! : -1;
  }

  slice(start: number, end: number): string {
    return DECODER.decode(this.bytes.subarray(start, end));
  }

  toString(): string {
    return DECODER.decode(this.bytes);
  }

  equals(other: Utf8Text): boolean {
    return this.length === other.length && this.matches(0, other.view, 0, this.length);
  }

  /** Whether some bytes of this text are those of another. */
  matches(start: number, other: DataView, otherStart: number, length: number): boolean {
    const { view } = this;
    let at = 0;
    for (; at + 4 <= length; at += 4) {
      if (view.getInt32(start + at, true) !== other.getInt32(otherStart + at, true)) return false;
    }
    for (; at < length; at++) {
      if (view.getUint8(start + at) !== other.getUint8(otherStart + at)) return false;
    }
    return true;
  }
}

export function utf8Length(text: string): number {
  return /^[\0-\x7f]*$/.test(text) ? text.length : ENCODER.encode(text).length;
}
