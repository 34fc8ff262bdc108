// Settles one question: first the answer for all files, and then the exceptions that are worth it.

import { sum } from '../base/collections.js';
import { Draft } from './draft.js';
import type { FileGroup } from './file-groups.js';
import type { FileProfile } from './measure/file-profile.js';
import type { Sample } from './measure/sample.js';
import type { Question } from './questions.js';

/** An answer must save this share of the lines before it is taken for all files. */
const MIN_GAIN = 0.005;
/** An exception must save this share of all lines; less, if its files have an override already. */
const MIN_GAIN_OF_NEW_OVERRIDE = 0.06;
const MIN_GAIN_OF_OVERRIDE = 0.025;
const MAX_OVERRIDES = 3;

/** What a file would cost as the draft is, and under each answer. */
interface Ballot {
  readonly sample: Sample;
  now: number;
  readonly under: readonly number[];
}

export interface Electorate {
  readonly files: readonly FileProfile[];
  readonly groups: readonly FileGroup[];
  readonly samples: readonly Sample[];
}

/** Returns the draft with the best answers to a question. */
export async function settle(
  question: Question,
  given: Draft,
  electorate: Electorate,
): Promise<Draft> {
  const { answers, habit } = question;
  const { files, groups, samples } = electorate;
  const ballots = await ballotsOf(question, given, samples);
  let draft = given;
  const adopt = (group: FileGroup | undefined, answer: number): void => {
    const own = within(group, ballots);
    const evidence = habit ? tally(habit(answers[answer]!), own, answer) : saving(own, answer);
    draft = draft.with({ group, options: answers[answer]!, evidence }, files);
    for (const ballot of own) ballot.now = ballot.under[answer]!;
  };

  const votes = answers.map((_, answer) => gainOf(ballots, answer, 'votes'));
  const needed = question.isVital ? 0 : MIN_GAIN * sum(samples.map((sample) => sample.votes));
  if (Math.max(...votes) > needed) adopt(undefined, votes.indexOf(Math.max(...votes)));

  const lines = sum(samples.map((sample) => sample.lines));
  for (;;) {
    let best: { group: FileGroup; answer: number; surplus: number } | undefined;
    const known = draft.groups;
    for (const group of known.length < MAX_OVERRIDES ? groups : known) {
      const own = within(group, ballots);
      // A sample that stands for other files too cannot speak for its file alone.
      if (group.files.size === 1 && own.some(({ sample }) => sample.lines > sample.file.lines)) {
        continue;
      }
      const toJoin = question.isVital ? MIN_GAIN : MIN_GAIN_OF_OVERRIDE;
      const needed = lines * (known.includes(group) ? toJoin : MIN_GAIN_OF_NEW_OVERRIDE);
      answers.forEach((_, answer) => {
        const surplus = gainOf(own, answer, 'lines') - needed;
        // An earlier group is simpler, so a later one must be clearly better.
        if (surplus > 1.05 * (best?.surplus ?? 0)) best = { group, answer, surplus };
      });
    }
    if (!best) return draft;
    adopt(best.group, best.answer);
  }
}

async function ballotsOf(
  { answers, cost }: Question,
  draft: Draft,
  samples: readonly Sample[],
): Promise<Ballot[]> {
  const ballots: Ballot[] = [];
  for (const sample of samples) {
    const style = draft.styleOf(sample.file);
    const now = await cost(sample, style);
    if (now === undefined) continue;
    const under: number[] = [];
    for (const answer of answers) under.push((await cost(sample, { ...style, ...answer }))!);
    ballots.push({ sample, now, under });
  }
  return ballots;
}

function within(group: FileGroup | undefined, ballots: Ballot[]): Ballot[] {
  return group ? ballots.filter(({ sample }) => group.files.has(sample.file)) : ballots;
}

function gainOf(ballots: Ballot[], answer: number, weight: 'votes' | 'lines'): number {
  return sum(ballots.map(({ sample, now, under }) => sample[weight] * (now - under[answer]!)));
}

function tally(habit: string, ballots: Ballot[], answer: number): string {
  const suited = ballots.filter(({ under }) => under[answer] === Math.min(...under));
  return `files that ${habit}: ${suited.length} of ${ballots.length}`;
}

function saving(ballots: Ballot[], answer: number): string {
  const before = sum(ballots.map(({ sample, now }) => sample.votes * now));
  const share = gainOf(ballots, answer, 'votes') / before;
  return `in a trial, ${Math.max(1, Math.round(100 * share))}% fewer lines moved or changed`;
}
