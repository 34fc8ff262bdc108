import { linesAbove } from '../../format/arrange/tree.js';
import type { Document } from '../../model/document.js';
import { isShortTitle } from '../../model/headings.js';
import { RDF_TYPE } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import { presetIri } from '../../options/presets.js';
import type { Style, Syntax } from '../../options/style.js';
import { parse } from '../../parse/parse.js';
import { type Header, headerOf } from './ontology-header.js';
import { type SyntaxCounts, countSyntax } from './syntax-counts.js';

/** A file of a repository. */
export interface RepositoryFile {
  /** From the directory of the config, with `/` between its parts. */
  readonly path: string;
  readonly text: string;
  readonly syntax: Syntax;
  /** The options that it has with no config. */
  readonly baseline: Partial<Style>;
}

/** What a file shows of its authors' habits. */
export interface FileProfile extends RepositoryFile, SyntaxCounts {
  readonly lines: number;
  readonly header: Header | undefined;
  readonly isVocabulary: boolean;
  /** Whether its short comments above statements are titles, and not notes. Undefined if it has none. */
  readonly hasTitles: boolean | undefined;
}

const DEFINITIONS = new Set(
  `owl:Ontology owl:Class owl:ObjectProperty owl:DatatypeProperty owl:AnnotationProperty owl:NamedIndividual
  rdfs:Class rdf:Property skos:ConceptScheme skos:Concept sh:NodeShape sh:PropertyShape`
    .split(/\s+/)
    .map(presetIri),
);
const DEFINING = new Set(['rdfs:subClassOf', 'skos:prefLabel', 'sh:path'].map(presetIri));

/** Throws a `PrttlError` if the file is not valid. */
export function profileFile(file: RepositoryFile): FileProfile {
  const document = parse(file.text, { syntax: file.syntax, headings: 'ruled' });
  const isDefinition = ({ predicate, object }: Triple): boolean =>
    predicate === RDF_TYPE
      ? object.kind === 'iri' && DEFINITIONS.has(object.value)
      : DEFINING.has(predicate.value);
  return {
    ...file,
    ...countSyntax(file.text, document),
    lines: file.text.split('\n').length,
    header: headerOf(document),
    isVocabulary: document.triples.all.some(isDefinition),
    hasTitles: hasTitles(document),
  };
}

// A title stands over several subjects. Where most subjects have one, they are notes.
function hasTitles({ triples }: Document): boolean | undefined {
  const named = triples.all.filter(({ subject }) => subject.kind === 'iri');
  const titles = named.filter(
    (triple) => triple.comments && isShortTitle(linesAbove(triple)),
  ).length;
  return titles === 0 ? undefined : new Set(named.map(({ subject }) => subject)).size >= 2 * titles;
}
