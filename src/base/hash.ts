// Stable labels are stored in users' files, so these functions must never change.

/** Folds a 32-bit value into a running hash. */
export function mix(hash: number, value: number): number {
  let mixed = Math.imul(hash ^ value, 0x9e3779b1);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca77);
  return mixed ^ (mixed >>> 13);
}

export function mixText(hash: number, text: string): number {
  let mixed = mix(hash, text.length);
  for (let index = 0; index < text.length; index++) mixed = mix(mixed, text.charCodeAt(index));
  return mixed;
}

/** A 64-bit hash as 16 hexadecimal digits. It is not cryptographic. */
export function hashText(text: string): string {
  let high = 1;
  let low = 2;
  for (let index = 0; index < text.length; index++) {
    high = mix(high, text.charCodeAt(index));
    low = mix(low, high);
  }
  return digestOf(high, low);
}

/**
 * `hashVariants(['a', 'b', 'c'], ['X', 'Y'])` is `[hashText('a*bYc'), hashText('aXb*c')]`, in one
 * pass. It hashes a triple from the viewpoint of each of its blank nodes. With more gaps than
 * names, the names repeat.
 */
export function hashVariants(pieces: readonly string[], names: readonly string[]): string[] {
  // The lane after the last that has begun is the text with no star.
  const lanes = new Int32Array(2 * names.length + 2);
  const advance = (text: string, from: number, to: number): void => {
    for (let index = 0; index < text.length; index++) {
      mixIntoLanes(lanes, 2 * from, 2 * to, text.charCodeAt(index));
    }
  };
  lanes.set([1, 2]);
  advance(pieces[0]!, 0, 1);
  pieces.slice(1).forEach((piece, gap) => {
    const lane = gap % names.length;
    if (gap === lane) lanes.copyWithin(2 * lane + 2, 2 * lane, 2 * lane + 2);
    const begun = Math.min(gap + 1, names.length) + 1;
    advance(names[lane]!, 0, lane);
    advance('*', lane, lane + 1);
    advance(names[lane]!, lane + 1, begun);
    advance(piece, 0, begun);
  });
  return names.map((_, lane) => digestOf(lanes[2 * lane]!, lanes[2 * lane + 1]!));
}

function mixIntoLanes(lanes: Int32Array, start: number, end: number, code: number): void {
  for (let at = start; at < end; at += 2) {
    // `mix` is spelled out twice, as a short run has inlining turned off.
    let high = Math.imul(lanes[at]! ^ code, 0x9e3779b1);
    high = Math.imul(high ^ (high >>> 15), 0x85ebca77);
    high ^= high >>> 13;
    let low = Math.imul(lanes[at + 1]! ^ high, 0x9e3779b1);
    low = Math.imul(low ^ (low >>> 15), 0x85ebca77);
    lanes[at] = high;
    lanes[at + 1] = low ^ (low >>> 13);
  }
}

function digestOf(high: number, low: number): string {
  return hex(mix(high, low + 1)) + hex(low);
}

/** A hash of some texts that ignores their order. Sorts its argument. */
export function hashBag(texts: string[]): string {
  return hashText(texts.sort().join('\n'));
}

const HEX_BYTES = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

function hex(word: number): string {
  const byte = (shift: number): string => HEX_BYTES[(word >>> shift) & 0xff]!;
  return byte(24) + byte(16) + byte(8) + byte(0);
}
