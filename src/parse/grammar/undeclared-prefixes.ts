import { type Location, PrttlError } from '../../base/errors.js';
import { locate } from '../../base/text/location.js';
import { COMMON_PREFIXES } from '../../model/vocabulary.js';
import type { Lexer } from '../lexer/lexer.js';
import { type Token, tokensFrom } from '../lexer/token-stream.js';
import type { PrefixScope } from './prefix-scope.js';

const MAX_NAMED = 20;

/** Carries the prefixes that a text lacks, so that a caller can say how to declare them. */
export class UndeclaredPrefixes extends PrttlError {
  constructor(
    readonly prefixes: readonly string[],
    private readonly location: Location,
    known: Readonly<Record<string, string>> = {},
  ) {
    super('undeclared-prefix', describe(prefixes.slice(0, MAX_NAMED), known), location);
  }

  /** The same error, with the namespaces of a prefix map in its advice. */
  knowing(map: Readonly<Record<string, string>>): UndeclaredPrefixes {
    return new UndeclaredPrefixes(this.prefixes, this.location, map);
  }
}

/** The namespace that a prefix most likely stands for. */
export function likelyNamespace(
  name: string,
  map: Readonly<Record<string, string>>,
): string | undefined {
  return Object.hasOwn(map, name) ? map[name] : COMMON_PREFIXES.get(name);
}

function describe(names: readonly string[], known: Readonly<Record<string, string>>): string {
  const quoted = names.map((name) => `"${name}:"`);
  const lines = names.map((name) => `PREFIX ${name}: <${likelyNamespace(name, known) ?? '…'}>`);
  return names.length === 1
    ? `undeclared prefix ${quoted[0]!}; declare it above with ${lines[0]!}`
    : `undeclared prefixes ${quoted.join(', ')}; declare them above with ${lines.join(' ')}`;
}

/** The error at the current token, which also names the undeclared prefixes further on. */
export function undeclaredPrefixes(lexer: Lexer, scope: PrefixScope): UndeclaredPrefixes {
  const missing = new Set<string>();
  const declaredLater = new Set<string>();
  let previous: Token | undefined;
  for (const token of tokensFrom(lexer.text.slice(lexer.start, lexer.text.length), 0)) {
    if (token.type === 'name') {
      const name = token.text.slice(0, token.text.indexOf(':'));
      if (previous?.type === 'PREFIX' || previous?.text === '@prefix') declaredLater.add(name);
      else if (!scope.declares(name) && !declaredLater.has(name)) missing.add(name);
    }
    if (token.type === 'unknown') break;
    previous = token;
  }
  return new UndeclaredPrefixes([...missing], locate(lexer.text, lexer.start));
}
