import type { Place } from '../../model/comment.js';
import type { Document } from '../../model/document.js';
import type { Section } from '../../model/sections.js';
import {
  type Blank,
  type Iri,
  RDF_FIRST,
  RDF_NIL,
  RDF_REIFIES,
  RDF_REST,
  type Resource,
  type Term,
} from '../../model/terms.js';
import type { Triple, TripleSink } from '../../model/triple-set.js';
import type { TokenType } from '../lexer/token.js';
import type { CommentAttacher } from './attach-comments.js';
import type { TermParser } from './term-parser.js';

/** The subject of a statement, and what may follow it. */
export interface Subject {
  term: Resource;
  /** The last triple that the subject states by itself, if it may stand with no predicate. */
  standsAlone?: Triple;
  /** Whether it may be the name of a graph instead. */
  isName?: boolean;
}

/** The part of the grammar that states triples: `triples` and the rules below it. */
export class TriplesParser {
  /** The section that new triples go to. */
  section: Section;

  constructor(
    private readonly tokens: TermParser,
    private readonly comments: CommentAttacher,
    private readonly document: Document,
    private readonly sink: TripleSink = document.triples,
  ) {
    this.section = document.sections[0]!;
  }

  add(subject: Resource, predicate: Iri, object: Term): Triple {
    const triple = this.sink.add(subject, predicate, object, this.section);
    this.comments.claimForTriple(triple, this.section);
    return triple;
  }

  subject(): Subject {
    const { tokens } = this;
    if (tokens.at('[')) {
      const term = tokens.blanks.anonymous();
      const standsAlone = this.propertyList(term, undefined);
      return { term, standsAlone, isName: !standsAlone };
    }
    if (tokens.at('(')) {
      const term = this.openCollection();
      this.collectionItems(term, undefined);
      return { term };
    }
    if (tokens.at('<<')) {
      const standsAlone = this.reifiedTriple();
      this.comments.liftFromTerm('above-subject');
      return { term: standsAlone.subject, standsAlone };
    }
    return { term: tokens.resource('a subject or a directive'), isName: true };
  }

  /** predicateObjectList, up to one of the given closers. Returns its last triple. */
  predicates(subject: Resource, closer: TokenType, otherCloser = closer): Triple {
    const { tokens, comments } = this;
    let start = tokens.previousEnd;
    comments.gap(undefined, 'after-subject', 'above-predicate');
    for (;;) {
      const last = this.objects(subject, start);
      start = tokens.previousEnd;
      const separated = tokens.accept(';');
      while (tokens.type === ';') tokens.accept(';');
      const { type } = tokens;
      if (type === closer || type === otherCloser) {
        comments.gapAfter(last, 'after-object', 'before-close');
        return last;
      }
      if (!separated) throw tokens.missingPunctuation(closer);
      if (type !== 'name' && type !== 'iri' && type !== 'a') {
        throw tokens.unexpected(`a predicate or "${closer}"`);
      }
      comments.gap(last, 'after-object', 'above-predicate');
    }
  }

  // verb objectList
  private objects(subject: Resource, start: number): Triple {
    const { tokens, comments } = this;
    const predicate = tokens.verb();
    comments.gap(undefined, 'after-predicate', 'above-object');
    const first = this.object(subject, predicate, 'an object');
    this.annotations(first);
    let triple = first;
    let count = 1;
    for (; tokens.accept(','); count++) {
      comments.gap(triple, 'after-object', 'above-object');
      triple = this.object(subject, predicate, 'an object');
      this.annotations(triple);
    }
    if (first.comments) comments.endObjects(first, start, count);
    return triple;
  }

  // A triple is added before those inside its object, so that it gets the comments above it.
  private object(subject: Resource, predicate: Iri, expected: string): Triple {
    const { tokens } = this;
    const { type } = tokens;
    if (type === '[') {
      const node = tokens.blanks.anonymous();
      const triple = this.add(subject, predicate, node);
      this.propertyList(node, triple);
      return triple;
    }
    if (type === '(') {
      const head = this.openCollection();
      const triple = this.add(subject, predicate, head);
      this.collectionItems(head, triple);
      return triple;
    }
    const term = type === '<<' ? this.reifiedTriple().subject : tokens.term(expected);
    this.comments.liftFromTerm('above-object');
    return this.add(subject, predicate, term);
  }

  // blankNodePropertyList or ANON. Returns the last triple inside.
  private propertyList(node: Blank, reference: Triple | undefined): Triple | undefined {
    this.tokens.open();
    const last = this.tokens.at(']') ? undefined : this.predicates(node, ']');
    if (!last) this.insideEmpty(reference);
    this.tokens.close(']');
    return last;
  }

  private openCollection(): Resource {
    this.tokens.open();
    return this.tokens.at(')') ? RDF_NIL : this.tokens.blanks.anonymous();
  }

  private collectionItems(head: Resource, reference: Triple | undefined): void {
    const { tokens, comments } = this;
    let item: Triple | undefined;
    for (let cell = head; cell !== RDF_NIL;) {
      const after: Place = item ? 'after-object' : 'after-subject';
      comments.gap(item, after, 'above-object');
      item = this.object(cell, RDF_FIRST, 'a list item or ")"');
      const next = tokens.at(')') ? RDF_NIL : tokens.blanks.anonymous();
      this.add(cell, RDF_REST, next);
      cell = next;
    }
    if (item) comments.gapAfter(item, 'after-object', 'before-close');
    else this.insideEmpty(reference);
    tokens.close(')');
  }

  private insideEmpty(reference: Triple | undefined): void {
    if (reference) this.comments.gapAfter(reference, 'opening-empty', 'inside-empty');
    else this.comments.gap(undefined, 'after-subject', 'above-subject');
  }

  private annotations(triple: Triple): void {
    for (let type; (type = this.tokens.type) === '~' || type === '{|';) this.annotation(triple);
  }

  // A reifier, a block, or a reifier and the block that describes it.
  private annotation(triple: Triple): void {
    const { tokens } = this;
    this.gapInAnnotation(triple);
    const reification = this.reify(
      tokens.accept('~') ? this.reifier() : tokens.blanks.anonymous(),
      triple,
    );
    if (tokens.at('{|')) {
      this.gapInAnnotation(triple);
      this.annotationBlock(reification.subject);
    }
  }

  private gapInAnnotation(triple: Triple): void {
    this.comments.gapAfter(triple, 'after-object', 'above-object');
    this.comments.claim(triple);
  }

  private annotationBlock(reifier: Resource): void {
    this.tokens.open();
    this.predicates(reifier, '|}');
    this.tokens.close('|}');
  }

  // What follows "~".
  private reifier(): Resource {
    const { tokens } = this;
    const named = tokens.at('name') || tokens.at('iri') || tokens.at('label') || tokens.at('[');
    return named ? tokens.resource('a reifier') : tokens.blanks.anonymous();
  }

  // reifiedTriple. Returns the rdf:reifies triple, whose subject it stands for.
  private reifiedTriple(): Triple {
    const { tokens } = this;
    tokens.open();
    const subject = tokens.at('<<')
      ? this.reifiedTriple().subject
      : tokens.resource('an IRI, a blank node or "<<"');
    const predicate = tokens.verb();
    const object = tokens.at('<<') ? this.reifiedTriple().subject : tokens.term('an object');
    const reifier = tokens.accept('~') ? this.reifier() : tokens.blanks.anonymous();
    tokens.close('>>');
    return this.reify(reifier, { subject, predicate, object });
  }

  private reify(
    reifier: Resource,
    { subject, predicate, object }: Pick<Triple, 'subject' | 'predicate' | 'object'>,
  ): Triple {
    const term = this.document.terms.tripleTerm(subject, predicate, object);
    return this.sink.add(reifier, RDF_REIFIES, term, this.section);
  }
}
