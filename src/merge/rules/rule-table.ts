// Every rule of the merge, in the order they apply. `docs/merge.md` uses the same names.
import type { Warning } from '../../base/errors.js';
import type { Conflict, Finding } from '../conflicts.js';
import type { MergeContext } from '../context.js';
import { dropRepeatedNodes, twoFirstValues, twoNodesForOneThing } from './additions.js';
import { contested, staleReferences, twoNewSubjects } from './naming.js';
import { deletedAndEdited, noneLeft, removedAndChanged, replacedTwice } from './removals.js';
import { removedAndAnnotated, staleAnnotations } from './stale-annotations.js';
import { mergeStrings } from './strings.js';

/** Each of these merges two changes that would otherwise conflict or repeat each other. */
export const SETTLING: Record<string, (merge: MergeContext) => void> = {
  'lines of a string': mergeStrings,
  'edited into an addition': dropRepeatedNodes,
};

interface Stop {
  readonly reason: Conflict['reason'];
  readonly explanation: string;
  readonly find: (merge: MergeContext) => Iterable<Finding>;
}

function stop(reason: Stop['reason'], explanation: string, find: Stop['find']): Stop {
  return { reason, explanation, find };
}

export const STOPPING: Record<string, Stop> = {
  'moved twice': stop(
    'replaced',
    'both sides moved it to different places',
    contested('moved twice'),
  ),
  'renamed twice': stop(
    'replaced',
    'both sides gave it different names',
    contested('renamed twice'),
  ),
  'renamed and deleted': stop(
    'deleted',
    'one side deleted what the other renamed',
    contested('renamed and deleted'),
  ),
  'name taken': stop(
    'added',
    'one side renamed it to a name that the other used',
    contested('name taken'),
  ),
  'replaced twice': stop(
    'replaced',
    'both sides changed the same value differently',
    replacedTwice,
  ),
  'removed and changed': stop(
    'deleted',
    'one side deleted what the other edited',
    removedAndChanged,
  ),
  'removed and annotated': stop(
    'deleted',
    'one side annotated a value that the other took away',
    removedAndAnnotated,
  ),
  'deleted and edited': stop('deleted', 'one side deleted what the other edited', deletedAndEdited),
  'two first values': stop('added', 'both sides added a different value', twoFirstValues),
  'two nodes for one thing': stop(
    'added',
    'both sides added a different node for the same thing',
    twoNodesForOneThing,
  ),
  'two new subjects': stop(
    'added',
    'both sides made a different subject of this name',
    twoNewSubjects,
  ),
  'none left': stop('deleted', 'each side removed the values that the other kept', noneLeft),
  'two insertions': stop(
    'replaced',
    'both sides added different items at one place of the list',
    ({ lists }) => lists.insertions,
  ),
  'reordered twice': stop(
    'replaced',
    'both sides put the list in different orders',
    ({ lists }) => lists.reorderings,
  ),
  'two sections': stop(
    'replaced',
    'both sides moved it to different sections',
    ({ sectionMerger }) => sectionMerger.movedTwice(),
  ),
  'section deleted and added to': stop(
    'deleted',
    'one side deleted the section that the other added it to',
    ({ sectionMerger }) => sectionMerger.deletedAndAddedTo(),
  ),
  'removed and commented': stop(
    'deleted',
    'one side deleted what the other edited',
    ({ comments }) => comments.homeless(),
  ),
  'comment changed twice': stop(
    'comment',
    'both sides changed a comment differently',
    commentChangedTwice,
  ),
};

export const WARNING: Record<string, (merge: MergeContext) => Iterable<Warning>> = {
  'stale reference': staleReferences,
  'stale annotation': staleAnnotations,
};

function commentChangedTwice({ comments, freeComments }: MergeContext): Finding[] {
  return [...comments.clashes(), ...(freeComments.hasClash ? [{ triples: [] }] : [])];
}
