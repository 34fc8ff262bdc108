// Finds the terms whose description went from one file to another.

import { addNew, addTo, getOrCreate, groupBy, pushAll } from '../../base/collections.js';
import type { Pair } from '../../base/pair.js';
import { annotatedBy } from '../../compare/annotation-target.js';
import { IndexedDocument, valueKeyOf } from '../../compare/indexed-document.js';
import { blanksOfTriple } from '../../model/blank-nodes.js';
import { LABELS } from '../../model/known-predicates.js';
import { type Blank, type Iri, RDF_TYPE, type Term } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import { ChangedFile, copyInto, namedSubjects } from './changed-file.js';

/** Past so many files that gain or lose a subject, the others are not tried. */
const MAX_FILES = 20;

/** What a file says of a subject in one version and not in the other, by a key for each triple. */
interface Shift {
  readonly file: ChangedFile;
  readonly subject: Iri;
  readonly triples: Map<string, Triple>;
  /** What the other version says of the subject. */
  readonly others: readonly Triple[];
}

/**
 * Puts what each moved term has left behind into the earlier version of its new file. The move
 * itself then changes nothing, and what was lost or gained on the way shows there.
 */
export function followMoves(
  files: readonly ChangedFile[],
  copies: ReadonlyMap<ChangedFile, ChangedFile[]>,
): void {
  if (files.length < 2) return;
  const iriOf = ({ subject }: Shift): string => subject.value;
  const gains = groupBy(
    files.flatMap((file) => shiftsIn(file, file.after, file.before)),
    iriOf,
  );
  const losses = files.flatMap((file) => shiftsIn(file, file.before, file.after, gains));
  const moves = [...groupBy(losses, iriOf)].flatMap(([iri, all]) => {
    const isOriginal = ({ file }: Shift): boolean =>
      !all.some((loss) => copies.get(loss.file)?.includes(file));
    return bestMove(all, gains.get(iri)!.filter(isOriginal));
  });

  const leaving = new Map<ChangedFile, Set<Triple>>();
  const arriving = new Map<ChangedFile, Map<ChangedFile, Triple[]>>();
  for (const [loss, gain] of moves) {
    const known = new Set(gain.others.map((triple) => keyOf(triple, gain.file.before)));
    const triples = [...loss.triples].flatMap(([key, each]) => (known.has(key) ? [] : each));
    const carried = withTheirNodes(triples, loss);
    const bySource = getOrCreate(arriving, gain.file, () => new Map());
    pushAll(
      getOrCreate(bySource, loss.file, () => []),
      carried,
    );
    const left = getOrCreate(leaving, loss.file, () => new Set());
    for (const triple of carried) left.add(triple);
    for (const [key, triple] of loss.triples) {
      if (known.has(key) && triple.object.kind !== 'blank') left.add(triple);
    }
    gain.file.fateOf(iriOf(gain)).oldFile = loss.file.oldPath;
  }
  for (const file of new Set([...leaving.keys(), ...arriving.keys()])) {
    file.rewrite({ triple: (triple) => (leaving.get(file)?.has(triple) ? [] : undefined) });
    for (const [source, triples] of arriving.get(file) ?? []) {
      copyInto(file.before.document, source.terms, triples);
    }
  }
}

function keyOf({ predicate, object }: Triple, version: IndexedDocument): string {
  return `${predicate.value} ${valueKeyOf(object, version)}`;
}

function shiftsIn(
  file: ChangedFile,
  version: IndexedDocument,
  other: IndexedDocument,
  wanted?: ReadonlyMap<string, unknown>,
): Shift[] {
  return namedSubjects(version).flatMap((subject) => {
    const own = version.about(subject, undefined);
    if (wanted?.has(subject.value) === false) return [];
    if (own.every((triple) => triple.object.kind === 'blank' || other.has(triple))) return [];
    const others = other.about(subject, undefined);
    const triples = new Map(own.map((triple) => [keyOf(triple, version), triple]));
    for (const triple of others) triples.delete(keyOf(triple, other));
    return { file, subject, triples, others };
  });
}

/**
 * A term has moved if another file gains what one has lost, and that is either its label or all
 * but a declaration. A single axiom that changes its file is no move of the term.
 */
function bestMove(losses: Shift[], gains: Shift[]): Pair<Shift>[] {
  const isType = ({ predicate }: Triple): boolean => predicate === RDF_TYPE;
  const candidates = losses.slice(0, MAX_FILES).flatMap((loss) =>
    gains.slice(0, MAX_FILES).flatMap((gain) => {
      const shared = [...loss.triples].flatMap(([key, each]) =>
        gain.triples.has(key) ? each : [],
      );
      const isMove =
        shared.some(({ predicate }) => LABELS.includes(predicate.value)) ||
        (loss.others.every(isType) && gain.others.every(isType) && !shared.every(isType)) ||
        (loss.others.length + gain.others.length === 0 && shared.length > 0);
      return isMove ? { move: [loss, gain] as const, size: shared.length } : [];
    }),
  );
  const [best, next] = candidates.sort((a, b) => b.size - a.size);
  // Protégé declares a term in each file that uses it, so a lone type is evidence only once.
  return best && (best.size > 1 || !next) ? [best.move] : [];
}

/**
 * Adds the blank nodes of some triples, and the axioms about their subject if it has gone. A node
 * that something else refers to stays, and so does the triple that leads to it.
 */
function withTheirNodes(triples: Triple[], { file, subject, others }: Shift): Triple[] {
  const [moving, { before }] = [new Set(triples), file];
  const hasGone = others.every(({ predicate }) => predicate === RDF_TYPE);
  const starts = [...triples, ...(hasGone ? (axiomsIn(before).get(subject) ?? []) : [])];
  const carried = new Set<Triple>();
  for (const start of starts) {
    if (carried.has(start)) continue;
    const connected = new Set([start]);
    const seen = new Set<Blank>();
    for (const triple of connected) {
      for (const term of blanksOfTriple(triple).filter((each) => addNew(seen, each))) {
        const { outgoing, incoming, mentions } = before.nodes.get(term);
        for (const each of [...outgoing, ...incoming, ...mentions]) connected.add(each);
      }
    }
    const mayMove = (each: Triple): boolean =>
      !each.section.graph && (each.subject.kind === 'blank' || moving.has(each));
    if ([...connected].every(mayMove)) for (const triple of connected) carried.add(triple);
  }
  return [...carried];
}

const AXIOMS = new WeakMap<IndexedDocument, Map<Term, Triple[]>>();

/** Returns a triple of each annotation, by the subject that it is about. */
function axiomsIn(version: IndexedDocument): Map<Term, Triple[]> {
  let axioms = AXIOMS.get(version);
  if (axioms) return axioms;
  AXIOMS.set(version, (axioms = new Map<Term, Triple[]>()));
  for (const about of version.nodes.all.flatMap((node) => annotatedBy(node) ?? [])) {
    addTo(axioms, about.subject, about.links[0]!);
  }
  return axioms;
}
