// The old graph and the saved one, with the facts about them that rows ask for.
import { addTo, getOrCreate } from '../base/collections.js';
import type { IndexedDocument } from '../compare/indexed-document.js';
import { type Iri, RDF_TYPE, type Resource, type Term } from '../model/terms.js';
import { WELL_KNOWN_PREFIXES } from '../model/vocabulary.js';
import { Keys } from './keys.js';
import { type Role, rolesIn } from './roles.js';
import type { Tool } from './spellings.js';
import {
  allIn,
  type Descriptions,
  nameOf,
  type Node,
  type Property,
  ROOT,
  type Value,
} from './values.js';

export type Version = 'old' | 'saved';

/** A blank node of the old graph, and the subject that it stood in. */
interface Origin {
  readonly owner: Iri;
  readonly keys: Set<string>;
}

export class Save {
  readonly keys = new Keys((property) => this.isTyped(property));
  private readonly known = new Map<unknown, unknown>();

  /** `changed` has the old descriptions that the save does not have exactly. */
  constructor(
    readonly old: IndexedDocument,
    readonly saved: IndexedDocument,
    readonly tools: readonly Tool[],
    readonly changed: Descriptions,
    /** The blank nodes of the save that nothing refers to, less those that the old graph has. */
    readonly savedRoots: readonly Node[],
  ) {}

  /** The IRI with a name like `owl:Class`. */
  iri(name: string): Iri {
    return this.once(name, () => {
      const [prefix, local] = name.split(':');
      return this.old.document.terms.iri(WELL_KNOWN_PREFIXES.get(prefix!)! + local!);
    });
  }

  /** Asks for a triple of the default graph. */
  has(
    version: Version,
    subject: Value | undefined,
    predicate: Iri,
    object: Value | undefined,
  ): boolean {
    if (subject?.kind !== 'iri' || !object || object.kind === 'node' || object.kind === 'list') {
      return false;
    }
    return this[version].document.triples.find(subject, predicate, object) !== undefined;
  }

  isA(version: Version, term: Value | undefined, ...types: string[]): boolean {
    return types.some((type) => this.has(version, term, RDF_TYPE, this.iri(type)));
  }

  /** Tells whether the save says if a property is an object property or a data property. */
  isTyped(property: Value | undefined): boolean {
    return this.isA('saved', property, 'owl:ObjectProperty', 'owl:DatatypeProperty');
  }

  /** All that the OWL API takes for an ontology in the old graph: the headers, and what they import. */
  ontologies(): Set<Term> {
    return this.once('ontologies', () => {
      const imported = this.pairsOf('old', this.iri('owl:imports')).map(([, object]) => object);
      return new Set([...this.headers('old'), ...imported]);
    });
  }

  /** The subjects of the type `owl:Ontology`, and those that import one. */
  headers(version: Version): Resource[] {
    return this.once(`headers of ${version}`, () => {
      const [type, imports] = [this.iri('owl:Ontology'), this.iri('owl:imports')];
      const headers = this[version].document.triples.all.filter(
        ({ predicate, object }) =>
          predicate === imports || (predicate === RDF_TYPE && object === type),
      );
      return [...new Set(headers.map(({ subject }) => subject))];
    });
  }

  /** The objects that the subjects of a version have for a predicate, each with its subject. */
  pairsOf(version: Version, predicate: Iri): [Resource, Term][] {
    return this.once(`${version} ${predicate.id}`, () =>
      this[version].document.triples.all
        .filter((triple) => triple.predicate === predicate)
        .map(({ subject, object }) => [subject, object]),
    );
  }

  /** What the old graph uses a term as. */
  rolesOf(term: Iri): ReadonlySet<Role> | undefined {
    return this.once(rolesIn, () =>
      rolesIn(
        this.old.document.triples.all,
        (predicate) =>
          this.isA('saved', predicate, 'owl:AnnotationProperty') && !this.isTyped(predicate),
      ),
    ).get(term);
  }

  /** The subject of an old, nested blank node that had all the properties of a node. */
  ownerOfFragment(node: Node): Iri | undefined {
    const keys = this.keysIn(node.properties);
    const index = this.once('origins', () => this.origins());
    const candidates = keys.map((key) => index.get(key) ?? []);
    const fewest = candidates.sort((a, b) => a.length - b.length)[0];
    return fewest?.find((origin) => keys.every((key) => origin.keys.has(key)))?.owner;
  }

  /** Computes a fact when it is first asked for. */
  once<T>(key: unknown, compute: () => T): T {
    return getOrCreate(this.known, key, compute) as T;
  }

  private origins(): Map<string, Origin[]> {
    const index = new Map<string, Origin[]>();
    for (const [owner, properties] of this.changed.get(undefined) ?? []) {
      for (const { value } of properties) {
        for (const node of allIn(value)) {
          if (node.kind !== 'node' || (owner === ROOT && node === value)) continue;
          const origin = { owner, keys: new Set(this.keysIn(node.properties)) };
          for (const key of origin.keys) addTo(index, key, origin);
        }
      }
    }
    return index;
  }

  /** The tool types an expression as it sees fit, so those types say nothing of where a node is from. */
  private keysIn(properties: readonly Property[]): string[] {
    return properties
      .filter(
        ({ predicate, value }) =>
          predicate !== RDF_TYPE || !/^owl:(?:Class|Restriction)$/.test(nameOf(value)),
      )
      .map((each) => this.keys.ofProperty(each, 'loose'));
  }
}
