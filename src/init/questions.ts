// What `--init` settles, in its order. A question has some answers, and says what each would cost.

import { plural } from '../base/text/plural.js';
import type { Document } from '../model/document.js';
import { LAYOUT_NAMES } from '../options/layouts.js';
import { PRESETS } from '../options/presets.js';
import type { Preset, Style } from '../options/style.js';
import type { FileProfile } from './measure/file-profile.js';
import type { Sample } from './measure/sample.js';
import type { Counts } from './measure/syntax-counts.js';
import { disturbance } from './measure/trial-format.js';
import { usualPredicates, usualTypes } from './measure/usual-orders.js';

export interface Question {
  readonly answers: readonly Partial<Style>[];
  /**
   * Returns the share of a file's lines that a style would disturb, as far as this question goes,
   * or undefined if the file has no say.
   */
  readonly cost: (sample: Sample, style: Style) => number | undefined | Promise<number>;
  /** Set if the answer matters even where it changes few lines. */
  readonly isVital?: true;
  /** What the files that suit an answer do. A question without it is settled by formatting on trial. */
  readonly habit?: (answer: Partial<Style>) => string;
}

/** The cost of a form that a file must not get, such as one that its readers might refuse. No saving makes up for it. */
const HARM = 1e6;
/** An unsorted order must save this many times its cost, as only sorting gives one graph one form. */
const PRICE_OF_INPUT_ORDER = 1.2;
/** A list makes the config long, where a preset is one word. */
const PRICE_OF_A_LIST = 1.05;
/** A file counts as writing relative IRIs if it has more than this many for each full one. */
const RELATIVE_IRI_RATIO = 4;
/** The share of a file that is taken to be in the wrong place if its titles are misjudged. */
const COST_OF_A_LOST_TITLE = 0.1;

function either<Key extends keyof Style>(
  key: Key,
  values: readonly Style[Key][],
): Partial<Style>[] {
  return values.map((value) => ({ [key]: value }));
}

/** Returns the share of a file's lines that a switch would change, or undefined if none depends on it. */
function against(counts: Counts, isOn: boolean, { lines }: FileProfile): number | undefined {
  return counts.with + counts.without === 0 ? undefined : counts[isOn ? 'without' : 'with'] / lines;
}

/** A switch that older readers need off, so that it stays off for a file that does without it. */
function modernSyntax(key: 'sparqlSyntax' | 'graphKeyword', on: string, off: string): Question {
  return {
    answers: either(key, [true, false]),
    isVital: true,
    cost: ({ file }, style) =>
      style[key] && file[key].without > 0 ? HARM : against(file[key], style[key], file),
    habit: (answer) => (answer[key] ? on : off),
  };
}

/** Indentation comes first, as it shows best which files need an override. */
export const HABITS: readonly Question[] = [
  {
    answers: either('indentation', [2, 4, 'tab', 1, 3, 5, 6, 7, 8]),
    cost: ({ file }, style) => file.indentation && Number(file.indentation !== style.indentation),
    habit: ({ indentation }) =>
      `indent by ${indentation === 'tab' ? 'tabs' : plural(indentation!, 'space')}`,
  },
  modernSyntax('sparqlSyntax', 'write PREFIX', 'write @prefix'),
  modernSyntax('graphKeyword', 'write GRAPH', 'write no GRAPH'),
  {
    answers: either('relativeIris', [true, false]),
    isVital: true,
    cost: ({ file }, { relativeIris }) =>
      relativeIris && file.relativeIris.with < RELATIVE_IRI_RATIO * file.relativeIris.without
        ? HARM
        : against(file.relativeIris, relativeIris, file),
    habit: ({ relativeIris }) =>
      `write IRIs under their base ${relativeIris ? 'relative to it' : 'in full'}`,
  },
  {
    answers: either('fullOntologyIris', [false, true]),
    isVital: true,
    cost: ({ file }, style) => against(file.fullOntologyIris, style.fullOntologyIris, file),
    habit: ({ fullOntologyIris }) =>
      `write the IRIs of ontologies ${fullOntologyIris ? 'in full' : 'with a prefix'}`,
  },
  {
    answers: either('explicitStringType', [false, true]),
    cost: ({ file }, style) => against(file.explicitStringType, style.explicitStringType, file),
    habit: ({ explicitStringType }) => `${explicitStringType ? 'write' : 'omit'} ^^xsd:string`,
  },
  {
    answers: either('spaceBeforeComma', [true, false]),
    cost: ({ file }, style) => against(file.spaceBeforeComma, style.spaceBeforeComma, file),
    habit: ({ spaceBeforeComma }) => `write ${spaceBeforeComma ? 'a' : 'no'} space before a comma`,
  },
  {
    answers: either('escapes', ['minimal', 'safe']),
    cost: ({ file }, style) => against(file.safeEscapes, style.escapes === 'safe', file),
    habit: ({ escapes }) =>
      `${escapes === 'safe' ? 'escape' : 'do not escape'} what cannot be seen`,
  },
  {
    answers: either('headings', ['ruled', 'short']),
    cost: ({ file: { hasTitles } }, { headings }) =>
      hasTitles === undefined
        ? undefined
        : COST_OF_A_LOST_TITLE * Number(hasTitles !== (headings === 'short')),
    habit: ({ headings }) =>
      `have short ${headings === 'short' ? 'titles over groups of subjects' : 'notes over single subjects'}`,
  },
  {
    answers: either('blankNodeLabels', ['keep', 'stable']),
    isVital: true,
    cost: ({ file }, style) =>
      against(file.numberedLabels, style.blankNodeLabels === 'stable', file),
    habit: ({ blankNodeLabels }) =>
      blankNodeLabels === 'stable'
        ? "have Protégé's _:genid labels, which shift between saves"
        : 'have labels of their own',
  },
];

/** The layout is tried with nothing sorted, so that the order cannot hide what it saves. */
export const LAYOUT: Question = {
  answers: [
    ...LAYOUT_NAMES.flatMap((layout) =>
      [false, true].map((oneTriplePerLine) => ({
        layout,
        oneTriplePerLine,
        singleLeafedNewLines: false,
      })),
    ),
    { layout: 'prttl', oneTriplePerLine: false, singleLeafedNewLines: true },
  ],
  cost: (sample, style) => disturbance(sample, { ...style, keepOrder: true }),
};

/** Returns the questions of order. The lists of predicates and types are learnt from `documents`. */
export function orderQuestions(documents: Document[], headerTypes: string[]): Question[] {
  const presets = Object.keys(PRESETS) as Preset[];
  const cost = async (sample: Sample, style: Style): Promise<number> => {
    // Tools reorder a vocabulary, and many people add to it, so it needs an order of its own.
    if (style.keepOrder && sample.file.isVocabulary) return HARM;
    const lists = [style.predOrder.length > 0, style.subjTypeOrder.length > headerTypes.length];
    const inputs = [style.subjectOrder === 'input', style.blankNodeOrder === 'input'];
    const price = style.keepOrder
      ? PRICE_OF_INPUT_ORDER ** 2
      : PRICE_OF_A_LIST ** lists.filter(Boolean).length *
        PRICE_OF_INPUT_ORDER ** inputs.filter(Boolean).length;
    return price * (await disturbance(sample, style));
  };
  const answers: Partial<Style>[][] = [
    [
      ...presets.map((predOrderPreset) => ({ predOrderPreset, predOrder: [] })),
      { predOrderPreset: 'none', predOrder: usualPredicates(documents) },
    ],
    [
      ...presets.map((subjTypeOrderPreset) => ({
        subjTypeOrderPreset,
        subjTypeOrder: headerTypes,
      })),
      {
        subjTypeOrderPreset: 'none',
        subjTypeOrder: [...new Set([...headerTypes, ...usualTypes(documents)])],
      },
    ],
    either('naturalSort', [true]),
    [{ subjectOrder: 'input', subjTypeOrderPreset: 'none', subjTypeOrder: headerTypes }],
    either('blankNodeOrder', ['input']),
    either('keepOrder', [true]),
  ];
  return answers.map((each) => ({ answers: each, cost }));
}
