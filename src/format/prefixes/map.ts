import { groupBy } from '../../base/collections.js';
import type { Warning } from '../../base/errors.js';
import { createPrefix, type Directives, type Prefix, withPrefixes } from '../../model/directive.js';
import type { PrefixMap } from '../../options/style.js';

export interface Mapped {
  readonly directives: Directives;
  /** The prefixes that the file did not declare, and keeps only if it needs them. */
  readonly offered: ReadonlySet<Prefix>;
  /** The prefixes that hold a name of the map for another namespace. */
  readonly clashes: Prefix[];
}

/** Gives each namespace of a map its name. The names in `pinned` must stay declared as they are. */
export function applyMap(given: Directives, map: PrefixMap, pinned: ReadonlySet<string>): Mapped {
  const namespaces = new Map(Object.entries(map));
  const names = new Map([...namespaces].reverse().map(([name, namespace]) => [namespace, name]));
  const stays = ({ name, namespace }: Prefix): boolean =>
    (names.get(namespace) ?? name) === name || pinned.has(name);
  const clashesNow = (): Prefix[] =>
    given.prefixes.filter(
      (each) => stays(each) && (namespaces.get(each.name) ?? each.namespace) !== each.namespace,
    );
  // A namespace that cannot have its name keeps the file's, which may block another in turn.
  while (clashesNow().some(({ name }) => names.delete(namespaces.get(name)!)));

  const declared = groupBy(given.prefixes, ({ namespace }) => namespace);
  const replaced = new Map<Prefix, Prefix>();
  const added: Prefix[] = [];
  const offered = new Set<Prefix>();
  for (const [namespace, name] of [...names].reverse()) {
    const aliases = declared.get(namespace) ?? [];
    const heir = aliases.find((each) => each.name === name) ?? aliases.find((each) => !stays(each));
    for (const alias of aliases.filter(stays)) replaced.set(alias, { ...alias, isUsed: false });
    const prefix = { ...(heir ?? createPrefix(name, namespace)), name, isUsed: true };
    if (heir) replaced.set(heir, prefix);
    else added.push(prefix);
    if (!heir) offered.add(prefix);
  }
  const kept = withPrefixes(given, (each) => replaced.has(each) || stays(each));
  const prefixes = [...kept.prefixes.map((each) => replaced.get(each) ?? each), ...added];
  return { directives: { ...kept, prefixes }, offered, clashes: clashesNow() };
}

export function clashWarning({ name, namespace }: Prefix, map: PrefixMap): Warning {
  const message = `prefix "${name}:" names <${namespace}> here, but <${map[name]!}> in "prefixes"; it was left as it is`;
  return { code: 'prefix-clash', message };
}
