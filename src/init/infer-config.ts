// Infers the config under which formatting changes a repository least.
// Input: a profile of each file (`measure/`). Output: the config, with the evidence for each
// choice.
// Steps:
// 1. Settle the options that counting decides, such as `PREFIX` or `@prefix`.
// 2. Settle layout and order by formatting samples on trial.
// 3. Make sure that each ontology's header stays first.
// For each question, `choose-overrides.ts` picks one answer for all files and a few exceptions.

import { addTo, groupBy, sum } from '../base/collections.js';
import { plural } from '../base/text/plural.js';
import type { Document } from '../model/document.js';
import type { Style } from '../options/style.js';
import { parse } from '../parse/parse.js';
import { type Costs, fitRules, type Limits, type Rule } from './choose-overrides.js';
import { type Decision, ConfigBuilder } from './config-builder.js';
import { type FileGroup, fileGroupsOf } from './file-groups.js';
import type { FileProfile } from './measure/file-profile.js';
import { HEADER_TYPES, keepsHeader, remediesFor } from './measure/ontology-header.js';
import { type Sample, samplesOf, weightsOf } from './measure/sample.js';
import { changedLines } from './measure/trial-format.js';
import { COUNTED_QUESTIONS, type Question, trialsFor } from './option-candidates.js';

export interface Suggestion {
  readonly config: object;
  readonly decisions: readonly Decision[];
  /** The lines that the first run removes and adds. */
  readonly changedLines: {
    readonly with: number;
    readonly without: number;
    readonly isEstimate: boolean;
  };
}

/** Up to this size, the changed lines are counted in every file. */
const MAX_COUNTED_BYTES = 7_000_000;
/** A folder or file with this much of the weight has its orders learnt by itself too. */
const OWN_ORDER_WEIGHT = 0.25;

/** The options that suit some files. `onStep` is called often, for a sign of life. */
export async function inferConfig(
  files: readonly FileProfile[],
  onStep: () => void,
): Promise<Suggestion> {
  return new ConfigInference(files, onStep).inferConfig();
}

class ConfigInference {
  private readonly builder: ConfigBuilder;
  private readonly groups: FileGroup[];
  private readonly weights: Map<FileProfile, number>;
  private readonly samples: Map<FileProfile, Sample>;

  constructor(
    private readonly files: readonly FileProfile[],
    private readonly onStep: () => void,
  ) {
    this.builder = new ConfigBuilder(files);
    this.groups = fileGroupsOf(files);
    this.weights = weightsOf(files);
    this.samples = samplesOf(this.weights);
  }

  async inferConfig(): Promise<Suggestion> {
    const { builder, files } = this;
    for (const question of COUNTED_QUESTIONS) await this.answer(question);
    const headed = files.filter(({ header }) => header);
    const types = HEADER_TYPES.filter((type) => headed.some(({ header }) => header!.type === type));
    builder.decide(
      [],
      { subjTypeOrder: types },
      `the header comes first in ${headed.length} of ${plural(files.length, 'file')}`,
    );
    for (const question of trialsFor(this.trainingSets(), types)) await this.answer(question);
    await this.keepHeaders(headed);
    return {
      config: builder.config(),
      decisions: builder.decisions,
      changedLines: await this.changedLines(),
    };
  }

  private async answer(question: Question): Promise<void> {
    const rawCosts = await this.costsOf(question);
    const scaleOf = (file: FileProfile): number =>
      question.counting === 'files'
        ? 1
        : this.weights.get(file)! *
          (question.counting === 'sample' ? (this.samples.get(file)?.multiplicity ?? 1) : 1);
    const costs: Costs = new Map(
      this.files.map((file) => {
        const [now, ...under] = rawCosts.get(file)!.map((cost) => (cost ?? 0) * scaleOf(file));
        return [file, { now: now!, under }];
      }),
    );
    // A sampled file's cost is scaled up to stand for unsampled files, so it must not win a
    // one-file override with that cost.
    const groups = this.groups.filter(
      ({ files }) =>
        question.counting !== 'sample' ||
        files.length > 1 ||
        this.samples.get(files[0]!)?.multiplicity === 1,
    );
    const rules = fitRules(costs, groups, limitsOf(question, costs));
    for (const run of runsOf(rules)) {
      const { answer } = run[0]!;
      const named = run.flatMap(({ group }) => group ?? []);
      const files = named.length > 0 ? new Set(named.flatMap((group) => group.files)) : this.files;
      const votes = new Map([...files].map((file) => [file, rawCosts.get(file)![answer + 1]]));
      const habit = question.habit?.(question.answers[answer]!);
      const evidence = habit
        ? `files that ${habit}: ${tally(votes)}`
        : `in a trial, this moved or changed at least ${Math.floor(100 * Math.min(...run.map(({ saving }) => saving)))}% fewer lines`;
      this.builder.decide(named, question.answers[answer]!, evidence);
    }
  }

  /** Returns for each file its cost under the config so far, and then under each answer. */
  private async costsOf({
    answers,
    cost,
  }: Question): Promise<Map<FileProfile, (number | undefined)[]>> {
    const rawCosts = new Map<FileProfile, (number | undefined)[]>();
    for (const file of this.files) {
      const known = new Map<string, number | undefined>();
      for (const answer of [{}, ...answers]) {
        const style = { ...this.builder.styleOf(file), ...answer };
        const key = JSON.stringify(style);
        if (!known.has(key)) known.set(key, await cost(file, style, this.samples.get(file)));
        addTo(rawCosts, file, known.get(key));
      }
      this.onStep();
    }
    return rawCosts;
  }

  /**
   * Returns the samples to learn orders from: all together, and those of each large folder or file
   * alone.
   */
  private trainingSets(): Document[][] {
    const parsed = [...this.samples].map(([file, { text, multiplicity }]) => ({
      top: file.path.split('/')[0],
      weight: this.weights.get(file)! * multiplicity,
      document: parse(text, { syntax: file.syntax }),
    }));
    const weighty = [...groupBy(parsed, ({ top }) => top).values()].filter(
      (group) =>
        group.length < parsed.length && sum(group.map(({ weight }) => weight)) >= OWN_ORDER_WEIGHT,
    );
    return [parsed, ...weighty].map((group) => group.map(({ document }) => document));
  }

  private async keepHeaders(headed: FileProfile[]): Promise<void> {
    const failing = async (
      files: FileProfile[],
      options: Partial<Style>,
    ): Promise<FileProfile[]> => {
      const found: FileProfile[] = [];
      for (const file of files) {
        if (!(await keepsHeader(file, { ...this.builder.styleOf(file), ...options }))) {
          found.push(file);
        }
        this.onStep();
      }
      return found;
    };
    let left = await failing(headed, {});
    for (const remedy of remediesFor(left)) {
      const unhelped = new Set(await failing(left, remedy));
      const helped = new Set(left.filter((file) => !unhelped.has(file)));
      const groups = this.groups.filter(({ files }) => files.length === 1 && helped.has(files[0]!));
      if (helped.size > 0) {
        this.builder.decide(groups, remedy, 'the header would not stay first by its type alone');
      }
      left = [...unhelped];
    }
  }

  private async changedLines(): Promise<Suggestion['changedLines']> {
    const isEstimate = sum(this.files.map(({ text }) => text.length)) > MAX_COUNTED_BYTES;
    const samples = isEstimate
      ? this.samples
      : new Map(this.files.map((file) => [file, { text: file.text, multiplicity: 1 }]));
    const totals = { with: 0, without: 0, isEstimate };
    for (const [file, { text, multiplicity }] of samples) {
      const scale = (multiplicity * file.lines) / text.split('\n').length;
      totals.with += Math.round(
        scale * (await changedLines(text, file.syntax, this.builder.styleOf(file))),
      );
      totals.without += Math.round(scale * (await changedLines(text, file.syntax, file.baseline)));
      this.onStep();
    }
    return totals;
  }
}

/**
 * Says how many files agree with an answer. If at most half do, it also gives their share of the
 * lines.
 */
function tally(rawCosts: Map<FileProfile, number | undefined>): string {
  const voters = [...rawCosts.keys()].filter((file) => rawCosts.get(file) !== undefined);
  const suited = voters.filter((file) => rawCosts.get(file)! <= 0.5);
  const linesOf = (files: FileProfile[]): number => sum(files.map(({ lines }) => lines));
  const share = `, with ${Math.round((100 * linesOf(suited)) / linesOf(voters))}% of the lines`;
  return `${suited.length} of ${voters.length}${2 * suited.length > voters.length ? '' : share}`;
}

function limitsOf({ counting }: Question, costs: Costs): Limits {
  if (counting === 'files') {
    return { leastForAll: 0, leastForSome: 0, tolerated: costs.size / 100, mostRules: Infinity };
  }
  if (counting === 'weight') {
    return { leastForAll: 0, leastForSome: 0.03, tolerated: 0, mostRules: 5 };
  }
  const total = sum([...costs.values()].map(({ now }) => now));
  return { leastForAll: 0.02 * total, leastForSome: 0.04 * total, tolerated: 0, mostRules: 4 };
}

/** Groups the rules that give the same answer and can share one override. */
function runsOf(rules: Rule[]): Rule[][] {
  const runs: Rule[][] = [];
  for (const rule of rules) {
    const overlaps = (run: Rule[]): boolean =>
      run.some(
        ({ group }) => !group || group.files.some((file) => rule.group?.files.includes(file)),
      );
    const open = runs.slice(Math.max(runs.findLastIndex(overlaps), 0));
    const home = open.find(([first]) => first!.group && first!.answer === rule.answer);
    if (home) home.push(rule);
    else runs.push([rule]);
  }
  return runs;
}
