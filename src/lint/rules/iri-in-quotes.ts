import type { Term } from '../../model/terms.js';
import { XSD } from '../../model/vocabulary.js';
import type { Fault } from '../finding.js';
import type { Survey } from '../survey.js';
import { spelledAt } from '../uses.js';

/** Their specifications give these predicates no literal. */
const NEEDS_RESOURCE = new RegExp(
  `^(?:${[
    'rdf:type|rdfs:(?:subClassOf|subPropertyOf|domain|range)',
    'owl:(?:imports|versionIRI|sameAs|differentFrom|equivalent\\w+|\\w*isjointWith|inverseOf|on[A-Z]\\w+|\\w+ValuesFrom)',
    'skos:(?:broader\\w*|narrower\\w*|related|\\w+Match|inScheme|hasTopConcept|topConceptOf|member)',
  ].join('|')})$`,
);

export function irisInQuotes(survey: Survey): Fault[] {
  return survey.triples.flatMap(({ name, object, start, end }) => {
    const correction = NEEDS_RESOURCE.test(name) ? unquoted(object, start, survey) : undefined;
    if (correction === undefined) return [];
    const message = `${name} takes an IRI, and this is a string`;
    return {
      rule: 'iri-in-quotes',
      message,
      correction,
      start,
      end,
      identity: `${name} ${correction}`,
    };
  });
}

/** Spells the IRI that a string holds, whole or as a name with a declared prefix. */
export function unquoted(term: Term, offset: number, survey: Survey): string | undefined {
  if (term.kind !== 'literal' || (term.datatype && term.datatype.value !== `${XSD}anyURI`)) {
    return undefined;
  }
  const text = term.value.trim().replace(/^<(.*)>$/, '$1');
  const [, prefix, local = ''] = /^([\w.-]*):(\w[\w-]*)$/.exec(text) ?? [];
  const namespace = survey.directives.prefixes.find(({ name }) => name === prefix)?.namespace;
  if (namespace !== undefined) return spelledAt(survey, offset, namespace + local, prefix);
  return /^(?:https?:\/\/|urn:)[^\0- <>"{}|^`\\]+$/.test(text)
    ? spelledAt(survey, offset, text, '')
    : undefined;
}
