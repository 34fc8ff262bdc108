import { pushAll } from '../base/collections.js';
import type { Warn, Warning } from '../base/errors.js';
import { TermDescriber } from '../compare/describe-location.js';
import { IriSpeller } from '../format/spell/iris.js';
import { accountAt } from './accounts.js';
import { carryOver } from './align/carry-renames.js';
import { Branches } from './align/three-way-changes.js';
import {
  describeFinding,
  distinct,
  distinctDisputes,
  named,
  warningsOf,
  type Dispute,
} from './conflicts.js';
import type { MergeContext } from './context.js';
import type { Inputs } from './inputs.js';
import { mergeDirectives } from './parts/merge-directives.js';
import { FreeCommentMerger } from './parts/merge-free-comments.js';
import { ListMerger } from './parts/merge-lists.js';
import { SectionMerger } from './parts/merge-sections.js';
import { TripleCommentMerger } from './parts/merge-triple-comments.js';
import { Resolutions } from './resolutions.js';
import { SETTLING, STOPPING, WARNING } from './rules/rule-table.js';

/** Compares both sides with the base, and applies the rules to their changes. */
export function applyRules(
  inputs: Inputs,
  warn: Warn,
): { merge: MergeContext; disputes: Dispute[] } {
  const { versions } = inputs;
  const branches = new Branches(carryOver(versions, inputs.parsed));
  const resolutions = new Resolutions(branches);
  const freeComments = new FreeCommentMerger();
  const directives = mergeDirectives(branches, freeComments, warn);
  const merge: MergeContext = {
    hasBase: inputs.texts.base.length > 0,
    branches,
    resolutions,
    freeComments,
    directives,
    lists: new ListMerger(branches),
    sectionMerger: new SectionMerger(branches, freeComments),
    comments: new TripleCommentMerger(branches, resolutions),
    names: new TermDescriber(
      Object.values(branches.versions),
      new IriSpeller({ ...versions.base.document, directives: directives.ours }),
    ),
  };
  const warnings: Warning[] = [];
  for (const [rule, find] of Object.entries(SETTLING)) {
    for (const settlement of [...find(merge)]) {
      resolutions.settle(settlement);
      warnings.push(
        named(rule, {
          code: 'merged-values',
          message: `${merge.names.placeOf(settlement.at)}: ${settlement.explanation}`,
        }),
      );
    }
  }
  const disputes: Dispute[] = [];
  for (const [rule, { reason, find, repeats }] of Object.entries(STOPPING)) {
    for (
      let findings = [...find(merge)];
      findings.length > 0;
      findings = repeats ? [...find(merge)] : []
    ) {
      for (const finding of findings) {
        resolutions.markConflict(finding.triples);
        disputes.push(
          describeFinding(finding, { rule, reason }, merge.names, (triple) =>
            accountAt(triple, finding, branches.versions, merge.names),
          ),
        );
      }
    }
  }
  pushAll(warnings, warningsOf(WARNING, merge));
  distinct(warnings, ({ message }) => message).forEach(warn);
  // With no base, one dispute covers all differences.
  return {
    merge,
    disputes: disputes[0]?.rule === 'no base' ? [disputes[0]] : distinctDisputes(disputes),
  };
}
