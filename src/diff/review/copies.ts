// Finds the files that are copies of others, as an archived release is. A copy has what its original
// has kept too. A file that only takes some terms over from another has not.
import { addTo } from '../../base/collections.js';
import { anonymously, describeProperty } from '../../model/term-text.js';
import { RDF_TYPE } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import { OWL } from '../../model/vocabulary.js';
import { type ChangedFile, describedIn, namedSubjects } from './changed-file.js';

/** So many of the subjects that a file has kept stand for all. */
const SAMPLE = 30;
/** A subject that more files describe than this shows no copy. */
const MAX_HOLDERS = 50;

/** By each file, the others that have most of what it has kept. */
export function copiesAmong(files: readonly ChangedFile[]): Map<ChangedFile, ChangedFile[]> {
  const holders = new Map<string, ChangedFile[]>();
  for (const file of files.length > 1 ? files : []) {
    for (const { value } of namedSubjects(file.after)) addTo(holders, value, file);
  }
  const copies = new Map<ChangedFile, ChangedFile[]>();
  for (const file of files.length > 1 ? files : []) {
    const sample = keptSample(file);
    const votes = new Map<ChangedFile, number>();
    for (const [iri, kept] of sample) {
      for (const other of holders.get(iri)!.slice(0, MAX_HOLDERS)) {
        const properties = new Set(describedIn(other.after, iri).map(keyOf));
        if (other !== file && kept.every((key) => properties.has(key))) {
          votes.set(other, (votes.get(other) ?? 0) + 1);
        }
      }
    }
    for (const [other, count] of votes) if (2 * count > sample.length) addTo(copies, file, other);
  }
  return copies;
}

function keyOf(triple: Triple): string {
  return describeProperty(triple, anonymously);
}

/** Modules repeat each other's declarations and headers, so those count only where a file has nothing else. */
function keptSample({ before, after }: ChangedFile): [iri: string, keys: string[]][] {
  const kept = namedSubjects(after)
    .map((subject) => after.about(subject, undefined).filter((triple) => before.has(triple)))
    .filter((triples) => triples.length > 0)
    .filter(
      (triples) =>
        !triples.some(({ object }) => object.kind === 'iri' && object.value === `${OWL}Ontology`),
    );
  const defined = kept.filter((triples) => triples.some(({ predicate }) => predicate !== RDF_TYPE));
  const hasOnlyTypes = before.document.triples.all.every(({ predicate }) => predicate === RDF_TYPE);
  const all = hasOnlyTypes ? kept : defined;
  const step = Math.ceil(all.length / SAMPLE);
  return all
    .filter((_, index) => index % step === 0)
    .map((triples) => [(triples[0]!.subject as { value: string }).value, triples.map(keyOf)]);
}
