import { editDistance } from '../../base/text/edit-distance.js';
import { isAbsolute, stemOf } from '../../model/iri.js';
import type { Fault } from '../finding.js';
import { Glossary } from '../glossary.js';
import type { Survey } from '../survey.js';
import { faultsAt } from '../uses.js';
import { vocabularyOf } from '../vocabularies.js';

/** Shorter names are often one slip apart by chance. */
const MIN_LENGTH = 5;

export function misspeltTerms(survey: Survey, glossary: Glossary): Fault[] {
  return [...survey.uses.keys()].flatMap((iri) => {
    if (glossary.has(iri) || !isAbsolute(iri) || vocabularyOf(iri)) return [];
    const namespace = stemOf(iri);
    const name = iri.slice(namespace.length);
    if (name.length < MIN_LENGTH || /\d/.test(name)) return [];
    if (!glossary.owns(namespace)) return [];
    const meant = glossary.neighboursOf(namespace, name).filter((each) => isSlip(name, each));
    // A name among several near ones is one more of a family, as `unit:MilliM` is.
    if (meant.length !== 1) return [];
    if (meant[0]!.slice(1) === name.slice(1) && !hasWrongInitial(survey, iri, name, meant[0]!)) {
      return [];
    }
    const messageOf = (written: string): string => `no file defines ${written}`;
    return faultsAt(survey, iri, 'misspelt-term', messageOf, {
      iri: namespace + meant[0]!,
      isGuess: true,
    });
  });
}

function isSlip(name: string, defined: string): boolean {
  if (/\d/.test(defined)) return false;
  return name.toLowerCase() === defined.toLowerCase() || editDistance(name, defined) === 1;
}

/**
 * `ex:Source` beside `ex:source` is a class beside its property, perhaps from a module that is kept
 * elsewhere. It is a slip only in the place of a predicate, as `ex:source` is in that of a class.
 */
function hasWrongInitial(
  { asClass, asPredicate }: Survey,
  iri: string,
  name: string,
  meant: string,
): boolean {
  if (name.toLowerCase() !== meant.toLowerCase()) return true;
  return (/^\p{Lu}/u.test(name) ? asPredicate : asClass).has(iri);
}
