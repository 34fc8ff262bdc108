// Every rule of the merge of triples, in the order they apply. `docs/merge-rules.md` uses the same names.
// A rule changes nothing: it returns what it has found, and `apply-rules.ts` records that.
import type { Warning } from '../../base/errors.js';
import type { Conflict, Finding } from '../conflicts.js';
import type { MergeContext } from '../context.js';
import type { Settlement } from '../resolutions.js';
import { editedIntoAddition, noBase, twoFirstValues, twoNodesForOneThing } from './additions.js';
import {
  carriedOver,
  movedTwice,
  nameTaken,
  renamedAndDeleted,
  renamedTwice,
  staleReferences,
  twoNewSubjects,
} from './naming.js';
import {
  commentChangedTwice,
  listEditedTwice,
  removedAndCommented,
  sectionDeletedAndAddedTo,
  twoSections,
} from './places.js';
import {
  deletedAndEdited,
  noneLeft,
  removedAndChanged,
  removedAndTurned,
  replacedTwice,
} from './removals.js';
import { removedAndAnnotated, staleAnnotations } from './stale-annotations.js';
import { mergeStrings } from './strings.js';

/** Each of these merges two changes that would otherwise conflict or repeat each other. */
export const SETTLING: Record<string, (merge: MergeContext) => Iterable<Settlement>> = {
  'lines of a string': mergeStrings,
  'edited into an addition': editedIntoAddition,
};

interface Stop {
  readonly reason: Conflict['reason'];
  readonly find: (merge: MergeContext) => Iterable<Finding>;
  /** Set if its own conflicts can make it find more. It must find only triples that are not in dispute. */
  readonly repeats?: boolean;
}

export const STOPPING: Record<string, Stop> = {
  'no base': { reason: 'added', find: noBase },
  'moved twice': { reason: 'replaced', find: movedTwice },
  'renamed twice': { reason: 'replaced', find: renamedTwice },
  'renamed and deleted': { reason: 'deleted', find: renamedAndDeleted },
  'name taken': { reason: 'added', find: nameTaken },
  'replaced twice': { reason: 'replaced', find: replacedTwice },
  'removed and changed': { reason: 'deleted', find: removedAndChanged },
  'removed and turned': { reason: 'deleted', find: removedAndTurned },
  'removed and annotated': { reason: 'deleted', find: removedAndAnnotated },
  'deleted and edited': { reason: 'deleted', find: deletedAndEdited },
  'two first values': { reason: 'added', find: twoFirstValues },
  'two nodes for one thing': { reason: 'added', find: twoNodesForOneThing },
  'two new subjects': { reason: 'added', find: twoNewSubjects },
  'none left': { reason: 'deleted', find: noneLeft },
  'list edited twice': { reason: 'replaced', find: listEditedTwice },
  'two sections': { reason: 'replaced', find: twoSections },
  'section deleted and added to': { reason: 'deleted', find: sectionDeletedAndAddedTo },
  'removed and commented': { reason: 'deleted', find: removedAndCommented, repeats: true },
  'comment changed twice': { reason: 'comment', find: commentChangedTwice },
};

export const WARNING: Record<string, (merge: MergeContext) => Iterable<Warning>> = {
  'carried over': carriedOver,
  'stale reference': staleReferences,
  'stale annotation': staleAnnotations,
};
