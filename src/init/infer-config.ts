// Infers the config under which formatting changes a repository least.
// Input: a profile of each file (`measure/`). Output: the config, with the evidence for each choice.
// Steps:
// 1. Settle the habits that counting decides, such as `PREFIX` or `@prefix` (`questions.ts`).
// 2. Settle layout and order by formatting samples on trial (`election.ts`).
// 3. Drop each choice of order that later ones have made idle.
// 4. Make sure that each ontology's header stays first, and forecast the first run.

import { sum } from '../base/collections.js';
import { plural } from '../base/text/plural.js';
import type { Style } from '../options/style.js';
import { parse } from '../parse/parse.js';
import { type Choice, Draft } from './draft.js';
import { settle } from './election.js';
import { fileGroupsOf, globOf } from './file-groups.js';
import { type Forecast, forecastOf } from './forecast.js';
import type { FileProfile } from './measure/file-profile.js';
import { HEADER_TYPES, keepsHeader, remediesFor } from './measure/ontology-header.js';
import { excerptsOf, type Sample, wholeSamples } from './measure/sample.js';
import { disturbance } from './measure/trial-format.js';
import { HABITS, LAYOUT, orderQuestions, type Question } from './questions.js';

export interface Suggestion {
  readonly config: object;
  readonly choices: readonly PlainChoice[];
  /** Undefined if the config keeps the text. */
  readonly forecast: Forecast | undefined;
}

/** A choice as plain data, which can pass between processes. */
export interface PlainChoice extends Omit<Choice, 'group'> {
  readonly glob: string | undefined;
}

/** A choice is idle if the samples are disturbed by less than this share more without it. */
const IDLE = 0.005;

/**
 * Returns the options that suit some files. With `keepText` no file is formatted, so it settles only
 * how new files look. `onStep` is called often, for a sign of life.
 */
export async function inferConfig(
  files: readonly FileProfile[],
  keepText: boolean,
  onStep: () => void,
): Promise<Suggestion> {
  const groups = keepText ? [] : fileGroupsOf(files);
  const everyFile = wholeSamples(files);
  const samples = excerptsOf(everyFile);
  let draft = new Draft();
  const ask = async (question: Question, voters: readonly Sample[]): Promise<void> => {
    draft = await settle(question, draft, { files, groups, samples: voters });
    onStep();
  };
  for (const question of HABITS) await ask(question, everyFile);
  await ask(LAYOUT, samples);
  if (keepText) return suggestionOf(draft, { keepText, sideEffects: 'revert' }, undefined);

  const ofLook = draft.choices.length;
  const headed = files.filter(({ header }) => header);
  const types = HEADER_TYPES.filter((type) => headed.some(({ header }) => header!.type === type));
  const evidence = `the header comes first in ${headed.length} of ${plural(files.length, 'file')}`;
  draft = draft.with({ group: undefined, options: { subjTypeOrder: types }, evidence }, files);
  // A sort key is tried early, so that no file gives up sorting for the sake of its header.
  draft = await withHeadersFirst(draft, headed, files, (options) => !!options.sortKey);
  const documents = samples.map(({ text, file }) => parse(text, { syntax: file.syntax }));
  for (const question of orderQuestions(documents, types)) await ask(question, samples);
  draft = await withoutIdle(draft, draft.choices.slice(ofLook), samples);
  draft = await withHeadersFirst(draft, headed, files);
  return suggestionOf(draft, {}, await forecastOf(draft, everyFile, samples, onStep));
}

function suggestionOf(
  draft: Draft,
  first: Partial<Style>,
  forecast: Forecast | undefined,
): Suggestion {
  const choices = [undefined, ...draft.groups].flatMap((group) =>
    draft.choices
      .filter((choice) => choice.group === group)
      .map(({ options, evidence }) => ({ glob: group?.glob, options, evidence })),
  );
  return { config: { ...first, ...draft.config() }, choices, forecast };
}

async function withoutIdle(
  given: Draft,
  choices: readonly Choice[],
  samples: readonly Sample[],
): Promise<Draft> {
  let draft = given;
  for (const choice of choices) {
    const own = samples.filter(({ file }) => choice.group?.files.has(file) ?? true);
    const lighter = draft.without(choice);
    let loss = 0;
    let movesHeader = false;
    for (const sample of own) {
      const [before, after] = [draft.styleOf(sample.file), lighter.styleOf(sample.file)];
      loss +=
        sample.lines * ((await disturbance(sample, after)) - (await disturbance(sample, before)));
      movesHeader ||= !!sample.file.header && !after.keepOrder && after.subjTypeOrder.length === 0;
    }
    if (!movesHeader && loss < IDLE * sum(own.map(({ lines }) => lines))) draft = lighter;
  }
  return draft;
}

/** Adds the mildest option that keeps a header first where its type alone does not. */
async function withHeadersFirst(
  given: Draft,
  headed: FileProfile[],
  files: readonly FileProfile[],
  allows: (options: Partial<Style>) => boolean = () => true,
): Promise<Draft> {
  let draft = given;
  const failing = async (some: FileProfile[], options: Partial<Style>): Promise<FileProfile[]> => {
    const found: FileProfile[] = [];
    for (const file of some) {
      if (!(await keepsHeader(file, { ...draft.styleOf(file), ...options }))) found.push(file);
    }
    return found;
  };
  const evidence = 'the header would not stay first by its type alone';
  let left = await failing(headed, {});
  for (const options of remediesFor(left).filter(allows)) {
    const unhelped = await failing(left, options);
    const helped = left.filter((file) => !unhelped.includes(file));
    // A pattern names the headers themselves, so it needs no override.
    const groups =
      options.sortKey && helped.length > 0
        ? [undefined]
        : helped.map((file) => ({ glob: globOf(file, files), files: new Set([file]) }));
    for (const group of groups) draft = draft.with({ group, options, evidence }, files);
    left = options.sortKey ? await failing(headed, {}) : unhelped;
  }
  return draft;
}
