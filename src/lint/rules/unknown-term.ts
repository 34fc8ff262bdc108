import { least } from '../../base/collections.js';
import { editDistance } from '../../base/text/edit-distance.js';
import type { Fault } from '../finding.js';
import { Glossary } from '../glossary.js';
import type { Survey } from '../survey.js';
import { faultsAt } from '../uses.js';
import { defines, VOCABULARIES, type Vocabulary, vocabularyOf } from '../vocabularies.js';

export function unknownTerms(survey: Survey, glossary: Glossary): Fault[] {
  return [...survey.uses.keys()].flatMap((iri) => {
    const vocabulary = vocabularyOf(iri);
    const name = vocabulary ? iri.slice(vocabulary.namespace.length) : '';
    // The namespace itself names the vocabulary, and a path below it names a document.
    if (!vocabulary || !/^[^/#?]+$/.test(name) || defines(vocabulary, name) || glossary.has(iri)) {
      return [];
    }
    const messageOf = (written: string): string => `${written} is no term of ${vocabulary.title}`;
    return faultsAt(survey, iri, 'unknown-term', messageOf, nearestTo(name, vocabulary));
  });
}

/** Another case counts for less than the wrong vocabulary, and that for less than a slip. */
function nearestTo(name: string, own: Vocabulary): string | undefined {
  const word = name.toLowerCase();
  const mostSlips = word.length < 4 ? 0 : word.length < 8 ? 1 : 2;
  const candidates = VOCABULARIES.flatMap((vocabulary) =>
    [...vocabulary.names].flatMap((each) => {
      const slips =
        Math.abs(each.length - word.length) > 2 ? Infinity : editDistance(word, each.toLowerCase());
      const isOwn = vocabulary === own;
      if (slips > (isOwn ? mostSlips : Math.min(mostSlips, 1))) return [];
      // `dc:` is often bound to the element set where the terms are meant.
      const isKin = vocabulary.prefix.startsWith('dc') && own.prefix.startsWith('dc');
      const cost = 8 * slips + (isOwn ? 0 : isKin ? 4 : 5) + (each.startsWith(name[0]!) ? 0 : 2);
      return { iri: vocabulary.namespace + each, cost };
    }),
  );
  return candidates.length > 0 ? least(candidates, (a, b) => a.cost - b.cost).iri : undefined;
}
