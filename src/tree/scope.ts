import { getOrCreate } from '../base/collections.js';
import { relativeBaseOf } from '../model/document.js';
import { indexFrom } from './parts.js';
import type { SyntaxTree } from './syntax-tree.js';

/** The prefixes and the base that hold at some place of a text. */
export interface Scope {
  readonly prefixes: ReadonlyMap<string, string>;
  /** Undefined where relative IRIs stay as they are written. */
  readonly base: string | undefined;
}

/** Gives the scope at an offset of a text. */
export function scopesOf({ directives, document }: SyntaxTree): (offset: number) => Scope {
  const scopes = new Map<number, Scope>();
  return (offset) => {
    const count = indexFrom(directives, offset);
    return getOrCreate(scopes, count, () => {
      const before = directives.slice(0, count);
      const base = before.findLast(({ keyword }) => keyword === 'BASE');
      return {
        prefixes: new Map(
          before.flatMap(({ keyword, name, iri }) => (keyword === 'PREFIX' ? [[name, iri!]] : [])),
        ),
        // All relative IRIs mean what they do under a relative base, so none may stand above it.
        base: base ? base.iri : relativeBaseOf(document),
      };
    });
  };
}
