// The integrity conditions S13 and S14 of the SKOS Reference.
import { getOrCreate } from '../../base/collections.js';
import { clipped } from '../../base/text/plural.js';
import { quotedOnOneLine } from '../../format/spell/literals.js';
import { subjectKey } from '../../model/triple-set.js';
import type { Fault } from '../finding.js';
import type { Survey } from '../survey.js';

export function clashingLabels({ triples }: Survey): Fault[] {
  /** By subject and language, the first preferred label; and by subject, language and text, the first predicate. */
  const [preferred, predicates] = [new Map<string, string>(), new Map<string, string>()];
  return triples.flatMap((triple) => {
    const { name, object, start, end } = triple;
    if (!/^skos:(?:pref|alt|hidden)Label$/.test(name) || object.kind !== 'literal') return [];
    const { value, language } = object;
    const slot = `${subjectKey(triple)} ${language.toLowerCase()}`;
    const shown = (text: string): string =>
      quotedOnOneLine(clipped(text, 60)) + (language && `@${language}`);
    const firstName = getOrCreate(predicates, `${slot} ${value}`, () => name);
    const firstValue =
      name === 'skos:prefLabel' ? getOrCreate(preferred, slot, () => value) : value;
    if (firstName === name && firstValue === value) return [];
    const [message, facts] =
      firstValue === value
        ? [
            `${shown(value)} is both the ${firstName} and the ${name} of one subject`,
            [firstName, name],
          ]
        : [
            `a subject takes one skos:prefLabel in each language, and this one has ${shown(firstValue)} already`,
            [],
          ];
    // Which of the two comes second depends on the order of the text.
    const about = triple.subject.kind === 'iri' ? triple.subject.value : '';
    const identity = [about, language.toLowerCase(), ...facts.sort()].join(' ');
    return { rule: 'clashing-labels', message, start, end, identity };
  });
}
