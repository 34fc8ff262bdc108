// Parses JSON, and keeps what `JSON.parse` loses: the digits of large integers, and keys that stand twice.
import { printParseErrorCode, visit } from 'jsonc-parser';
import { errorAt } from '../../../base/text/location.js';
import { MAX_BRACKET_DEPTH } from '../../../parse/grammar/term-parser.js';
import type { Reading } from '../reading.js';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** The document, a node of its graph and an object for a value are no nesting. */
const MAX_DEPTH = MAX_BRACKET_DEPTH + 3;
/** The library can go this deep with room to spare. */
const DEPTH_OF_STACK = 200;
const FIRST_UNSAFE = 2 ** 53;

/** What the processor of JSON-LD would respell. */
export class Spellings {
  /** Set if deep objects were given an empty context, which a JSON literal must lose again. */
  hasEmptyContexts = false;
  private readonly numbers: string[] = [];
  private readonly tags = new Map<string, string>();

  /** Each number from 2^53 on is replaced by a stand-in of that range, which leads back to its text. */
  keepNumber(value: number, text: string): number {
    if (Math.abs(value) < FIRST_UNSAFE) return value;
    return FIRST_UNSAFE + 2 * (this.numbers.push(text) - 1);
  }

  textOf(value: number): string {
    return value < FIRST_UNSAFE ? String(value) : this.numbers[(value - FIRST_UNSAFE) / 2]!;
  }

  /** A key is a language tag in a language map, so one that looks like `en-US` is kept too. */
  keepTag(tag: string, isCertain: boolean): void {
    if (isCertain || /^[a-z]{2,3}-[A-Za-z\d-]+$/.test(tag)) this.tags.set(tag.toLowerCase(), tag);
  }

  tagOf(lowered: string): string {
    return this.tags.get(lowered) ?? lowered;
  }
}

export function parseJson(reading: Reading, spellings: Spellings): Json {
  const { text } = reading;
  const top: Json[] = [];
  const open: { container: Json[] | Record<string, Json>; depth: number }[] = [
    { container: top, depth: 0 },
  ];
  const paused = new Set<Record<string, Json>>();
  let key = '';
  const add = (value: Json): void => {
    const { container } = open.at(-1)!;
    if (Array.isArray(container)) container.push(value);
    else if (key !== '__proto__') container[key] = value;
  };
  // The library recurses until it meets a context. An empty one changes nothing, and frees the stack.
  const pause = (): void => {
    const parent = open.findLast(({ container }) => !Array.isArray(container));
    if (parent) paused.add(parent.container as Record<string, Json>);
  };
  const begin = (container: Json[] | Record<string, Json>, offset: number): void => {
    const outer = open.at(-1)!;
    // The array of a property's values is no level of its own.
    const depth = outer.depth + Number(!Array.isArray(container) || Array.isArray(outer.container));
    if (depth > MAX_DEPTH) throw reading.tooDeep(offset);
    if (depth > DEPTH_OF_STACK && !Array.isArray(container)) pause();
    add(container);
    open.push({ container, depth });
  };
  visit(
    text,
    {
      onObjectBegin: (offset) => begin({}, offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: (offset) => {
        const object = open.pop()!.container as Record<string, Json>;
        // The library would ignore this context, and give other triples without a word.
        if (object['@id'] === '@nest' && '@context' in object) {
          throw errorAt(
            text,
            offset,
            'invalid-input',
            'a term for "@nest" with a context of its own is not read',
          );
        }
      },
      onArrayEnd: () => void open.pop(),
      onObjectProperty: (name, offset) => {
        key = name;
        spellings.keepTag(name, false);
        if (name === '__proto__') reading.drop(`the key "${name}"`, () => offset);
        else if (Object.hasOwn(open.at(-1)!.container, name)) {
          reading.drop(`the first value of "${name}", as that key stands twice`, () => offset);
        }
      },
      onLiteralValue: (value: Json, offset, length) => {
        if (typeof value === 'string' && /language$|^lang$/.test(key)) {
          spellings.keepTag(value, key === '@language');
        }
        add(
          typeof value === 'number'
            ? spellings.keepNumber(value, text.slice(offset, offset + length))
            : value,
        );
      },
      onError: (code, offset) => {
        const reason = printParseErrorCode(code).replace(/(?<=.)[A-Z]/g, ' $&');
        throw errorAt(text, offset, 'syntax', `this is no valid JSON: ${reason.toLowerCase()}`);
      },
    },
    { disallowComments: true },
  );
  for (const object of paused) if (!('@context' in object)) object['@context'] = [];
  spellings.hasEmptyContexts ||= paused.size > 0;
  return top[0]!;
}
