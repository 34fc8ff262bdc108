import { IndexedDocument } from '../../compare/indexed-document.js';
import { SubjectLabels } from '../../diff/subject-titles.js';
import { localNameOf } from '../../model/iri.js';
import { documentsMentioning, type Revision } from '../revision-search.js';

/** Looks for labels in the files of a revision that a change has not touched. */
export async function labelsIn(
  revision: Revision,
  iris: ReadonlySet<string>,
  language: string,
): Promise<Map<string, string>> {
  const labels = new Map<string, string>();
  // A prefix may end inside a local name, as `GO:` does in `…/GO_0008150`, but not inside its number.
  const clues = [...iris].map((iri) =>
    localNameOf(iri)
      .split(/[^a-z\d]/i)
      .find((part) => /\d{3}/.test(part))!,
  );
  for await (const document of documentsMentioning(revision, clues)) {
    for (const [iri, label] of new SubjectLabels([new IndexedDocument(document)], language).all()) {
      if (iris.has(iri) && !labels.has(iri)) labels.set(iri, label);
    }
    if (labels.size === iris.size) break;
  }
  return labels;
}
