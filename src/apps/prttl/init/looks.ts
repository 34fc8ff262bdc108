// What each choice of `--init` does to the look of a file.

import { plural } from '../../../base/text/plural.js';
import type { LayoutName } from '../../../options/layouts.js';
import type { Style } from '../../../options/style.js';

const LAYOUT_LOOKS: Record<LayoutName, string> = {
  prttl: 'The subject and the dot each have a line of their own',
  classic: 'The first predicate stands beside the subject, and the dot ends the last line',
  block: 'The subject is alone on its line, and the dot ends the last line',
  topbraid: 'The subject is alone on its line, and the dot alone in the first column',
  protege: 'Statements are aligned as Protégé writes them, and an axiom follows its subject',
};

const LOOKS: { [Key in keyof Style]?: (value: Style[Key]) => string | false } = {
  layout: (name) => LAYOUT_LOOKS[name],
  oneTriplePerLine: (isOn) =>
    isOn ? 'A predicate is repeated for each object' : 'Commas part the objects of a predicate',
  singleLeafedNewLines: (isOn) => isOn && 'Each object has a line of its own',
  sparqlSyntax: (isOn) => `Directives are written as ${isOn ? 'PREFIX' : '@prefix'}`,
  graphKeyword: (isOn) =>
    `A graph starts with ${isOn ? 'GRAPH' : 'its name, which older readers need'}`,
  spaceBeforeComma: (isOn) => `A comma has ${isOn ? 'a' : 'no'} space before it`,
  relativeIris: (isOn) => `IRIs under the base are ${isOn ? 'shortened' : 'not shortened'}`,
  fullOntologyIris: (isOn) =>
    `An ontology, its versions and its imports ${isOn ? 'keep their full IRIs' : 'get prefixed names'}`,
  indentation: (step) =>
    `Each level is ${step === 'tab' ? 'one tab' : plural(step, 'space')} deeper`,
  explicitStringType: (isOn) => `Plain strings ${isOn ? 'end in' : 'have no'} ^^xsd:string`,
  escapes: (kind) =>
    `Invisible characters are ${kind === 'safe' ? 'written as \\u escapes' : 'written as they are'}`,
  headings: (kind) =>
    `A short comment stays over ${kind === 'short' ? 'all subjects up to the next one' : 'one subject'}`,
  blankNodeLabels: (kind) =>
    `Blank nodes ${kind === 'stable' ? 'get labels that no save changes' : 'keep their labels'}`,
  predOrder: ({ length }) => length > 0 && 'These predicates come first, in this order',
  predOrderPreset: (name) =>
    name === 'none'
      ? 'Other predicates follow by name'
      : `Predicates have the usual order for ${name}`,
  subjTypeOrder: ({ length }) => length > 0 && 'Subjects of these types come first',
  subjTypeOrderPreset: (name) =>
    name !== 'none' && `Subjects are grouped by type, as usual for ${name}`,
  naturalSort: () => 'Numbers in names sort as numbers: c9 before c10',
  subjectOrder: () => 'Subjects stay in the order in which they were written',
  blankNodeOrder: () => 'Nested nodes stay in the order in which they were written',
  keepOrder: () => 'Nothing is sorted, so a tool that reorders a file still makes a large diff',
  sortKey: () => 'The subjects that match come first among their type',
};

function lookOf<Key extends keyof Style>(key: Key, value: Style[Key]): string[] {
  const look = LOOKS[key]?.(value);
  return look ? [`${look}.`] : [];
}

export function looksOf(options: Partial<Style>): string {
  const keys = Object.keys(options) as (keyof Style)[];
  return keys.flatMap((key) => lookOf(key, options[key]!)).join(' ');
}
