import { sum } from '../base/collections.js';
import type { FileGroup } from './file-groups.js';
import type { FileProfile } from './measure/file-profile.js';

/** An answer for some files. A later rule overrules an earlier one. */
export interface Rule {
  /** Undefined for all files. */
  readonly group: FileGroup | undefined;
  readonly answer: number;
  /** The share of its files' cost that it saves. */
  readonly saving: number;
}

export interface Limits {
  /** What an answer for all files, and one for some, must save to be worth its lines in the config. */
  readonly leastForAll: number;
  readonly leastForSome: number;
  /** The cost that may remain. */
  readonly tolerated: number;
  readonly mostRules: number;
}

/** For each file, what it costs as it is and under each answer. */
export type Costs = ReadonlyMap<
  FileProfile,
  { readonly now: number; readonly under: readonly number[] }
>;

/**
 * Chooses greedily: the best answer for all files, and then the exception that saves most, until
 * none saves enough.
 */
export function fitRules(costs: Costs, groups: readonly FileGroup[], limits: Limits): Rule[] {
  const current = new Map([...costs].map(([file, { now }]) => [file, now]));
  const floor = sum([...costs.values()].map(({ now, under }) => Math.min(now, ...under)));
  const rules: Rule[] = [];
  const applyBest = (
    candidates: readonly (FileGroup | undefined)[],
    leastGain: number,
  ): boolean => {
    let best: (Rule & { gain: number; files: readonly FileProfile[] }) | undefined;
    for (const group of candidates) {
      const files = group?.files ?? [...costs.keys()];
      const before = sum(files.map((file) => current.get(file)!));
      costs.get(files[0]!)!.under.forEach((_, answer) => {
        const gain = before - sum(files.map((file) => costs.get(file)!.under[answer]!));
        // An earlier candidate is simpler, so a later one must be clearly better.
        if (gain > Math.max(leastGain, 1.02 * (best?.gain ?? 0))) {
          best = { group, answer, saving: gain / before, gain, files };
        }
      });
    }
    if (!best) return false;
    rules.push(best);
    for (const file of best.files) current.set(file, costs.get(file)!.under[best.answer]!);
    return true;
  };
  applyBest([undefined], limits.leastForAll);
  const isWanting = (): boolean =>
    rules.length < limits.mostRules && sum(current.values()) - floor > limits.tolerated;
  while (isWanting() && applyBest(groups, limits.leastForSome));
  return rules;
}
