import { addNew } from '../base/collections.js';
import { compareCodePoints } from '../base/comparators.js';
import type { Pair } from '../base/pair.js';
import { clipped } from '../base/text/plural.js';
import { TermDescriber } from '../compare/describe-location.js';
import { isItemLink, linkOf } from '../compare/folded-lists.js';
import type { IndexedDocument } from '../compare/indexed-document.js';
import { IriSpeller } from '../format/spell/iris.js';
import { createPrefix, type Prefix } from '../model/directive.js';
import type { Document } from '../model/document.js';
import { isIdentifying } from '../model/identity/fingerprints.js';
import {
  type Blank,
  blanksIn,
  type Iri,
  Literal,
  RDF_FIRST,
  RDF_NIL,
  RDF_TYPE,
  type Resource,
  type Term,
} from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';
import { COMMON_PREFIXES } from '../model/vocabulary.js';
import type { PrefixMap } from '../options/style.js';
import { DEFAULT_STYLE } from '../options/table.js';
import type { DisplayOptions, Title } from './result.js';
import { Siblings } from './siblings.js';
import { SubjectLabels } from './subject-titles.js';

export const MAX_DEPTH = 32;
const MAX_HINT = 60;
/**
 * Matches a local name with three digits in a row, such as `IAO_0000115`. It is shown with its
 * label.
 */
const OPAQUE = /\d{3}[^/#]*$/;

export function isOpaque({ value }: Iri): boolean {
  return OPAQUE.test(value);
}

/** Writes the terms of two aligned versions for a reviewer, each on one line. */
export class TermDisplay {
  readonly names: TermDescriber;
  private readonly labels: SubjectLabels;
  private readonly siblings: Siblings;

  constructor(
    private readonly versions: Pair<IndexedDocument>,
    { language, prefixes }: DisplayOptions,
  ) {
    const [before, { document }] = versions;
    const directives = {
      ...document.directives,
      prefixes: prefixesOf([document, before.document], prefixes),
    };
    // Safe escapes show a change to what cannot be seen. A reader does not see the base.
    const speller = new IriSpeller(
      { ...document, directives },
      { ...DEFAULT_STYLE, escapes: 'safe', relativeIris: false },
    );
    this.names = new TermDescriber(versions, speller);
    this.siblings = new Siblings(versions, this.names);
    this.labels = new SubjectLabels(versions, language);
  }

  /** Spells an IRI, or sketches a blank node by what identifies it. */
  name(term: Resource): string {
    if (term.kind === 'iri') return this.names.terms.term(term);
    const { node } = this.names.stepTo(term);
    if (node === '[]') return this.sketch(term);
    const telling = node ? this.siblings.tellingTriples(term) : [];
    const [more] = telling
      .map(({ predicate, object }) => `${this.verb(predicate)} ${this.glimpse(object)}`)
      .sort((a, b) => a.length - b.length || compareCodePoints(a, b));
    return more ? `${node.slice(0, -2)} ; ${more} ]` : node;
  }

  titleOf(subject: Resource): Title {
    const name = this.name(subject) || '( … )';
    if (subject.kind !== 'iri') return { name };
    const label = this.labelOf(subject);
    return { name, iri: subject.value, ...(label !== undefined && { label }) };
  }

  labelOf(iri: Iri): string | undefined {
    return this.labels.of(iri);
  }

  verb(predicate: Iri): string {
    return this.names.terms.verb(predicate) + this.hint(predicate);
  }

  /** Spells a value with all that nests in it. */
  value(term: Term, version: IndexedDocument, depth = 0): string {
    const of = (part: Term): string => this.value(part, version, depth + 1);
    switch (term.kind) {
      case 'iri':
        return term === RDF_NIL ? '()' : this.name(term) + this.hint(term);
      case 'literal':
        return this.names.terms.onOneLine(term);
      case 'triple':
        return `<<( ${of(term.subject)} ${this.verb(term.predicate)} ${of(term.object)} )>>`;
    }
    const node = version.nodes.get(term);
    if (!version.fingerprints.isNestable(node)) return this.name(term);
    if (depth >= MAX_DEPTH) return '[ … ]';
    if (!node.outgoing.some(isItemLink)) return this.properties(node.outgoing, version, depth + 1);
    return `( ${node.outgoing.map(({ object }) => of(itemIn(object, version))).join(' ')} )`;
  }

  /** Spells some triples as a nested node, with its types and identifying properties first. */
  properties(triples: readonly Triple[], version: IndexedDocument, depth = 0): string {
    const rankOf = (triple: Triple): number =>
      triple.predicate === RDF_TYPE ? 0 : isIdentifying(triple) ? 1 : 2;
    const parts = triples
      .map((triple) => ({
        rank: rankOf(triple),
        text: `${this.verb(triple.predicate)} ${this.value(triple.object, version, depth)}`,
      }))
      .sort((a, b) => a.rank - b.rank || compareCodePoints(a.text, b.text));
    return parts.length > 0 ? `[ ${parts.map(({ text }) => text).join(' ; ')} ]` : '[]';
  }

  /** Spells a value in a few words: a long text is cut short. */
  glimpse(term: Term): string {
    if (term.kind === 'iri' || term.kind === 'blank') return this.name(term) || '( … )';
    return term.kind === 'literal'
      ? this.names.terms.onOneLine(
          new Literal(clipped(term.value, MAX_HINT), term.language, term.datatype),
        )
      : '<<( … )>>';
  }

  private hint(iri: Iri): string {
    const label = isOpaque(iri) ? this.labelOf(iri) : undefined;
    return label === undefined ? '' : ` “${clipped(label, MAX_HINT)}”`;
  }

  /** A node that nothing identifies goes by a property that has not changed, an IRI if possible. */
  private sketch(term: Blank): string {
    const holders = this.versions.filter(({ nodes }) => nodes.find(term));
    const [best] = holders[0]!.nodes
      .get(term)
      .outgoing.filter(
        (triple) =>
          blanksIn(triple.object).length === 0 && holders.every((each) => each.has(triple)),
      )
      .map(({ predicate, object }) => ({
        rank: predicate === RDF_TYPE ? 2 : Number(object.kind !== 'iri'),
        text: `[ ${this.verb(predicate)} ${this.glimpse(object)} ]`,
      }))
      .sort((a, b) => a.rank - b.rank || compareCodePoints(a.text, b.text));
    return best?.text ?? '[]';
  }
}

/** The item in a cell of a folded list. */
export function itemIn(cell: Term, { nodes }: IndexedDocument): Term {
  return linkOf(nodes.find(cell)!, RDF_FIRST)!.object;
}

/**
 * Lists the prefixes of some documents, then of a map, then the common ones. The first use of a
 * name or namespace wins.
 */
function prefixesOf(documents: Document[], map: PrefixMap): Prefix[] {
  const [names, namespaces] = [new Set<string>(), new Set<string>()];
  const declared = documents.flatMap(({ directives }) =>
    directives.prefixes.toSorted((a, b) => Number(b.isUsed) - Number(a.isUsed)),
  );
  const others = [...Object.entries(map), ...COMMON_PREFIXES].map(([name, namespace]) =>
    createPrefix(name, namespace),
  );
  return [...declared, ...others].filter(
    ({ name, namespace }) =>
      !names.has(name) && addNew(namespaces, namespace) && addNew(names, name),
  );
}
