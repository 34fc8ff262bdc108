import { groupBy } from '../base/collections.js';
import { compareCodePoints, compareNaturally, compareSequences } from '../base/comparators.js';
import type { Pair } from '../base/pair.js';
import type { Comparison } from '../compare/compare.js';
import { IndexedDocument } from '../compare/indexed-document.js';
import type { Resource } from '../model/terms.js';
import { locateChanges, type Located } from './locate-changes.js';
import type { SubjectDiff, ValueChange } from './result.js';
import { SubjectPaths } from './subject-path.js';
import { TermDisplay } from './term-display.js';

const STATUSES = ['renamed', 'moved', 'added', 'removed', 'changed'];
const KINDS: ValueChange['kind'][] = ['removed', 'replaced', 'moved', 'added'];

/** The changes of one subject in one graph. */
export interface SubjectChanges {
  readonly subject: Resource;
  readonly graph: Resource | undefined;
  readonly status: 'added' | 'removed' | 'changed';
  readonly changes: readonly Located[];
}

/** Lists the changes of a comparison under the named subjects where a reviewer would look for them. */
export function subjectsOf(comparison: Comparison, display: TermDisplay): SubjectDiff[] {
  const { aligned, renames } = comparison;
  const located = locateChanges(comparison, new SubjectPaths(aligned, display));
  const oldNames = new Map<Resource, Resource>(
    renames.flatMap(({ kind, from, to }) => (kind === 'subject' ? [[to, from]] : [])),
  );
  const changed = groupBySubject(located, aligned);
  const edited = new Set(changed.map(({ subject }) => subject));
  const onlyRenamed = [...oldNames.keys()]
    .filter((subject) => !edited.has(subject))
    .map((subject): SubjectChanges => ({
      subject,
      graph: undefined,
      status: 'changed',
      changes: [],
    }));
  return [...changed, ...onlyRenamed]
    .map(({ subject, graph, status, changes }): SubjectDiff => {
      const oldName = oldNames.get(subject);
      // A subject that changed in two graphs is still one rename.
      oldNames.delete(subject);
      return {
        status: oldName ? 'renamed' : status,
        ...display.titleOf(subject),
        ...(graph && { graph: display.name(graph) }),
        changes: changes.map(valueChangeOf).sort(compareChanges),
        ...(oldName && { oldName: display.name(oldName) }),
      };
    })
    .sort(compareSubjects);
}

export function groupBySubject(
  located: readonly Located[],
  versions: Pair<IndexedDocument>,
): SubjectChanges[] {
  const keyOf = ({ path, triple }: Located): string =>
    `${triple.section.graph?.id ?? ''} ${path.owner.id}`;
  return [...groupBy(located, keyOf).values()].map((changes) => {
    const [subject, { graph }] = [changes[0]!.path.owner, changes[0]!.triple.section];
    const [was, is] = versions.map((version) =>
      subject.kind === 'blank'
        ? !!version.nodes.find(subject)
        : version.about(subject, graph).length > 0,
    );
    return { subject, graph, status: was === is ? 'changed' : is ? 'added' : 'removed', changes };
  });
}

export function valueChangeOf({ kind, old, new: now, path }: Located): ValueChange {
  return {
    kind,
    ...(old !== undefined && { old }),
    ...(now !== undefined && { new: now }),
    place: path.steps.join(' '),
  };
}

type Sorted = Omit<SubjectDiff, 'status'> & { status: string };

export function compareSubjects(a: Sorted, b: Sorted): number {
  return (
    compareCodePoints(a.graph ?? '', b.graph ?? '') ||
    STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) ||
    Number(!a.iri) - Number(!b.iri) ||
    compareNaturally(a.name, b.name) ||
    compareSequences(a.changes, b.changes, compareChanges)
  );
}

export function compareChanges(a: ValueChange, b: ValueChange): number {
  return (
    Number(b.place === 'a') - Number(a.place === 'a') ||
    compareNaturally(a.place, b.place) ||
    KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) ||
    compareCodePoints(a.old ?? a.new!, b.old ?? b.new!)
  );
}
