// Finds what a tool has done to a graph besides a person's edits, and takes that back.
// Input: the old graph, the saved one, and the tools in question. Output: the effects, and the saved
// graph without them. Each of its triples is one of the old graph or of the save.
// Steps:
// 1. Bring back the IRIs that the tool has changed (`changed-iris.ts`).
// 2. Set aside the subjects that are the same, and read the others as nested values (`values.ts`).
// 3. Walk both versions of each, and ask the rows of the table about every difference (`walk.ts`, `table.ts`).
// 4. Bring back what the tool has dropped, unless it is about a term that a person has deleted.
// 5. Write the values as triples (`write-graph.ts`).
import { getOrCreate, pushAll } from '../base/collections.js';
import { IndexedDocument } from '../compare/indexed-document.js';
import { withoutUnchanged } from '../compare/unchanged.js';
import type { Document } from '../model/document.js';
import type { Iri } from '../model/terms.js';
import type { Choice, Effect } from './effect.js';
import { displacedIrisOf, relativeIrisOf } from './changed-iris.js';
import { isPlaceholder } from './owl.js';
import { isDeclaration } from './roles.js';
import type { Tool } from './spellings.js';
import { Save } from './save.js';
import { noteUnmatchedDamage } from './unmatched.js';
import { allIn, describe, type Descriptions, nameOf, type Property, ROOT } from './values.js';
import { type Loss, type Position, Walk } from './walk.js';
import { withDescriptions } from './write-graph.js';

export interface SideEffects {
  readonly effects: readonly Effect[];
  /** Builds the saved graph less those effects that have no obstacle. */
  readonly reverted: () => IndexedDocument;
}

/** The two graphs must share their terms. */
export function sideEffectsOf(
  old: IndexedDocument,
  given: IndexedDocument,
  tools: readonly Tool[],
  chooses: Choice = () => true,
): SideEffects {
  const changedIris = (
    [
      ['resolved IRI', relativeIrisOf(old, given)],
      ['displaced IRI', displacedIrisOf(old, given)],
    ] as const
  ).filter(([row, iris]) => iris.size > 0 && chooses(row, [...iris.values()]));
  const saved = changedIris.reduce(
    (graph, [, iris]) => graph.substituted({ iri: (iri) => iris.get(iri) ?? iri }),
    given,
  );
  const [before, after] = withoutUnchanged(old, saved).map(describe);
  const roots = after!.descriptions.get(undefined)?.get(ROOT) ?? [];
  const savedRoots = roots.flatMap(({ value }) => (value.kind === 'node' ? value : []));
  const save = new Save(old, saved, tools, before!.descriptions, savedRoots);
  const walk = new Walk(save, chooses);
  for (const [row, iris] of changedIris) {
    for (const subject of iris.values()) walk.note(row, { subject, path: [], about: [] });
  }

  const descriptions = walkAll(walk, save, after!.descriptions);
  const placeholders = noteUnmatchedDamage(walk, save, descriptions);
  for (const [subject, properties] of descriptions.get(undefined) ?? []) {
    if (isPlaceholder(subject) && !placeholders.has(subject) && !old.iris.has(subject)) {
      properties.length = 0;
    }
  }
  const { effects, results } = walk;
  const reverted = (): Document => withDescriptions(saved, descriptions, after!.unfolded, results);
  return {
    effects,
    reverted: () =>
      effects.every(({ obstacle }) => obstacle)
        ? given
        : new IndexedDocument(reverted(), given.keys),
  };
}

function walkAll(walk: Walk, save: Save, saved: Descriptions): Descriptions {
  const result: Descriptions = new Map();
  const pending: { kept: Property[]; losses: Loss[] }[] = [];
  for (const graph of new Set([...save.changed.keys(), ...saved.keys()])) {
    const [olds, fresh] = [save.changed.get(graph), saved.get(graph)];
    for (const subject of new Set([...(olds?.keys() ?? []), ...(fresh?.keys() ?? [])])) {
      // The rows about subjects are the OWL API's, and that knows no named graphs.
      const walked = walk.properties(
        [olds?.get(subject) ?? [], fresh?.get(subject) ?? []],
        { subject: graph ? undefined : subject, nodes: undefined },
        (property) => positionOf(subject, property, save),
      );
      getOrCreate(result, graph, () => new Map()).set(subject, walked.kept);
      pending.push(walked);
    }
  }
  const termsOf = ({ position, property: { predicate, value } }: Loss): Iri[] =>
    [position.subject, predicate, ...(position.subject === ROOT ? allIn(value) : [value])].filter(
      (each): each is Iri => each.kind === 'iri' && each !== ROOT && nameOf(each) === '',
    );
  const byPerson = pending.flatMap(({ losses }) => losses.filter(({ row }) => !row));
  const deleted = new Set(byPerson.flatMap(termsOf).filter((term) => !save.saved.iris.has(term)));
  for (const { kept, losses } of pending) {
    const possible = losses.filter((loss) => !termsOf(loss).some((term) => deleted.has(term)));
    // If a person has taken all else from a subject, they may have meant to delete it.
    const isEmptied =
      losses.some(({ row, position }) => !row && position.subject !== ROOT) &&
      kept.every(isDeclaration);
    const judged = possible.map((loss) =>
      isEmptied && loss.row === 'dropped triple' ? { ...loss, isInDoubt: true } : loss,
    );
    pushAll(kept, walk.restored(judged));
  }
  return result;
}

/** Some effects have two parts in two places, which are taken back both or not at all. Both get the same `about`. */
function positionOf(subject: Iri, { predicate, value }: Property, save: Save): Position {
  const path = [predicate];
  if (subject !== ROOT) {
    const ontologies = save.ontologies();
    const terms = ontologies.has(subject) ? [...ontologies] : [subject, value];
    return { subject, path, about: terms.filter((each) => each.kind === 'iri') };
  }
  const owner = value.kind === 'node' ? save.ownerOfFragment(value) : undefined;
  const about = owner ? [owner] : [...allIn(value)].filter((each) => each.kind === 'iri');
  return { subject, path, about };
}
