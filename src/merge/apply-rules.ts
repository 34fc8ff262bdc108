import type { Warn } from '../base/errors.js';
import type { Three } from '../base/three-way.js';
import { Names } from '../compare/describe-location.js';
import type { Version } from '../compare/indexed-document.js';
import { IriSpeller } from '../format/spell/iris.js';
import { carryOver } from './align/carry-renames.js';
import { Branches } from './align/three-way-changes.js';
import { type Conflict, describeConflict, distinct } from './conflicts.js';
import type { Merge } from './context.js';
import { mergeDirectives } from './parts/merge-directives.js';
import { Texts } from './parts/merge-free-comments.js';
import { ListOrders } from './parts/merge-lists.js';
import { Outline } from './parts/merge-sections.js';
import { TripleComments } from './parts/merge-triple-comments.js';
import { Verdicts } from './resolutions.js';
import { SETTLING, STOPPING, WARNING } from './rules/rule-table.js';

/** Compares both sides with the base, and applies the rules to their changes. */
export function judge(
  versions: Three<Version>,
  warn: Warn,
): { merge: Merge; conflicts: Conflict[] } {
  const branches = new Branches(carryOver(versions));
  const verdicts = new Verdicts(branches);
  const texts = new Texts();
  const directives = mergeDirectives(branches, texts, warn);
  const merge: Merge = {
    branches,
    verdicts,
    texts,
    directives,
    lists: new ListOrders(branches),
    outline: new Outline(branches, texts),
    comments: new TripleComments(branches, verdicts),
    names: new Names(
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
      verdicts.dispute(finding.triples);
      conflicts.push(describeConflict(finding, reason, explanation, merge.names));
    }
  }
  distinct(Object.values(WARNING).flatMap((find) => [...find(merge)])).forEach(warn);
  return { merge, conflicts: distinct(conflicts) };
}
