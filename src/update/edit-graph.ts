// Edits a text so that it has the wanted graph. Comments stay with what stays.
import { addNew, getOrCreate } from '../base/collections.js';
import type { Edit } from '../base/text/edits.js';
import type { IndexedDocument } from '../compare/indexed-document.js';
import { sameness } from '../compare/isomorphism.js';
import { blanksOfTriple } from '../model/blank-nodes.js';
import type { Blank, Resource } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';
import type { Style } from '../options/style.js';
import type { Written, WrittenStatement } from '../parse/spans/written.js';
import { Additions } from './additions.js';
import type { Donor } from './donor.js';
import { Habits } from './habits/habits.js';
import { NewPrefixes, scopesOf, type Binding } from './habits/prefixes.js';
import { TRAITS } from './habits/traits.js';
import { findHints } from './match/hints.js';
import type { Images } from './match/images.js';
import { matchText } from './match/matcher.js';
import type { Versions } from './match/pair-values.js';
import { PredicateOrder } from './place/predicate-order.js';
import { editsOf } from './write/body-editor.js';

export interface GraphUpdate {
  readonly written: Written;
  readonly wanted: IndexedDocument;
  readonly donor: Donor | undefined;
  /** The prefixes that may be declared, the best first. */
  readonly offers: readonly Binding[];
  /** The prefixes to declare, if their names are free, even if nothing needs them. */
  readonly required: readonly Binding[];
  readonly tagOf: (tag: string) => string;
  readonly lineBreak: string;
  readonly style: Style;
}

export interface GraphEdits {
  readonly edits: Edit[];
  /** Gives what a subject or an object of the old text has become. */
  readonly successorOf: (term: Resource) => Resource;
}

/**
 * A node in brackets has no name, so it stays there only if nothing else must refer to it. That
 * shows only when the new parts are written. They are then planned again, with a label for it.
 */
export function graphEdits(update: GraphUpdate, old: IndexedDocument): GraphEdits {
  const { written, wanted, lineBreak, style } = update;
  const versions = { old, wanted };
  const hints = findHints(old, wanted);
  const shared = {
    ...update,
    versions,
    habits: new Habits(written),
    predicates: new PredicateOrder(written),
    scopeAt: scopesOf(written),
  };
  const splitsStatements = (near: WrittenStatement | undefined): boolean =>
    shared.habits.near(near, true)(TRAITS.repeatsSubject()) === 'yes';
  for (const needLabels = new Set<Blank>(); ;) {
    const plan = matchText(written, versions, hints, needLabels);
    const additions = new Additions(plan, wanted.document, splitsStatements, update.donor);
    const { successorOf } = plan.images;
    const isUntouched = additions.missing.length + plan.touched.size === 0;
    const isSame =
      !isUntouched && mayBeSame(additions.missing, versions) && sameness(old, wanted) === 'same';
    if (isSame) return { edits: [], successorOf };
    const known = needLabels.size;
    const newPrefixes = new NewPrefixes(written, update.offers);
    for (const prefix of update.required) {
      if (newPrefixes.canDeclare(prefix)) newPrefixes.added.set(prefix.name, prefix.namespace);
    }
    for (const node of additions.annotatedCells) needLabels.add(node);
    const edits = editsOf({
      ...shared,
      plan,
      additions,
      newPrefixes,
      labelOf: labeller(old, plan.images, needLabels),
    });
    if (needLabels.size === known) {
      return {
        edits: [
          ...newPrefixes.edits(lineBreak, style.sparqlSyntax, update.donor?.written),
          ...edits,
        ],
        successorOf,
      };
    }
  }
}

/** The plan rests on guesses, so only a search can tell that blank nodes alone make a difference. */
function mayBeSame(missing: Triple[], { old, wanted }: Versions): boolean {
  const hasSameCount = old.document.triples.all.length === wanted.document.triples.all.length;
  return (
    hasSameCount && missing.every((triple) => blanksOfTriple(triple).length > 0 || old.has(triple))
  );
}

/** Gives a node its old label, or else its wanted one if that is free. It notes those in brackets. */
function labeller(
  old: IndexedDocument,
  { origins }: Images,
  needLabels: Set<Blank>,
): (node: Blank) => string {
  const taken = new Set(old.nodes.all.map(({ term }) => term.label));
  const labels = new Map<Blank, string>();
  let number = 0;
  return (node) => {
    const origin = origins.get(node);
    if (origin?.label !== undefined) return origin.label;
    if (origin) needLabels.add(node);
    return getOrCreate(labels, node, () => {
      let { label } = node;
      while (label === undefined || !addNew(taken, label)) label = `b${++number}`;
      return label;
    });
  };
}
