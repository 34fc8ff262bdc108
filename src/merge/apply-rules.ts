import type { Warn } from '../base/errors.js';
import type { Three } from '../base/three-way.js';
import { TermDescriber } from '../compare/describe-location.js';
import type { IndexedDocument } from '../compare/indexed-document.js';
import { IriSpeller } from '../format/spell/iris.js';
import { carryOver } from './align/carry-renames.js';
import { Branches } from './align/three-way-changes.js';
import { type Conflict, describeConflict, distinct } from './conflicts.js';
import type { MergeContext } from './context.js';
import { mergeDirectives } from './parts/merge-directives.js';
import { FreeCommentMerger } from './parts/merge-free-comments.js';
import { ListMerger } from './parts/merge-lists.js';
import { SectionMerger } from './parts/merge-sections.js';
import { TripleCommentMerger } from './parts/merge-triple-comments.js';
import { Resolutions } from './resolutions.js';
import { SETTLING, STOPPING, WARNING } from './rules/rule-table.js';

/** Compares both sides with the base, and applies the rules to their changes. */
export function applyRules(
  versions: Three<IndexedDocument>,
  warn: Warn,
): { merge: MergeContext; conflicts: Conflict[] } {
  const branches = new Branches(carryOver(versions));
  const resolutions = new Resolutions(branches);
  const freeComments = new FreeCommentMerger();
  const directives = mergeDirectives(branches, freeComments, warn);
  const merge: MergeContext = {
    branches,
    resolutions,
    freeComments,
    directives,
    lists: new ListMerger(branches),
    sectionMerger: new SectionMerger(branches, freeComments),
    comments: new TripleCommentMerger(branches, resolutions),
    names: new TermDescriber(
      Object.values(branches.versions),
      new IriSpeller({
        ...versions.base.document,
        directives: directives.ours,
      }),
    ),
  };

  for (const settle of Object.values(SETTLING)) settle(merge);
  const conflicts: Conflict[] = [];
  for (const { reason, explanation, find } of Object.values(STOPPING)) {
    for (const finding of find(merge)) {
      resolutions.markConflict(finding.triples);
      conflicts.push(describeConflict(finding, reason, explanation, merge.names));
    }
  }
  distinct(Object.values(WARNING).flatMap((find) => [...find(merge)])).forEach(warn);
  return { merge, conflicts: distinct(conflicts) };
}
