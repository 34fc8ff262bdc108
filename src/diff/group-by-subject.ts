import { getOrCreate } from '../base/collections.js';
import { compareCodePoints, compareNaturally, compareSequences } from '../base/comparators.js';
import type { Pair } from '../base/pair.js';
import { annotatedBy } from '../compare/annotation-target.js';
import type { Comparison } from '../compare/compare.js';
import { isItemLink } from '../compare/folded-lists.js';
import type { Version } from '../compare/indexed-document.js';
import type { BlankNode } from '../model/blank-nodes.js';
import type { Resource, Term } from '../model/terms.js';
import { slotKey, type Triple } from '../model/triple-set.js';
import { type ItemChange, itemChanges } from './list-changes.js';
import type { SubjectDiff, ValueChange } from './result.js';
import { extended, type Route, Routes } from './subject-path.js';
import { itemIn, type Wording } from './term-display.js';

const STATUSES: SubjectDiff['status'][] = ['renamed', 'added', 'removed', 'changed'];
const KINDS: ValueChange['kind'][] = ['removed', 'replaced', 'moved', 'added'];

/** The changes of a comparison, each under the subject that a reviewer would look for it. */
export function subjectsOf(comparison: Comparison, wording: Wording): SubjectDiff[] {
  const listing = new Listing(comparison.aligned, wording);
  const { added, removed, replacements } = comparison.changes;
  const replaced = new Set<Triple>();
  for (const { old, fresh, isEdit } of replacements) {
    if (!isEdit || old.length + fresh.length !== 2 || slotKey(old[0]!) !== slotKey(fresh[0]!)) {
      continue;
    }
    replaced.add(old[0]!).add(fresh[0]!);
    listing.addReplacement(old[0]!, fresh[0]!);
  }
  const isLeft = (triple: Triple): boolean => !replaced.has(triple) && !isItemLink(triple);
  for (const triple of removed.filter(isLeft)) listing.addTriple(triple, 'removed');
  for (const triple of added.filter(isLeft)) listing.addTriple(triple, 'added');
  for (const change of itemChanges(comparison.aligned)) listing.addItem(change);

  const renamed = comparison.renames
    .filter(({ kind }) => kind === 'subject')
    .map(({ from, to }) => ({ ...listing.entryFor(to, 'renamed'), oldName: wording.name(from) }));
  return [...renamed, ...listing.entries.values()]
    .map((entry) => ({ ...entry, changes: entry.changes.sort(compareChanges) }))
    .sort(compareEntries);
}

class Listing {
  readonly entries = new Map<string, SubjectDiff>();
  private readonly routes: Routes;
  private readonly before: Version;
  private readonly after: Version;

  constructor(
    versions: Pair<Version>,
    private readonly wording: Wording,
  ) {
    [this.before, this.after] = versions;
    this.routes = new Routes(versions, wording);
  }

  addReplacement(old: Triple, fresh: Triple): void {
    if (this.followsItsTriple(old, fresh)) return;
    const values = {
      old: this.wording.value(old.object, this.before),
      new: this.wording.value(fresh.object, this.after),
    };
    this.add(this.routes.along(fresh), fresh, { kind: 'replaced', ...values });
  }

  addTriple(triple: Triple, kind: 'added' | 'removed'): void {
    const { routes, wording } = this;
    const [version, other] =
      kind === 'added' ? [this.after, this.before] : [this.before, this.after];
    const show = (route: Route, value: string): void =>
      this.add(route, triple, kind === 'added' ? { kind, new: value } : { kind, old: value });
    const loneNode = (term: Term): BlankNode | undefined =>
      other.nodes.find(term) ? undefined : version.nodes.find(term);

    const [node, target] = [loneNode(triple.subject), loneNode(triple.object)];
    // It shows inside the value that holds it.
    if (node && version.prints.isOwned(node)) return;
    const about = node && annotatedBy(node);
    if (about) {
      const rest = node.outgoing.filter((each) => !about.links.includes(each));
      if (triple === about.links[0]) show(routes.to(node.term), wording.properties(rest, version));
    } else if (node) {
      show(
        { owner: node.term, steps: [wording.verb(triple.predicate)] },
        wording.value(triple.object, version),
      );
    } else if (target && !version.prints.isOwned(target) && other.topicOf(triple).length > 0) {
      // A shared node comes or goes once, however many refer to it.
      const { owner, steps } = routes.along(triple);
      show({ owner: target.term, steps: ['value of'] }, [wording.name(owner), ...steps].join(' '));
    } else {
      show(routes.along(triple), wording.value(triple.object, version));
    }
  }

  addItem({ link, from, to }: ItemChange): void {
    const version = to ? this.after : this.before;
    const item = this.wording.value(itemIn(link.object, version), version);
    const list = this.routes.to(link.subject);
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
    const { wording } = this;
    const label = subject.kind === 'iri' ? wording.labels.of(subject) : undefined;
    return {
      status,
      name: wording.name(subject) || '( … )',
      ...(subject.kind === 'iri' && { iri: subject.value }),
      ...(label !== undefined && { label }),
      ...(graph && { graph: wording.name(graph) }),
      changes: [],
    };
  }

  private add(
    { owner, steps }: Route,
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

  /** Whether an annotation only went along with an edit of the triple that it annotates. */
  private followsItsTriple(old: Triple, fresh: Triple): boolean {
    const isEdited = (triple: Triple, version: Version, other: Version): boolean => {
      const node = version.nodes.find(triple.subject);
      const about = node && annotatedBy(node);
      const holds = ({ document }: Version): boolean =>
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
