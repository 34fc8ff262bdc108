import { both, SIDES, type VersionName } from '../../base/three-way.js';
import { IndexedDocument } from '../../compare/indexed-document.js';
import { nestedTriples } from '../../compare/match/similarity.js';
import { subjectPredicateLanguageKey } from '../../compare/replacements.js';
import { substitute } from '../../compare/substitute.js';
import type { Document } from '../../model/document.js';
import { subjectKey } from '../../model/triple-set.js';
import { parseTree } from '../../tree/parse-tree.js';
import type { SyntaxTree } from '../../tree/syntax-tree.js';
import { listOf } from '../accounts.js';
import { describeFinding, distinct, distinctDisputes, named, warningsOf } from '../conflicts.js';
import type { Inputs, Outcome, Reading } from '../inputs.js';
import { commentTextsOf } from '../output/build-document.js';
import { STOPPING_LINES, WARNING_LINES } from './findings.js';
import { lineMergeOf } from './line-merge.js';
import { deletedElsewhere } from './misplaced.js';
import {
  ADDED_TWICE,
  addedTwice,
  LABEL_TAKEN_TWICE,
  labelTakenTwice,
  withoutCopies,
} from './twin-nodes.js';

/**
 * Looks a clean merge of lines over. Returns undefined if it has joined two nodes by their label,
 * so that only a merge of triples can keep them apart. So it does if a deletion has hit another
 * subject, unless the merge is git's, which stands.
 */
export function lookOver(
  tree: SyntaxTree,
  inputs: Inputs,
  { warn, syntax, terms }: Reading,
  isByGit: boolean,
): Outcome | undefined {
  const { text, document } = tree;
  let merge = lineMergeOf(new IndexedDocument(document), inputs, tree);
  if (!isByGit && !deletedElsewhere(merge).next().done) return undefined;
  const label = labelTakenTwice(merge);
  if (label !== undefined) {
    warn(
      named(LABEL_TAKEN_TWICE, {
        code: 'label-clash',
        message: `both sides gave the label _:${label} to a node of their own; the two were kept apart`,
      }),
    );
    return undefined;
  }
  const copies = addedTwice(merge);
  const warnings = copies.map(([{ term }]) =>
    named(ADDED_TWICE, {
      code: 'merged-values',
      message: `${merge.names.wayTo(term)}: both sides added this node, so it stands once`,
    }),
  );
  if (copies.length > 0) {
    merge = lineMergeOf(new IndexedDocument(withoutCopies(merge.result, copies)), inputs, tree);
  }
  distinct([...warnings, ...warningsOf(WARNING_LINES, merge)], ({ message }) => message).forEach(
    warn,
  );

  const { result, names } = merge;
  const found = distinct(
    Object.entries(STOPPING_LINES).flatMap(([rule, find]) =>
      find(merge).map((rivals) => ({ rule, ...rivals })),
    ),
    ({ ours, isAboutSubject }) =>
      (isAboutSubject ? subjectKey : subjectPredicateLanguageKey)(ours[0]!),
  );
  const subjects = new Set(
    found.filter(({ isAboutSubject }) => isAboutSubject).map(({ ours }) => subjectKey(ours[0]!)),
  );
  const disputes = found
    .filter(({ ours, isAboutSubject }) => isAboutSubject ?? !subjects.has(subjectKey(ours[0]!)))
    .map(({ rule, isAboutSubject, ...rivals }) => {
      const finding = { triples: [...rivals.ours, ...rivals.theirs], isAboutSubject };
      const account = both(
        (side) => `added ${listOf(rivals[side], result, names, isAboutSubject ?? false)}`,
      );
      return describeFinding(finding, { rule, reason: 'added' }, names, () => ({
        ...account,
        base: isAboutSubject ? 'no such subject' : 'neither',
      }));
    });
  const documentFor = (winner: VersionName): Document => {
    const losers = found.flatMap((rivals) =>
      SIDES.flatMap((side) => (side === winner ? [] : rivals[side])),
    );
    const dropped = new Set(nestedTriples({ outgoing: losers }, result));
    if (dropped.size + copies.length === 0) return document;
    const own = substitute(result.document, {
      triple: (triple) => (dropped.has(triple) ? [] : undefined),
    });
    return { ...own, commentTexts: commentTextsOf(own) };
  };
  return {
    disputes: distinctDisputes(disputes),
    documentFor,
    // A text to update must not share its blank nodes with the documents that it is to get.
    startFor: () => ({
      tree: parseTree(text, { syntax, terms }),
      donors: [undefined, tree],
      moved: new Set(),
      untaken: [],
    }),
    lineMerge: { text, isResult: copies.length + found.length === 0 },
  };
}
