import type { Utf8Text } from '../../base/text/utf8.js';
import { Utf8Writer } from '../../base/text/writer.js';
import { type Iri, Terms } from '../../model/terms.js';
import type { TokenType } from './token.js';

// The fields of a slot.
const HASH = 0;
const START = 1;
const LENGTH = 2;
const NUMBER = 3;
const FIELDS = 4;

/** A name, IRI, label, tag or keyword. Each spelling is read once, however often it occurs. */
export interface Word {
  readonly type: TokenType;
  /** Its text, less delimiters and escapes. A prefixed name stays as written. */
  readonly value: string;
  /** In bytes. It may be shorter than the run that it starts, as in `ex:a.` */
  readonly length: number;
  /** What it stood for when it was last met, under which directives and in which namespace. */
  iri: Iri | undefined;
  scope: object | undefined;
  namespace: string | undefined;
}

export function createWord(type: TokenType, value: string, length: number): Word {
  return { type, value, length, iri: undefined, scope: undefined, namespace: undefined };
}

/** So that no text can be made to collide. */
export const HASH_SEED = (Math.random() * 2 ** 30) | 0;

/**
 * Interns name and IRI tokens by their UTF-8 bytes, so that a repeated token is not decoded again.
 */
export class TokenCache {
  private readonly words: Word[] = [];
  /** A hash table with open addressing. A length of 0 marks a free slot. */
  private slots = new Int32Array(256 * FIELDS);
  /** Copies of the runs, as those in a large file lie too far apart for the processor's cache. */
  private readonly runs = new Utf8Writer(4096);

  find(hash: number, text: Utf8Text, start: number, end: number): Word | undefined {
    const { slots } = this;
    const mask = slots.length - FIELDS;
    for (
      let slot = (hash ^ (hash >>> 15)) & mask;
      slots[slot + LENGTH] !== 0;
      slot = (slot + FIELDS) & mask
    ) {
      const isAlike = slots[slot + HASH] === hash && slots[slot + LENGTH] === end - start;
      if (isAlike && text.matches(start, this.runs.view, slots[slot + START]!, end - start)) {
        return this.words[slots[slot + NUMBER]!];
      }
    }
    return undefined;
  }

  add(hash: number, text: Utf8Text, start: number, end: number, word: Word): Word {
    if (1.5 * FIELDS * this.words.length > this.slots.length) this.grow();
    this.fill(hash, this.runs.length, end - start, this.words.push(word) - 1);
    this.runs.copy(text, start, end);
    return word;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let slot = 0; slot < old.length; slot += FIELDS) {
      if (old[slot + LENGTH] !== 0) {
        this.fill(old[slot + HASH]!, old[slot + START]!, old[slot + LENGTH]!, old[slot + NUMBER]!);
      }
    }
  }

  private fill(hash: number, start: number, length: number, number: number): void {
    const { slots } = this;
    const mask = slots.length - FIELDS;
    let slot = (hash ^ (hash >>> 15)) & mask;
    while (slots[slot + LENGTH] !== 0) slot = (slot + FIELDS) & mask;
    slots[slot + HASH] = hash;
    slots[slot + START] = start;
    slots[slot + LENGTH] = length;
    slots[slot + NUMBER] = number;
  }
}

/**
 * Terms that keep the words they were read from. Texts that share their terms share most words too,
 * as an output does with its input.
 */
export class ParsedTerms extends Terms {
  readonly words = new TokenCache();
}
