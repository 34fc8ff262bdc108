import { Names } from '../compare/names.js';
import type { Version } from '../compare/version.js';
import type { Warn } from '../errors.js';
import { IriSpeller } from '../spell/iris.js';
import type { Three } from '../util/three-way.js';
import { Branches } from './branches.js';
import { carryOver } from './carry.js';
import { TripleComments } from './comments.js';
import { type Conflict, describeConflict, distinct } from './conflicts.js';
import type { Merge } from './context.js';
import { mergeDirectives } from './directives.js';
import { ListOrders } from './lists.js';
import { Outline } from './outline.js';
import { SETTLING, STOPPING, WARNING } from './rules.js';
import { Texts } from './texts.js';
import { Verdicts } from './verdicts.js';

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
