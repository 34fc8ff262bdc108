// Finds the edits that give a tree the wanted graph. Comments stay with what stays.
import { addNew, getOrCreate } from '../../base/collections.js';
import type { Pair } from '../../base/pair.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { sameness } from '../../compare/isomorphism.js';
import { blanksOfTriple } from '../../model/blank-nodes.js';
import type { Blank } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import type { Style } from '../../options/style.js';
import type { Comment, Item, Statement, SyntaxTree } from '../../tree/syntax-tree.js';
import type { TreeEdits } from '../../tree/tree-edits.js';
import { Additions } from '../additions.js';
import type { Donor } from '../donor.js';
import type { Habits } from '../habits/habits.js';
import { NewPrefixes, type Binding } from '../habits/prefixes.js';
import { TRAITS } from '../habits/traits.js';
import type { Counterparts } from '../match/counterparts.js';
import type { Images } from '../match/images.js';
import { planFor } from '../match/matcher.js';
import type { Plan } from '../match/plan.js';
import { PredicateOrder } from '../place/predicates.js';
import { BodyEditor } from './edit-body.js';

/** How new text is to be written. */
export interface Conventions {
  readonly style: Style;
  readonly lineBreak: string;
  readonly habits: Habits;
  readonly donor: Donor | undefined;
  /** The prefixes that may be declared, the best first. */
  readonly offers: readonly Binding[];
  readonly tagOf: (tag: string) => string;
}

export interface GraphEdits {
  readonly edits: TreeEdits;
  readonly plan: Plan;
  /** The item that states a wanted triple, if that is in a statement which may have changed. */
  readonly itemsByTriple: Map<Triple, Item>;
  readonly borrowedComments: Comment[];
  /** For each new statement, the old one whose habits it follows. */
  readonly models: Map<Statement, Statement | undefined>;
}

/**
 * A node in brackets has no name, so it stays there only if nothing else must refer to it. That
 * shows only when the new items are made. All is then planned again, with a label for that node.
 */
export function graphEdits(
  tree: SyntaxTree,
  counterparts: Counterparts,
  conventions: Conventions,
): GraphEdits {
  const { style, lineBreak, habits, donor, offers, tagOf } = conventions;
  const [old, wanted] = counterparts.changed;
  const changed = tree.statements.filter(({ triples }) =>
    triples.some(({ subject }) => old.subjects.has(subject)),
  );
  const predicates = new PredicateOrder(tree);
  const splitsStatements = (near: Statement | undefined): boolean =>
    habits.near(near)(TRAITS.repeatsSubject()) === 'yes';
  for (const needLabels = new Set<Blank>(); ;) {
    const known = needLabels.size;
    const plan = planFor(changed, counterparts, needLabels);
    const additions = new Additions(plan, wanted.document, splitsStatements, donor);
    for (const node of additions.annotatedCells) needLabels.add(node);
    const newPrefixes = new NewPrefixes(tree, offers);
    const labelOf = labeller(tree, plan.images, needLabels);
    const itemsByTriple = new Map<Triple, Item>(
      [...plan.triples].map(([item, triple]) => [triple, item]),
    );
    const spelling = { newPrefixes, labelOf, tagOf, lineBreak, escapes: style.escapes };
    const borrowedComments: Comment[] = [];
    const editor = new BodyEditor(tree, plan, {
      wanted,
      spelling,
      habits,
      predicates,
      donor,
      itemsByTriple,
      borrowedComments,
    });
    const result = {
      edits: editor.edits,
      models: editor.models,
      plan,
      itemsByTriple,
      borrowedComments,
    };
    if (isSameGraph(additions.missing, counterparts.changed)) return result;
    editor.edit(changed, additions);
    if (needLabels.size > known) continue;
    newPrefixes.declare(editor.edits, style.sparqlSyntax, donor?.tree);
    return result;
  }
}

/** The plan rests on guesses, so only a search can tell whether blank nodes alone make a difference. */
function isSameGraph(missing: Triple[], [old, wanted]: Pair<IndexedDocument>): boolean {
  const mayBeSame =
    missing.length > 0 &&
    old.document.triples.all.length === wanted.document.triples.all.length &&
    missing.every((triple) => blanksOfTriple(triple).length > 0 || old.has(triple));
  return mayBeSame && sameness(old, wanted) === 'same';
}

/**
 * Gives a wanted node the label that it has in the old text, or else its own if that is free. If the
 * old text has the node in brackets, it is added to `needLabels`, for the next plan.
 */
function labeller(
  { document }: SyntaxTree,
  { origins }: Images,
  needLabels: Set<Blank>,
): (node: Blank) => string {
  const labels = new Map<Blank, string>();
  let taken: Set<string | undefined> | undefined;
  let number = 0;
  return (node) => {
    const origin = origins.get(node);
    if (origin?.label !== undefined) return origin.label;
    if (origin) needLabels.add(node);
    return getOrCreate(labels, node, () => {
      taken ??= new Set(document.triples.all.flatMap(blanksOfTriple).map(({ label }) => label));
      let { label } = node;
      while (label === undefined || !addNew(taken, label)) label = `b${++number}`;
      return label;
    });
  };
}
