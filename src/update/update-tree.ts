// Updates a text that has been parsed: steps 2 to 6 of `update.ts`.
import type { Warn } from '../base/errors.js';
import { applyEdits, type Edit } from '../base/text/edits.js';
import type { Utf8Text } from '../base/text/utf8.js';
import { IndexedDocument } from '../compare/indexed-document.js';
import { failure } from '../format/verify/verify.js';
import type { Document } from '../model/document.js';
import type { Iri } from '../model/terms.js';
import { COMMON_PREFIXES } from '../model/vocabulary.js';
import { lineBreakOf, type Style, type Syntax } from '../options/style.js';
import { firstLineBreak } from '../parse/first-line-break.js';
import { parseTree } from '../tree/parse-tree.js';
import { commentsIn, extentOf } from '../tree/parts.js';
import type { SyntaxTree } from '../tree/syntax-tree.js';
import { checkGraph, needsOtherBase, reread } from './check.js';
import { isOwn, missingFrom } from './comments/comment-texts.js';
import { Locator } from './comments/locate.js';
import { CommentSync, type CommentRule } from './comments/sync.js';
import { baseEdits, rebindings } from './directives.js';
import { Donor } from './donor.js';
import { graphEdits } from './edit/edit-graph.js';
import { writeEdited } from './edit/gaps.js';
import { Habits } from './habits/habits.js';
import { HiddenByBase } from './habits/prefixes.js';
import { counterpartsOf, type Counterparts } from './match/counterparts.js';
import type { WantedGraph } from './wanted.js';

export interface TreeUpdate extends CommentRule {
  readonly syntax: Syntax;
  readonly style: Style;
  readonly warn: Warn;
  /** Gives a language tag in the letter case that it is to be written in. */
  readonly tagOf?: (tag: string) => string;
  /** A text in the layout of the old one that has the new triples. */
  readonly donor: SyntaxTree | undefined;
  /** Set in a merge, where all that the other side wrote is meant as it stands. */
  readonly trustsDonor?: boolean;
}

/** Returns the old text itself if nothing changes. */
export function updateTree(original: SyntaxTree, graph: WantedGraph, update: TreeUpdate): Utf8Text {
  const { syntax, style, warn } = update;
  const wanted = new IndexedDocument(graph.document);
  const lineBreak = firstLineBreak(original.text) ?? lineBreakOf(style, '\n');
  const edited = (tree: SyntaxTree, edits: Edit[]): SyntaxTree =>
    edits.length > 0
      ? parseTree(applyEdits(tree.text, edits), { syntax, terms: wanted.document.terms })
      : tree;
  const attempt = (dropsBases: boolean): { text: Utf8Text; tree: SyntaxTree } => {
    const start = dropsBases
      ? edited(original, baseEdits(original, graph.document, lineBreak))
      : original;
    const old = new IndexedDocument(start.document);
    const tree = edited(start, rebindings(start, old, wanted, warn));
    const counterparts = counterpartsOf(
      tree === start ? old : new IndexedDocument(tree.document),
      wanted,
    );
    return {
      tree,
      text: editedText(tree, counterparts, { ...graph, indexed: wanted }, update, lineBreak),
    };
  };
  let result: ReturnType<typeof attempt>;
  try {
    result = attempt(needsOtherBase(original.document, wanted));
  } catch (error) {
    if (!(error instanceof HiddenByBase)) throw error;
    result = attempt(true);
  }
  const { text, tree } = result;
  const known = [graph.syntax === syntax ? graph.tree : undefined, tree].find((each) =>
    each?.text.equals(text),
  );
  const output = known?.document ?? reread(text, syntax, graph.document);
  checkGraph(output, wanted);
  accountForComments(output, original, graph.tree, update);
  return text.equals(original.text) ? original.text : text;
}

function editedText(
  tree: SyntaxTree,
  counterparts: Counterparts,
  wanted: WantedGraph & { indexed: IndexedDocument },
  update: TreeUpdate,
  lineBreak: string,
): Utf8Text {
  const { style, tagOf = (tag: string) => tag } = update;
  // If the old text has no list, say, a new one is laid out as the person who typed it did.
  const donorHabits = update.donor && !update.trustsDonor ? new Habits(update.donor) : undefined;
  const habits = new Habits(tree, undefined, donorHabits?.near(undefined));
  const donor =
    update.donor && new Donor(update.donor, tree, wanted.indexed, update.trustsDonor ?? false);
  const offers = [
    ...Object.entries(style.prefixes).map(([name, namespace]) => ({ name, namespace })),
    ...wanted.document.directives.prefixes,
    // Someone who edits the text declares the prefixes that they want.
    ...[...(donor || update.trustsDonor ? [] : COMMON_PREFIXES)].map(([name, namespace]) => ({
      name,
      namespace,
    })),
  ];
  const graph = graphEdits(tree, counterparts, { style, lineBreak, habits, donor, offers, tagOf });
  const { edits, models } = graph;
  if (tree.comments.length + (wanted.tree?.comments.length ?? 0) > 0) {
    const locator = new Locator(tree, graph, wanted.document, counterparts.oldNodeOf);
    new CommentSync(tree, edits, locator, graph.borrowedComments).run(wanted.tree, update);
    if (!update.followsComments) warnOfRenames(tree, counterparts, update.warn);
  }
  if (edits.isEmpty) return tree.text;
  return writeEdited(tree, edits, { style, lineBreak, habits, models });
}

/** Every comment of the wanted text is in the output, and every old one is there or is reported. */
function accountForComments(
  { commentTexts }: Document,
  old: SyntaxTree,
  wanted: SyntaxTree | undefined,
  update: TreeUpdate,
): void {
  const [lost] = missingFrom(commentTexts, wanted?.comments.filter(isOwn) ?? []);
  if (lost) throw failure(`would lose the comment ${lost.lines[0]!}`);
  const reason = update.followsComments
    ? ', as the new text lacks it'
    : ' with all that it was about';
  for (const { lines } of missingFrom(commentTexts, old.comments.filter(isOwn))) {
    update.warn({
      code: 'comment-dropped',
      message: `dropped this comment${reason}: ${lines.join(' ')}`,
    });
  }
}

/** That a subject has a new name is a guess. It matters only where comments go along. */
function warnOfRenames(tree: SyntaxTree, { subjects }: Counterparts, warn: Warn): void {
  const commented = tree.statements.filter((statement) => {
    if (!subjects.has(statement.term)) return false;
    const { start, end } = extentOf(statement);
    return commentsIn(tree, start, end).some(isOwn);
  });
  for (const subject of new Set(commented.map(({ term }) => term as Iri))) {
    warn({
      code: 'comment-carried',
      message: `took <${subjects.get(subject)!.value}> for the new name of <${subject.value}>, and kept its comments`,
    });
  }
}
