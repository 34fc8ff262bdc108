import { addNew, groupBy, pushAll } from '../../base/collections.js';
import { compareCodePoints } from '../../base/comparators.js';
import type { Warn } from '../../base/errors.js';
import {
  clashes,
  mergeOrder,
  pick,
  pickPresent,
  SIDES,
  three,
  type Three,
  type VersionName,
  VERSIONS,
} from '../../base/three-way.js';
import { IriSpeller } from '../../format/spell/iris.js';
import type { Comment } from '../../model/comment.js';
import {
  type Directive,
  type Directives,
  type Prefix,
  type PrefixGroup,
  prefixKey,
} from '../../model/directive.js';
import { SEAM } from '../../model/iri.js';
import { describeRenaming, renameClashingPrefixes } from '../../model/prefix-clashes.js';
import { irisOfTriple } from '../../model/triple-set.js';
import type { Branches } from '../align/three-way-changes.js';
import { type Matched, matchGroups } from './match-groups.js';
import type { FreeCommentMerger } from './merge-free-comments.js';

/** The directives for each outcome of the conflicts. They differ in their comments at most. */
export function mergeDirectives(
  branches: Branches,
  freeComments: FreeCommentMerger,
  warn: Warn,
): Three<Directives> {
  const all = three((name) => branches.versions[name].document.directives);
  const orphans = freeComments.comments(three((name) => ({ comments: all[name].orphans })));
  const withComments = <T extends Directive>(
    versions: Three<T | undefined>,
    kept: T | undefined,
  ): Three<T | undefined> => {
    const comments = freeComments.comments(versions);
    if (!kept) for (const name of VERSIONS) pushAll<Comment>(orphans[name], comments[name]);
    return three((name) => kept && { ...kept, comments: comments[name] });
  };
  const mergeSingle = (key: 'version' | 'base'): Three<Directive | undefined> => {
    const values = three((name) => all[name][key]?.text);
    // Either would do for the same graph, and this choice is the same whichever side is ours.
    const text = clashes(values)
      ? [values.ours, values.theirs].sort().find((each) => each !== undefined)
      : pick(values);
    return withComments(
      three((name) => all[name][key]),
      text === undefined ? undefined : { text, comments: undefined },
    );
  };
  const [version, base] = [mergeSingle('version'), mergeSingle('base')];

  const declared = three(
    (name) => new Map(all[name].prefixes.map((prefix) => [prefixKey(prefix), prefix])),
  );
  const keys = mergeOrder(three((name) => [...declared[name].keys()]));
  const kept = keptPrefixes(keys, declared, branches);
  const namesakes = [...kept].sort(
    ([a], [b]) =>
      Number(declared.base.has(b)) - Number(declared.base.has(a)) || compareCodePoints(a, b),
  );
  for (const renaming of renameClashingPrefixes(namesakes.map(([, prefix]) => prefix))) {
    warn({ code: 'prefix-renamed', message: describeRenaming(renaming) });
  }
  const groups = new Groups(all, freeComments);
  const prefixes = keys.map((key) => {
    const versions = three((name) => declared[name].get(key));
    const merged = withComments(versions, kept.get(key));
    return three((name) => merged[name] && { ...merged[name], group: groups.of(versions, name) });
  });
  return three((name) => ({
    version: version[name],
    base: base[name],
    prefixes: prefixes.flatMap((prefix) => prefix[name] ?? []),
    groups: groups.all(name),
    orphans: orphans[name],
  }));
}

function keptPrefixes(
  keys: string[],
  declared: Three<Map<string, Prefix>>,
  branches: Branches,
): Map<string, Prefix> {
  const kept = new Map<string, Prefix>();
  for (const key of keys) {
    const versions = three((name) => declared[name].get(key));
    if (!pick(three((name) => !!versions[name]))) continue;
    const isUsed = pick(three((name) => versions[name]?.isUsed ?? false));
    const text = pickPresent(three((name) => versions[name]?.text))!;
    kept.set(key, { ...(versions.ours ?? versions.theirs)!, text, isUsed });
  }
  // A prefix that one side dropped stays if the other has begun to use it, or cannot do without it.
  const namespaces = new Set([...kept.values()].map(({ namespace }) => namespace));
  for (const name of VERSIONS) {
    const { document } = branches.versions[name];
    if (document.directives.prefixes.every(({ namespace }) => namespaces.has(namespace))) continue;
    const speller = new IriSpeller(document);
    const seamed = [...branches.versions[name].iris].filter(({ value }) => value.includes(SEAM));
    const fresh = name === 'base' ? [] : branches.own[name].flatMap(irisOfTriple);
    const needed = seamed.filter(
      (iri) => SIDES.every((side) => branches.versions[side].iris.has(iri)) || name !== 'base',
    );
    for (const iri of [...fresh, ...needed]) {
      const { prefix } = speller.spell(iri);
      if (prefix && addNew(namespaces, prefix.namespace)) {
        kept.set(prefixKey(prefix), { ...prefix });
      }
    }
  }
  return kept;
}

/** The merged groups of prefixes. */
class Groups {
  private readonly merged = new Map<PrefixGroup | undefined, Three<PrefixGroup | undefined>>();

  constructor(all: Three<Directives>, freeComments: FreeCommentMerger) {
    const members = groupBy(
      VERSIONS.flatMap((name) => all[name].prefixes),
      ({ group }) => group,
    );
    const matches = matchGroups(
      three((name) => all[name].groups),
      {
        title: ({ title }) => title.join('\n'),
        members: (group) => members.get(group)?.map(prefixKey) ?? [],
      },
    );
    for (const matched of matches) {
      const titles = freeComments.prose(three((name) => matched[name]?.title));
      // A group is in every outcome or in none, so that no directive comes between markers.
      const hasTitle = VERSIONS.some((name) => titles[name].length > 0);
      const groups = three((name) => (hasTitle ? { title: titles[name] } : undefined));
      for (const name of VERSIONS) if (matched[name]) this.merged.set(matched[name], groups);
    }
  }

  all(winner: VersionName): PrefixGroup[] {
    return [...new Set(this.merged.values())].flatMap((groups) => groups[winner] ?? []);
  }

  of(prefixes: Matched<Prefix>, winner: VersionName): PrefixGroup | undefined {
    const groups = three(
      (name) => prefixes[name] && (this.merged.get(prefixes[name].group) ?? null),
    );
    return pickPresent(groups)?.[winner];
  }
}
