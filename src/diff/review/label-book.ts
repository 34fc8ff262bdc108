import { groupBy, sameItems } from '../../base/collections.js';
import type { Compared } from '../build-diff.js';
import { SubjectLabels } from '../subject-titles.js';

/** The labels of all files of a change, for the names whose own file has none. */
export class LabelBook {
  /** The IRIs that were asked for in vain. */
  readonly missing = new Set<string>();
  private labels: Map<string, string> | undefined;
  private bearers: Map<string, string[]> | undefined;

  constructor(private readonly files: readonly Compared[]) {}

  find(iri: string): string | undefined {
    const label = this.all().get(iri);
    if (label === undefined) this.missing.add(iri);
    return label;
  }

  /** Tells whether a label can stand for an IRI, as no other has it. */
  identifies(label: string, iri: string): boolean {
    const labels = this.all();
    this.bearers ??= groupBy(labels.keys(), (each) => labels.get(each)!);
    return sameItems(this.bearers.get(label) ?? [], [iri]);
  }

  add(labels: ReadonlyMap<string, string>): void {
    for (const [iri, label] of labels) this.all().set(iri, label);
    this.bearers = undefined;
  }

  private all(): Map<string, string> {
    return (this.labels ??= new Map(
      this.files.flatMap(({ versions, options }) => [
        ...new SubjectLabels(versions, options.language).all(),
      ]),
    ));
  }
}
