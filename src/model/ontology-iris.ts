import type { Document } from './document.js';
import { type Iri, RDF_TYPE } from './terms.js';
import { OWL } from './vocabulary.js';

const LINKS = new Set(
  ['versionIRI', 'imports', 'priorVersion', 'backwardCompatibleWith', 'incompatibleWith'].map(
    (name) => OWL + name,
  ),
);
const ONTOLOGY = `${OWL}Ontology`;

/** Returns the IRIs of the ontologies in a document, of their versions and of their imports. */
export function ontologyIrisOf({ triples }: Document): Set<Iri> {
  const iris = new Set<Iri>();
  for (const { subject, predicate, object } of triples.all) {
    if (object.kind !== 'iri') continue;
    if (LINKS.has(predicate.value)) iris.add(object);
    if (predicate === RDF_TYPE && object.value === ONTOLOGY && subject.kind === 'iri') {
      iris.add(subject);
    }
  }
  return iris;
}
