import { least } from '../base/collections.js';
import { compareCodePoints } from '../base/comparators.js';
import type { IndexedDocument } from '../compare/indexed-document.js';
import { languageOf } from '../compare/pair-values.js';
import { LABELS } from '../model/known-predicates.js';
import type { Literal, Resource } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';

/** Finds what a subject is called, in the later version or else the earlier. */
export class SubjectLabels {
  private readonly versions: readonly IndexedDocument[];
  private readonly language: string;

  constructor(versions: readonly IndexedDocument[], language: string) {
    this.language = language.toLowerCase();
    this.versions = versions.toReversed();
  }

  of(subject: Resource): string | undefined {
    const triples = this.versions.find(({ labels }) => labels.has(subject))?.labels.get(subject);
    const textOf = ({ object }: Triple): string => (object as Literal).value;
    const compare = (a: Triple, b: Triple): number =>
      this.distance(a) - this.distance(b) ||
      LABELS.indexOf(a.predicate.value) - LABELS.indexOf(b.predicate.value) ||
      compareCodePoints(textOf(a), textOf(b));
    return triples && textOf(least(triples, compare));
  }

  /** Returns the label of each subject that has one, by its IRI. */
  all(): Map<string, string> {
    const subjects = this.versions.flatMap(({ labels }) => [...labels.keys()]);
    return new Map(
      subjects.flatMap((each) =>
        each.kind === 'iri' ? [[each.value, this.of(each)!] as const] : [],
      ),
    );
  }

  /** The wanted tag is best, then its language in another region, then none, then English. */
  private distance({ object }: Triple): number {
    const tag = languageOf(object);
    const primary = (text: string): string => text.split('-')[0]!;
    return [
      tag === this.language,
      primary(tag) === primary(this.language),
      tag === '',
      primary(tag) === 'en',
      true,
    ].indexOf(true);
  }
}
