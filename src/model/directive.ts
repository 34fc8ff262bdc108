import type { Comment, Commented, Prose } from './comment.js';
import { isAbsolute } from './iri.js';

export interface Directive extends Commented {
  /** The version, base or namespace, as it is to be printed. */
  text: string;
}

export interface Prefix extends Directive {
  name: string;
  readonly namespace: string;
  /** Whether the author wrote any name with it. */
  isUsed: boolean;
  /** Undefined in the first group, which has no title. */
  readonly group: PrefixGroup | undefined;
}

/** Prefixes that are sorted by themselves, under a blank line and a comment. */
export interface PrefixGroup {
  readonly title: Prose;
}

export interface Directives {
  version: Directive | undefined;
  base: Directive | undefined;
  prefixes: Prefix[];
  readonly groups: PrefixGroup[];
  /** The comments of directives that are not printed. */
  orphans: Comment[];
}

export function createPrefix(
  name: string,
  namespace: string,
  text = namespace,
  group?: PrefixGroup,
): Prefix {
  return { name, namespace, text, isUsed: false, group, comments: undefined };
}

/** The directives with some of their prefixes. The comments of the others become orphans. */
export function withPrefixes(
  directives: Directives,
  keep: (prefix: Prefix) => boolean,
): Directives {
  const dropped = directives.prefixes.filter((prefix) => !keep(prefix));
  return {
    ...directives,
    prefixes: directives.prefixes.filter(keep),
    orphans: [...directives.orphans, ...dropped.flatMap(({ comments }) => comments ?? [])],
  };
}

/** The base less its fragment, if there is an absolute one. */
export function absoluteBaseOf({ base }: Directives): string | undefined {
  return base && isAbsolute(base.text) ? base.text.replace(/#.*/s, '') : undefined;
}

export function prefixKey({ name, namespace }: Pick<Prefix, 'name' | 'namespace'>): string {
  return `${name} ${namespace}`;
}
