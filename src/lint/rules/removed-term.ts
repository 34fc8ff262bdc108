// Finds the uses of a term that a change has removed or renamed.
import { getOrCreate } from '../../base/collections.js';
import { isAbsolute, stemOf } from '../../model/iri.js';
import type { Fault } from '../finding.js';
import { Glossary } from '../glossary.js';
import type { Survey } from '../survey.js';
import { faultsAt } from '../uses.js';
import { vocabularyOf } from '../vocabularies.js';

/** A file as it was and as it is. One of the two is missing if it is new, deleted or invalid. */
export interface Revised {
  readonly before: Survey | undefined;
  readonly after: Survey | undefined;
}

/** A tool writes a stub only for a term that the file uses, so one that stands alone is a person's. */
function mayBeToolsStub({ stubs, uses }: Survey, iri: string): boolean {
  return stubs.has(iri) && uses.get(iri)!.length > 2;
}

/**
 * Returns the terms that a changed file has given up, each with whether that file had more than a
 * tool's stub of it. Terms that only stood in for those of another ontology do not count.
 */
export function droppedTerms(files: readonly Revised[]): Map<string, boolean> {
  const [old, now] = (['before', 'after'] as const).map(
    (version) => new Glossary(files.flatMap((file) => file[version] ?? [])),
  );
  const imported = new Set(files.flatMap(({ before }) => importsOf(before)));
  const addsImport = files.some(({ after }) => importsOf(after).some((iri) => !imported.has(iri)));
  const [oldShares, newShares] = [new Map<string, number>(), new Map<string, number>()];
  const definedShareOf = (iri: string, glossary: Glossary): number => {
    const namespace = stemOf(iri);
    return getOrCreate(glossary === old ? oldShares : newShares, namespace, () => {
      const names = [...glossary.termsOf(namespace)];
      return (
        names.filter((name) => glossary.defines(namespace + name)).length / (names.length || 1)
      );
    });
  };
  const dropped = new Map<string, boolean>();
  for (const { before, after } of files) {
    for (const iri of before?.typed ?? []) {
      if (after?.described.has(iri) || !isAbsolute(iri) || vocabularyOf(iri)) continue;
      // A copy of another ontology's terms may have given way to an import of it.
      if (addsImport && definedShareOf(iri, now!) === 0) continue;
      const wasDefined = !mayBeToolsStub(before!, iri);
      if (wasDefined) dropped.set(iri, true);
      else if (!dropped.has(iri) && definedShareOf(iri, old!) > 0.5) dropped.set(iri, false);
    }
  }
  return dropped;
}

function importsOf(survey: Survey | undefined): string[] {
  const triples = survey?.triples ?? [];
  return triples.flatMap(({ name, object }) =>
    name === 'owl:imports' && object.kind === 'iri' ? object.value : [],
  );
}

/** Returns the dropped terms that are still used, and that no file has taken over. */
export function danglingTerms(
  dropped: ReadonlyMap<string, boolean>,
  surveys: readonly Survey[],
): Set<string> {
  const [used, kept] = [new Set<string>(), new Set<string>()];
  for (const survey of dropped.size > 0 ? surveys : []) {
    for (const iri of survey.uses.keys()) {
      if (!dropped.has(iri)) continue;
      used.add(iri);
      // A stub does not make up for a definition.
      if (survey.described.has(iri) && !(dropped.get(iri) && mayBeToolsStub(survey, iri))) {
        kept.add(iri);
      }
    }
  }
  return new Set([...used].filter((iri) => !kept.has(iri)));
}

/** Those who share these hosts tell their IRIs apart by the start of the path, or only by the namespace. */
const PUBLISHER = /^https?:\/\/(?:(?:www\.)?w3\.org\/.*[/#]|(?:purl|w3id)\.org\/[^/#]*|[^/]*)/;

/** Tells whether the project still defines anything of a term's publisher. If not, it has only dropped a copy. */
export function ownTermTest(surveys: readonly Survey[]): (iri: string) => boolean {
  const publisherOf = (iri: string): string =>
    PUBLISHER.exec(iri)?.[0] ?? iri.slice(0, iri.indexOf(':'));
  const defined = surveys.flatMap((survey) =>
    [...survey.described].filter((iri) => !mayBeToolsStub(survey, iri)),
  );
  const publishers = new Set(defined.map(publisherOf));
  return (iri) => publishers.has(publisherOf(iri));
}

/** `removed` has each term that is gone, with its new name if it has one. */
export function removedTerms(
  survey: Survey,
  removed: ReadonlyMap<string, string | undefined>,
  before: Survey | undefined,
): Fault[] {
  const used = removed.size === 0 ? [] : [...survey.uses.keys()].filter((iri) => removed.has(iri));
  // A new link, such as `dcterms:replaces`, names the old term on purpose.
  return used
    .filter((iri) => !survey.asLink.has(iri) || before?.asLink.has(iri))
    .flatMap((iri) => {
      const successor = removed.get(iri);
      const messageOf = (written: string): string =>
        `this change has ${successor ? 'renamed' : 'removed'} ${written}, which is still used here`;
      return faultsAt(
        survey,
        iri,
        'removed-term',
        messageOf,
        successor ? { iri: successor, isGuess: true } : undefined,
      );
    });
}
