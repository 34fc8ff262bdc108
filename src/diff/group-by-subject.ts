import { getOrCreate } from '../base/collections.js';
import { compareCodePoints, compareNaturally, compareSequences } from '../base/comparators.js';
import type { Pair } from '../base/pair.js';
import { annotatedBy } from '../compare/annotation-target.js';
import type { Comparison } from '../compare/compare.js';
import { isItemLink } from '../compare/folded-lists.js';
import type { IndexedDocument } from '../compare/indexed-document.js';
import type { BlankNode } from '../model/blank-nodes.js';
import type { Resource, Term } from '../model/terms.js';
import { subjectPredicateKey, type Triple } from '../model/triple-set.js';
import { type ItemChange, itemChanges } from './list-changes.js';
import type { SubjectDiff, ValueChange } from './result.js';
import { extended, type SubjectPath, SubjectPaths } from './subject-path.js';
import { itemIn, type TermDisplay } from './term-display.js';

const STATUSES: SubjectDiff['status'][] = ['renamed', 'added', 'removed', 'changed'];
const KINDS: ValueChange['kind'][] = ['removed', 'replaced', 'moved', 'added'];

/**
 * Lists the changes of a comparison under the named subjects where a reviewer would look for them.
 */
export function subjectsOf(comparison: Comparison, display: TermDisplay): SubjectDiff[] {
  const grouper = new SubjectGrouper(comparison.aligned, display);
  const { added, removed, replacements } = comparison.changes;
  const replaced = new Set<Triple>();
  for (const { old, fresh, isEdit } of replacements) {
    if (
      !isEdit ||
      old.length + fresh.length !== 2 ||
      subjectPredicateKey(old[0]!) !== subjectPredicateKey(fresh[0]!)
    ) {
      continue;
    }
    replaced.add(old[0]!).add(fresh[0]!);
    grouper.addReplacement(old[0]!, fresh[0]!);
  }
  const isLeft = (triple: Triple): boolean => !replaced.has(triple) && !isItemLink(triple);
  for (const triple of removed.filter(isLeft)) grouper.addTriple(triple, 'removed');
  for (const triple of added.filter(isLeft)) grouper.addTriple(triple, 'added');
  for (const change of itemChanges(comparison.aligned)) grouper.addItem(change);

  const renamed = comparison.renames
    .filter(({ kind }) => kind === 'subject')
    .map(({ from, to }) => ({ ...grouper.entryFor(to, 'renamed'), oldName: display.name(from) }));
  return [...renamed, ...grouper.entries.values()]
    .map((entry) => ({ ...entry, changes: entry.changes.sort(compareChanges) }))
    .sort(compareEntries);
}

/** Collects changes into one entry for each subject and graph. */
class SubjectGrouper {
  readonly entries = new Map<string, SubjectDiff>();
  private readonly paths: SubjectPaths;
  private readonly before: IndexedDocument;
  private readonly after: IndexedDocument;

  constructor(
    versions: Pair<IndexedDocument>,
    private readonly display: TermDisplay,
  ) {
    [this.before, this.after] = versions;
    this.paths = new SubjectPaths(versions, display);
  }

  addReplacement(old: Triple, fresh: Triple): void {
    if (this.followsItsTriple(old, fresh)) return;
    const values = {
      old: this.display.value(old.object, this.before),
      new: this.display.value(fresh.object, this.after),
    };
    this.add(this.paths.along(fresh), fresh, { kind: 'replaced', ...values });
  }

  addTriple(triple: Triple, kind: 'added' | 'removed'): void {
    const { paths, display } = this;
    const [version, other] =
      kind === 'added' ? [this.after, this.before] : [this.before, this.after];
    const show = (path: SubjectPath, value: string): void =>
      this.add(path, triple, kind === 'added' ? { kind, new: value } : { kind, old: value });
    const loneNode = (term: Term): BlankNode | undefined =>
      other.nodes.find(term) ? undefined : version.nodes.find(term);

    const [node, target] = [loneNode(triple.subject), loneNode(triple.object)];
    // It shows inside the value that holds it.
    if (node && version.fingerprints.isNestable(node)) return;
    const about = node && annotatedBy(node);
    if (about) {
      const rest = node.outgoing.filter((each) => !about.links.includes(each));
      if (triple === about.links[0]) show(paths.to(node.term), display.properties(rest, version));
    } else if (node) {
      show(
        { owner: node.term, steps: [display.verb(triple.predicate)] },
        display.value(triple.object, version),
      );
    } else if (
      target &&
      !version.fingerprints.isNestable(target) &&
      other.triplesOfSubject(triple).length > 0
    ) {
      // A shared node comes or goes once, however many refer to it.
      const { owner, steps } = paths.along(triple);
      show({ owner: target.term, steps: ['value of'] }, [display.name(owner), ...steps].join(' '));
    } else {
      show(paths.along(triple), display.value(triple.object, version));
    }
  }

  addItem({ link, from, to }: ItemChange): void {
    const version = to ? this.after : this.before;
    const item = this.display.value(itemIn(link.object, version), version);
    const list = this.paths.to(link.subject);
    if (from && to) {
      this.add(extended(list, `item ${item}`), link, {
        kind: 'moved',
        old: `position ${from}`,
        new: `position ${to}`,
      });
    } else {
      this.add(
        extended(list, `position ${(to ?? from)!}:`),
        link,
        to ? { kind: 'added', new: item } : { kind: 'removed', old: item },
      );
    }
  }

  entryFor(subject: Resource, status: SubjectDiff['status'], graph?: Resource): SubjectDiff {
    const { display } = this;
    const label = subject.kind === 'iri' ? display.labels.of(subject) : undefined;
    return {
      status,
      name: display.name(subject) || '( … )',
      ...(subject.kind === 'iri' && { iri: subject.value }),
      ...(label !== undefined && { label }),
      ...(graph && { graph: display.name(graph) }),
      changes: [],
    };
  }

  private add(
    { owner, steps }: SubjectPath,
    { section: { graph } }: Triple,
    change: Omit<ValueChange, 'place'>,
  ): void {
    const create = (): SubjectDiff => {
      const [was, is] = [this.before, this.after].map((version) =>
        owner.kind === 'blank'
          ? !!version.nodes.find(owner)
          : version.about(owner, graph).length > 0,
      );
      return this.entryFor(owner, was === is ? 'changed' : is ? 'added' : 'removed', graph);
    };
    getOrCreate(this.entries, `${graph?.id ?? ''} ${owner.id}`, create).changes.push({
      ...change,
      place: steps.join(' '),
    });
  }

  /** Tells whether an `owl:annotatedTarget` changed only because the annotated triple did. */
  private followsItsTriple(old: Triple, fresh: Triple): boolean {
    const isEdited = (
      triple: Triple,
      version: IndexedDocument,
      other: IndexedDocument,
    ): boolean => {
      const node = version.nodes.find(triple.subject);
      const about = node && annotatedBy(node);
      const holds = ({ document }: IndexedDocument): boolean =>
        !!document.triples.find(
          about!.subject,
          about!.predicate,
          about!.object,
          triple.section.graph,
        );
      return about?.links.at(-1) === triple && holds(version) && !holds(other);
    };
    return isEdited(old, this.before, this.after) && isEdited(fresh, this.after, this.before);
  }
}

function compareEntries(a: SubjectDiff, b: SubjectDiff): number {
  return (
    compareCodePoints(a.graph ?? '', b.graph ?? '') ||
    STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) ||
    Number(!a.iri) - Number(!b.iri) ||
    compareNaturally(a.name, b.name) ||
    compareSequences(a.changes, b.changes, compareChanges)
  );
}

function compareChanges(a: ValueChange, b: ValueChange): number {
  return (
    Number(b.place === 'a') - Number(a.place === 'a') ||
    compareNaturally(a.place, b.place) ||
    KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) ||
    compareCodePoints(a.old ?? a.new!, b.old ?? b.new!)
  );
}
