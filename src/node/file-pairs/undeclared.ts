// Compares two texts though they use prefixes that they do not declare.
import type { Pair } from '../../base/pair.js';
import { decode } from '../../parse/decode.js';
import { UndeclaredPrefixes } from '../../parse/grammar/undeclared-prefixes.js';
import { parse } from '../../parse/parse.js';
import type { OwnText } from '../other-syntaxes/sniff.js';

/**
 * Gives such a prefix the namespace that either text declares for it, or else one that stands for its
 * name. `undeclared` says so.
 */
export function withPrefixesAssumed<T>(
  texts: Pair<OwnText>,
  compare: (old: OwnText, now: OwnText) => T,
): { result: T; undeclared?: string } {
  try {
    return { result: compare(...texts) };
  } catch (error) {
    const missing = texts.map(undeclaredIn);
    if (missing.every(({ length }) => length === 0)) throw error;
    const sources = texts.map(({ bytes }) => String(decode(bytes, () => undefined)));
    const namespaceOf = (name: string): string => {
      const directive = new RegExp(
        `^\\s*@?(?:prefix|PREFIX)\\s+${name.replaceAll('.', '\\.')}:\\s*(<[^>\\s]*>)`,
        'm',
      );
      return directive.exec(sources.join('\n'))?.[1] ?? `<urn:undeclared:${name}:>`;
    };
    // The directives go on the first line, so that all lines keep their numbers.
    const [old, now] = texts.map((text, index) => {
      const directives = missing[index]!.map((name) => `PREFIX ${name}: ${namespaceOf(name)} `);
      return { ...text, bytes: Buffer.from(directives.join('') + sources[index]!) };
    });
    const names = [...new Set(missing.flat())].map((name) => `"${name}:"`).join(', ');
    const which =
      missing[0]!.length === 0
        ? 'the new version'
        : missing[1]!.length === 0
          ? 'the old version'
          : 'each version';
    return {
      result: compare(old!, now!),
      undeclared: `${which} is not valid, as it does not declare ${names}; those names were compared as they are written`,
    };
  }
}

function undeclaredIn({ bytes, syntax }: OwnText): readonly string[] {
  try {
    parse(
      decode(bytes, () => undefined),
      { syntax, comments: 'remove' },
    );
    return [];
  } catch (error) {
    return error instanceof UndeclaredPrefixes ? error.prefixes : [];
  }
}
