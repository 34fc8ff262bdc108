// Says in words what each side did at the place of a conflict.
import { groupBy } from '../base/collections.js';
import { commonStart } from '../base/comparators.js';
import { clipped } from '../base/text/plural.js';
import { both, type Side, SIDES, three, type Three, type VersionName } from '../base/three-way.js';
import type { TermDescriber } from '../compare/describe-location.js';
import { isItemLink } from '../compare/folded-lists.js';
import type { IndexedDocument } from '../compare/indexed-document.js';
import { subjectPredicateLanguageKey } from '../compare/replacements.js';
import { RDF_FIRST, type Term } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';
import { quote } from '../parse/lexer/syntax-error.js';
import type { Account, Finding } from './conflicts.js';

const MAX_VALUES = 3;
const MAX_LENGTH = 60;

/** `triple` is the place, and `triples` are all that are in dispute. The versions must be aligned. */
export function accountAt(
  triple: Triple | undefined,
  finding: Finding,
  versions: Three<IndexedDocument>,
  names: TermDescriber,
): Account {
  if (!triple) return { ours: 'changed it', theirs: 'changed it in another way', base: '' };
  const disputed = new Set(finding.triples.map(subjectPredicateLanguageKey)).add(
    subjectPredicateLanguageKey(triple),
  );
  const values = three((name) => {
    const all = versions[name].triplesOfSubject(triple);
    return finding.isAboutSubject ? [...all] : withKeys(all, disputed);
  });
  const isLone =
    new Set(
      Object.values(values)
        .flat()
        .map(({ predicate }) => predicate),
    ).size === 1 && !finding.isAboutSubject;
  const show = (triples: Triple[], name: VersionName): string =>
    listOf(triples, versions[name], names, !isLone);
  const hasSubject = (name: VersionName): boolean =>
    versions[name].triplesOfSubject(triple).length > 0;
  const did = (side: Side): string => {
    const removed = values.base.filter((each) => !versions[side].has(each));
    const added = values[side].filter((each) => !versions.base.has(each));
    if (hasSubject('base') && !hasSubject(side)) {
      return `deleted ${triple.subject.kind === 'iri' ? names.wayTo(triple.subject) : 'this node'}`;
    }
    const inside =
      isLone &&
      removed.length === 1 &&
      added.length === 1 &&
      changeInside(removed[0]!.object, added[0]!.object, names);
    if (inside) return inside;
    if (removed.length > 0 && added.length > 0) {
      return `changed ${show(removed, 'base')} to ${show(added, side)}`;
    }
    if (added.length > 0) return `added ${show(added, side)}`;
    if (removed.length > 0) return `deleted ${show(removed, 'base')}`;
    return values[side].length > 0
      ? 'kept it, and changed what belongs to it'
      : 'deleted what it refers to or stands in';
  };
  const lack = finding.isAboutSubject ? 'no such subject' : 'no value';
  return { ...both(did), base: values.base.length > 0 ? show(values.base, 'base') : lack };
}

/** A subject may have thousands of conflicts, so its triples are indexed once. */
const POSITIONS = new WeakMap<readonly Triple[], Map<string, number[]>>();

function withKeys(triples: readonly Triple[], keys: ReadonlySet<string>): Triple[] {
  const positions =
    POSITIONS.get(triples) ??
    groupBy(triples.keys(), (index) => subjectPredicateLanguageKey(triples[index]!));
  POSITIONS.set(triples, positions);
  return [...keys]
    .flatMap((key) => positions.get(key) ?? [])
    .sort((a, b) => a - b)
    .map((index) => triples[index]!);
}

/** Shows two long strings from shortly before the place where they differ. */
function changeInside(old: Term, current: Term, names: TermDescriber): string | undefined {
  if (old.kind !== 'literal' || current.kind !== 'literal') return undefined;
  const [a, b] = [names.terms.onOneLine(old), names.terms.onOneLine(current)];
  const same = commonStart(a, b);
  if (same < MAX_LENGTH / 2) return undefined;
  const from = a.lastIndexOf(' ', same - MAX_LENGTH / 4) + 1;
  if (from === 0) return undefined;
  const [was, is] = [a, b].map((text) => clipped(`"…${text.slice(from)}`, MAX_LENGTH));
  return `changed ${was!} to ${is!}`;
}

/** Some values in a few words, with their predicates if those differ. */
export function listOf(
  triples: readonly Triple[],
  version: IndexedDocument,
  names: TermDescriber,
  withVerbs: boolean,
): string {
  const texts = triples.slice(0, MAX_VALUES).map((triple) => {
    const verb = withVerbs && !isItemLink(triple) ? `${names.terms.verb(triple.predicate)} ` : '';
    return verb + glimpseOf(triple.object, version, names);
  });
  return (
    texts.join(', ') +
    (triples.length > MAX_VALUES ? ` and ${triples.length - MAX_VALUES} more` : '')
  );
}

/** A value, cut short. A node shows its properties, and a folded list its items. */
export function glimpseOf(
  term: Term,
  version: IndexedDocument,
  names: TermDescriber,
  depth = 0,
): string {
  if (term.kind === 'triple') return '<<( … )>>';
  if (term.kind !== 'blank') return clipped(names.terms.onOneLine(term), MAX_LENGTH);
  const { outgoing = [] } = version.nodes.find(term) ?? {};
  const inner = ({ object }: Triple): string => glimpseOf(object, version, names, depth + 1);
  const item =
    outgoing.length === 1 && outgoing[0]!.predicate === RDF_FIRST ? outgoing[0] : undefined;
  if (depth > 2) return '[ … ]';
  if (item) return inner(item);
  const isList = outgoing.some(isItemLink);
  const parts = outgoing
    .slice(0, 8)
    .map((each) => (isList ? inner(each) : `${names.terms.verb(each.predicate)} ${inner(each)}`));
  return isList
    ? `( ${clipped(parts.join(' '), MAX_LENGTH)} )`
    : `[ ${clipped(parts.join(' ; '), 2 * MAX_LENGTH)} ]`;
}

/** What the sides did to some comment lines. */
export function accountOfComments(lines: Three<readonly string[]>): Account {
  const show = (own: readonly string[]): string => quote(own.filter(Boolean).join(' '));
  const did = (side: Side): string => {
    const added = lines[side].filter((line) => !lines.base.includes(line));
    return added.length > 0 ? `wrote ${show(added)}` : 'deleted a comment';
  };
  const changed = lines.base.filter((line) => SIDES.some((side) => !lines[side].includes(line)));
  return { ...both(did), base: changed.length > 0 ? show(changed) : 'no comment' };
}
