// The questions that `--init` settles, in their order. Each has candidate answers and a cost
// function.

import { plural } from '../base/text/plural.js';
import type { Document } from '../model/document.js';
import { PRESETS } from '../options/presets.js';
import type { Preset, Style } from '../options/style.js';
import type { FileProfile } from './measure/file-profile.js';
import type { Sample } from './measure/sample.js';
import type { Counts } from './measure/syntax-counts.js';
import { changedLines, disturbance } from './measure/trial-format.js';
import { usualPredicates, usualTypes } from './measure/usual-orders.js';

// All that `--init` decides, in the order it does.

export interface Question {
  readonly answers: readonly Partial<Style>[];
  /** How badly a style suits a file. Undefined if the file cannot say. */
  readonly cost: (
    file: FileProfile,
    style: Style,
    sample: Sample | undefined,
  ) => number | undefined | Promise<number>;
  /** `files` is for habits that hardly any file may lose, `weight` for the rest, `sample` for trials. */
  readonly counting: 'files' | 'weight' | 'sample';
  /** What the files that suit an answer do. */
  readonly habit?: (answer: Partial<Style>) => string;
}

/**
 * The cost of an unsorted order is multiplied by this, as only sorting gives one graph one form.
 */
const PRICE_OF_INPUT_ORDER = 1.5;
const PRICE_OF_KEEPING_ORDER = 1.15;
/** A list makes the config long, where a preset is one word. */
const PRICE_OF_A_LIST = 1.02;
const OUT_OF_THE_QUESTION = 1e9;
/** A file counts as writing relative IRIs if it has more than this many for each full one. */
const RELATIVE_IRI_RATIO = 4;

function either<Key extends keyof Style>(
  key: Key,
  values: readonly Style[Key][],
): Partial<Style>[] {
  return values.map((value) => ({ [key]: value }));
}

/**
 * Returns the share of a file's occurrences that an option would change, or undefined if it has
 * none.
 */
function against(counts: Counts, isSo: boolean): number | undefined {
  const all = counts.with + counts.without;
  return all === 0 ? undefined : counts[isSo ? 'without' : 'with'] / all;
}

function disagrees<T>(habit: T | undefined, value: T): number | undefined {
  return habit === undefined ? undefined : Number(habit !== value);
}

export const COUNTED_QUESTIONS: Question[] = [
  {
    answers: either('sparqlSyntax', [true, false]),
    counting: 'files',
    cost: (file, style) => against(file.sparqlSyntax, style.sparqlSyntax),
    habit: ({ sparqlSyntax }) => `write ${sparqlSyntax ? 'PREFIX' : '@prefix'}`,
  },
  {
    answers: either('relativeIris', [true, false]),
    counting: 'files',
    cost: ({ relativeIris: counts }, style) =>
      counts.with + counts.without === 0
        ? undefined
        : disagrees(counts.with > RELATIVE_IRI_RATIO * counts.without, style.relativeIris),
    habit: ({ relativeIris }) =>
      `write IRIs under their base ${relativeIris ? 'relative to it' : 'in full'}`,
  },
  {
    answers: either('indentation', [2, 4, 'tab', 1, 3, 5, 6, 7, 8]),
    counting: 'weight',
    cost: (file, style) => disagrees(file.indentation, style.indentation),
    habit: ({ indentation }) =>
      `indent by ${indentation === 'tab' ? 'tabs' : plural(indentation!, 'space')}`,
  },
  {
    answers: either('explicitStringType', [false, true]),
    counting: 'weight',
    cost: (file, style) => against(file.explicitStringType, style.explicitStringType),
    habit: ({ explicitStringType }) => `${explicitStringType ? 'write' : 'omit'} ^^xsd:string`,
  },
  {
    answers: either('escapes', ['minimal', 'safe']),
    counting: 'weight',
    cost: (file, style) => against(file.safeEscapes, style.escapes === 'safe'),
    habit: ({ escapes }) =>
      `${escapes === 'safe' ? 'escape' : 'do not escape'} what cannot be seen`,
  },
  {
    answers: either('headings', ['ruled', 'short']),
    counting: 'weight',
    cost: (file, style) => disagrees(file.hasTitles, style.headings === 'short'),
    habit: ({ headings }) =>
      `have short ${headings === 'short' ? 'titles over groups of subjects' : 'notes over single subjects'}`,
  },
];

function trial(
  answers: Partial<Style>[],
  measure: typeof disturbance,
  price: (style: Style) => number = () => 1,
): Question {
  return {
    answers,
    counting: 'sample',
    cost: (file, style, sample) =>
      sample &&
      measure(sample.text, file.syntax, style).then(
        (lines) => (price(style) * lines) / sample.text.split('\n').length,
      ),
  };
}

/** `groups` are the files whose orders are to be learnt, each by itself. */
export function trialsFor(groups: Document[][], headerTypes: string[]): Question[] {
  const presets = Object.keys(PRESETS) as Preset[];
  const layouts = [
    { oneTriplePerLine: false, singleLeafedNewLines: false },
    { oneTriplePerLine: true, singleLeafedNewLines: false },
    { oneTriplePerLine: false, singleLeafedNewLines: true },
  ];
  const predicates: Partial<Style>[] = [
    ...presets.map((predOrderPreset) => ({ predOrderPreset, predOrder: [] })),
    ...groups.map((group) => ({
      predOrderPreset: 'none' as const,
      predOrder: usualPredicates(group),
    })),
  ];
  const types: Partial<Style>[] = [
    ...presets.map((subjTypeOrderPreset) => ({ subjTypeOrderPreset, subjTypeOrder: headerTypes })),
    ...groups.map((group) => ({
      subjTypeOrderPreset: 'none' as const,
      subjTypeOrder: [...new Set([...headerTypes, ...usualTypes(group)])],
    })),
  ];
  const asWritten: Partial<Style> = {
    subjectOrder: 'input',
    subjTypeOrderPreset: 'none',
    subjTypeOrder: headerTypes,
  };
  const keeping = trial(either('keepOrder', [false, true]), disturbance, (style) =>
    style.keepOrder ? PRICE_OF_KEEPING_ORDER : 1,
  );
  return [
    trial(layouts, changedLines),
    trial(predicates, disturbance, (style) => (style.predOrder.length > 0 ? PRICE_OF_A_LIST : 1)),
    trial(types, disturbance, (style) =>
      style.subjTypeOrder.length > headerTypes.length ? PRICE_OF_A_LIST : 1,
    ),
    trial(either('naturalSort', [false, true]), disturbance),
    {
      ...keeping,
      cost: (file, style, sample) =>
        file.isVocabulary
          ? Number(style.keepOrder) * OUT_OF_THE_QUESTION
          : keeping.cost(file, style, sample),
    },
    trial([asWritten], disturbance, (style) =>
      style.subjectOrder === 'input' ? PRICE_OF_INPUT_ORDER : 1,
    ),
    trial(either('blankNodeOrder', ['content', 'input']), disturbance, (style) =>
      style.blankNodeOrder === 'input' ? PRICE_OF_INPUT_ORDER : 1,
    ),
  ];
}
