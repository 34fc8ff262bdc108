// Says where a reviewer would look for each change: under which named subject, and by which way.

import type { Pair } from '../base/pair.js';
import { annotatedBy } from '../compare/annotation-target.js';
import type { Comparison } from '../compare/compare.js';
import { isItemLink } from '../compare/folded-lists.js';
import { IndexedDocument } from '../compare/indexed-document.js';
import type { BlankNode } from '../model/blank-nodes.js';
import { type Blank, RDF_FIRST, RDF_REST, type Term } from '../model/terms.js';
import { subjectPredicateKey, type Triple } from '../model/triple-set.js';
import { type ItemChange, itemChanges } from './list-changes.js';
import type { ValueChange } from './result.js';
import { extended, type SubjectPath, SubjectPaths } from './subject-path.js';
import { itemIn, TermDisplay } from './term-display.js';

/** A change, with its place and the triples that it stands for. */
export interface Located extends Omit<ValueChange, 'place'> {
  readonly path: SubjectPath;
  /** The triple that came or went. Of a replacement, the later one. */
  readonly triple: Triple;
  /** The earlier triple of a replacement. */
  readonly replaced?: Triple;
}

export function locateChanges({ aligned, changes }: Comparison, paths: SubjectPaths): Located[] {
  const locator = new ChangeLocator(aligned, paths);
  const replaced = new Set<Triple>();
  for (const { old, fresh, isEdit } of changes.replacements) {
    const isOneForOne = isEdit && old.length + fresh.length === 2;
    if (!isOneForOne || subjectPredicateKey(old[0]!) !== subjectPredicateKey(fresh[0]!)) continue;
    replaced.add(old[0]!).add(fresh[0]!);
    locator.addReplacement(old[0]!, fresh[0]!);
  }
  const isLeft = (triple: Triple): boolean => !replaced.has(triple) && !isItemLink(triple);
  for (const triple of changes.removed.filter(isLeft)) locator.addTriple(triple, 'removed');
  for (const triple of changes.added.filter(isLeft)) locator.addTriple(triple, 'added');
  for (const change of itemChanges(aligned)) locator.addItem(change);
  return locator.found;
}

class ChangeLocator {
  readonly found: Located[] = [];
  private readonly before: IndexedDocument;
  private readonly after: IndexedDocument;
  private readonly display: TermDisplay;
  private readonly positions = new Map<Triple, number>();

  constructor(
    versions: Pair<IndexedDocument>,
    private readonly paths: SubjectPaths,
  ) {
    [this.before, this.after] = versions;
    this.display = paths.display;
  }

  addReplacement(old: Triple, fresh: Triple): void {
    if (this.followsItsTriple(old, fresh)) return;
    this.found.push({
      kind: 'replaced',
      old: this.display.value(old.object, this.before),
      new: this.display.value(fresh.object, this.after),
      path: extended(this.paths.along(fresh), this.positionOf(fresh)),
      triple: fresh,
      replaced: old,
    });
  }

  addTriple(triple: Triple, kind: 'added' | 'removed'): void {
    const { paths, display } = this;
    const [version, other] =
      kind === 'added' ? [this.after, this.before] : [this.before, this.after];
    const show = (path: SubjectPath, value: string): void => {
      this.found.push({ kind, [kind === 'added' ? 'new' : 'old']: value, path, triple });
    };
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
    const isRest = this.isRestOfList(link);
    const { reference } = this.display.names.stepTo(link.subject as Blank);
    const list = this.paths.to(isRest ? reference!.subject : link.subject);
    const position = (index: number): string => `position ${index + Number(isRest)}`;
    if (from && to) {
      const path = extended(list, `item ${item}`);
      this.found.push({
        kind: 'moved',
        old: position(from),
        new: position(to),
        path,
        triple: link,
      });
    } else {
      const path = extended(list, `${position((to ?? from)!)}:`);
      const change = to
        ? ({ kind: 'added', new: item } as const)
        : ({ kind: 'removed', old: item } as const);
      this.found.push({ ...change, path, triple: link });
    }
  }

  /** The position of the item that a triple puts into a list. Undefined for any other triple. */
  private positionOf({ subject, predicate }: Triple): string | undefined {
    const link =
      predicate === RDF_FIRST
        ? this.after.nodes.find(subject)?.incoming.find(isItemLink)
        : undefined;
    if (!link) return undefined;
    if (!this.positions.has(link)) {
      this.after.nodes
        .find(link.subject)!
        .outgoing.forEach((each, at) => this.positions.set(each, at + 1));
    }
    return `position ${this.positions.get(link)! + Number(this.isRestOfList(link))}`;
  }

  /** The first cell of a list may have a name, and then the folded list is the rest of it. */
  private isRestOfList({ subject }: Triple): boolean {
    const { reference } = this.display.names.stepTo(subject as Blank);
    return reference?.predicate === RDF_REST && reference.subject.kind === 'iri';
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
