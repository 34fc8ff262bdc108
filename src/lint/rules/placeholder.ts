import { OWL_API_PLACEHOLDER } from '../../model/vocabulary.js';
import type { Fault } from '../finding.js';
import type { Survey } from '../survey.js';
import { faultsAt } from '../uses.js';

export function placeholders(survey: Survey): Fault[] {
  const messageOf = (written: string): string =>
    `${written} is what Protégé or ROBOT wrote for something that it could not read`;
  return (
    [...survey.uses.keys()]
      .filter((iri) => iri.startsWith(OWL_API_PLACEHOLDER))
      .flatMap((iri) => faultsAt(survey, iri, 'placeholder', messageOf))
      // The tool numbers them anew at each save.
      .map((fault) => ({ ...fault, identity: OWL_API_PLACEHOLDER }))
  );
}
