// A text as it is written: where each of its parts stands, and which triples it states.
// A document has each triple once; here a triple stands as often as the text has it.
import { firstIndex } from '../../base/collections.js';
import type { Utf8Text } from '../../base/text/utf8.js';
import type { Document } from '../../model/document.js';
import type { Blank, Iri, Resource, Term } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import type { CommentToken } from '../lexer/token.js';

/** Offsets in bytes, from the first token of a part to the end of its last. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** What is kept or replaced as a whole: a name, a literal, `()`, `<<( s p o )>>` or `<< s p o >>`. */
export interface WrittenTerm extends Span {
  readonly kind: 'term';
  readonly term: Term;
  /** The `rdf:reifies` triples that `<< s p o >>` states. */
  readonly reifications: readonly Triple[];
}

/** The predicates of one subject, in a statement or between brackets. */
export interface WrittenBlock extends Span {
  readonly groups: WrittenGroup[];
  /** Where the subject or the opening bracket ends. */
  readonly open: number;
  /** Where the dot or the closing bracket starts. It is `end` if the dot is left out. */
  readonly close: number;
}

/** `[ … ]` or `{| … |}` */
export interface WrittenNode extends WrittenBlock {
  readonly kind: 'node';
  readonly term: Resource;
}

/** `( … )` with at least one item. Each item states the `rdf:first` of its cell. */
export interface WrittenList extends Span {
  readonly kind: 'list';
  readonly term: Blank;
  readonly items: WrittenObject[];
}

export type WrittenValue = WrittenTerm | WrittenNode | WrittenList;

/** A predicate and its objects. */
export interface WrittenGroup extends Span {
  readonly predicate: Iri;
  readonly verbEnd: number;
  readonly objects: WrittenObject[];
}

/** A value, and the annotations after it. */
export interface WrittenObject {
  readonly start: number;
  end: number;
  readonly triple: Triple;
  readonly value: WrittenValue;
  annotations: readonly WrittenAnnotation[];
}

/** `~ name`, `{| … |}`, or both. */
export interface WrittenAnnotation extends Span {
  /** Its `rdf:reifies` triple. */
  readonly triple: Triple;
  /** Where `~ name` ends; `start` if there is none. */
  readonly nameEnd: number;
  readonly block: WrittenNode | undefined;
}

export interface WrittenStatement extends WrittenBlock {
  readonly kind: 'statement';
  readonly subject: WrittenValue;
  readonly graph: Resource | undefined;
  /** Its place among all statements of the text. */
  readonly index: number;
}

export interface WrittenGraph extends Span {
  readonly kind: 'graph';
  /** Undefined for the default graph in braces. */
  readonly name: (Span & { readonly term: Resource }) | undefined;
  /** Where the opening brace ends. */
  readonly open: number;
  readonly statements: WrittenStatement[];
}

export interface WrittenDirective extends Span {
  readonly kind: 'PREFIX' | 'BASE' | 'VERSION';
  /** The name of a prefix; empty for other directives. */
  readonly name: string;
  /** The IRI in its angle brackets, or the version in its quotes. */
  readonly argument: Span;
  /** The namespace, or the base that holds after it. */
  readonly iri: string | undefined;
}

export type WrittenElement = WrittenStatement | WrittenGraph | WrittenDirective;

export interface Written {
  readonly text: Utf8Text;
  readonly document: Document;
  /** What stands at the top level. */
  readonly elements: WrittenElement[];
  /** All statements, those inside graphs included. */
  readonly statements: WrittenStatement[];
  readonly directives: WrittenDirective[];
  readonly comments: CommentToken[];
}

export function subjectOf({ subject }: WrittenStatement): Resource {
  return subject.term as Resource;
}

/** The predicates of a statement, those inside a subject `[ … ]` included. */
export function groupsOf({ subject, groups }: WrittenStatement): WrittenGroup[] {
  return subject.kind === 'node' ? [...subject.groups, ...groups] : groups;
}

/** Visits each object in a statement or a value, at any depth, in the order of the text. */
export function forEachObject(
  part: WrittenStatement | WrittenValue,
  visit: (object: WrittenObject, group?: WrittenGroup) => void,
): void {
  const descend = (object: WrittenObject, group?: WrittenGroup): void => {
    visit(object, group);
    forEachObject(object.value, visit);
    for (const { block } of object.annotations) if (block) forEachObject(block, visit);
  };
  if (part.kind === 'term') return;
  if (part.kind === 'statement') forEachObject(part.subject, visit);
  if (part.kind === 'list') for (const item of part.items) descend(item);
  else for (const group of part.groups) for (const object of group.objects) descend(object, group);
}

/** The index of the first of some spans that starts at or after an offset. They must be in order. */
export function indexFrom(spans: readonly Span[], offset: number): number {
  return firstIndex(spans.length, (index) => spans[index]!.start >= offset);
}

export function commentsIn({ comments }: Written, start: number, end: number): CommentToken[] {
  return comments.slice(indexFrom(comments, start), indexFrom(comments, end));
}

export function isOneTriple({ groups }: WrittenBlock): boolean {
  return groups.length === 1 && groups[0]!.objects.length === 1;
}
