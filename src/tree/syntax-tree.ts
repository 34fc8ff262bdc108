// A lossless syntax tree: printing it gives the text that it was parsed from.
// A `Document` has each triple once; here a triple stands as often as the text has it.
//
// Everything is an item of a sequence. An item owns its trivia, which are the gap before it and its
// comments. In this statement, the predicate `:q 2` owns the gap " ;⏎  " and the comment above it,
// and the object `1` owns the comment after it:
//
//     :a :p 1 ; # after
//       # above
//       :q 2 .
import type { Span } from '../base/text/edits.js';
import type { Utf8Text } from '../base/text/utf8.js';
import type { Document } from '../model/document.js';
import type { GeneratedKind } from '../model/generated-comments.js';
import type { Blank, Iri, Resource, Term } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';

export interface SyntaxTree {
  readonly text: Utf8Text;
  readonly document: Document;
  readonly body: Body;
  /** All statements, those inside graphs included. */
  readonly statements: readonly Statement[];
  readonly directives: readonly Directive[];
  readonly comments: readonly Comment[];
}

/** Any part of a tree. Its span runs from its first token to its last, and is -1 if it is new. */
export interface Part extends Span {
  parent: Part | undefined;
}

/** A comment at the end of a line, or comment lines with no blank line among them. */
export interface Comment extends Span {
  readonly lines: string[];
  /** As it is written. Undefined if it comes from another place, and its lines are to be indented anew. */
  readonly text: string | undefined;
  /** The white space before it on its line. */
  readonly space: string;
  readonly generated: GeneratedKind | undefined;
}

/** What stands between two items, less the comment at the end of the first one's line. */
export interface Gap {
  /** The `;` or `,` with the white space before it. Empty if there is none. */
  readonly separator: string;
  /** The white space that then ends the line. */
  readonly trail: string;
  /** The rest of the white space, up to the next item. */
  readonly lead: string;
  /** All of that, with the comments above the next item. Undefined if the gap is new. */
  readonly text?: string;
}

export type CommentPlace = 'above' | 'after' | 'below';

/**
 * An item or a sequence. The gap of a sequence stands before its closer, as do the comments above it.
 * The comment after a sequence follows its opener.
 */
export interface Owner extends Part, Record<CommentPlace, readonly Comment[]> {
  /** Undefined for a new part, whose gap the writer chooses. */
  gap: Gap | undefined;
}

export interface Sequence<T extends Item = Item> extends Owner {
  readonly kind: 'body' | 'predicates' | 'node' | 'objects' | 'list' | 'annotations';
  readonly opener: string;
  readonly items: T[];
  /** Undefined if the sequence ends with its last item. Empty if a statement has no dot. */
  readonly closer: string | undefined;
}

/** The top level of a text, or the inside of a graph. */
export type Body = Sequence<BodyItem>;

/** What is kept or replaced as a whole: a name, a literal, `()`, `<<( s p o )>>` or `<< s p o >>`. */
export interface Token<T extends Term | undefined = Term> extends Part {
  readonly kind: 'term';
  readonly text: string;
  readonly term: T;
  /** The `rdf:reifies` triples that `<< s p o >>` states. */
  readonly reifications: readonly Triple[];
}

/** `[ … ]` or `{| … |}` */
export interface Node extends Sequence<Predicate> {
  readonly kind: 'node';
  readonly term: Resource;
}

/** `( … )` with at least one item. Each item states the `rdf:first` of its cell. */
export interface List extends Sequence<ObjectItem> {
  readonly kind: 'list';
  readonly term: Blank;
}

export type Value = Token | Node | List;

interface ItemBase extends Owner {
  /** Its index in its sequence, as that was parsed. */
  position: number;
}

export interface Directive extends ItemBase {
  readonly kind: 'directive';
  readonly keyword: 'PREFIX' | 'BASE' | 'VERSION';
  readonly text: string;
  /** The name of a prefix; empty for other directives. */
  readonly name: string;
  /** The IRI in its angle brackets, or the version in its quotes. */
  readonly argument: Span;
  /** The namespace, or the base that holds after it. */
  readonly iri: string | undefined;
}

/** A header, a heading, a fence or a footer: a comment that is about no one statement. */
export interface Prose extends ItemBase {
  readonly kind: 'prose';
  readonly comment: Comment;
  /** The line breaks after it. One means that it stands directly above what follows. */
  readonly breaksAfter: number;
}

export interface Graph extends ItemBase {
  readonly kind: 'graph';
  /** `GRAPH` and the white space after it, or nothing. */
  readonly keyword: string;
  /** Empty for the default graph in braces. */
  readonly name: Token<Resource | undefined>;
  readonly body: Body;
}

export interface Statement extends ItemBase {
  readonly kind: 'statement';
  /** The term of its subject. */
  readonly term: Resource;
  readonly graph: Resource | undefined;
  /** Its place among all statements of the text. */
  readonly index: number;
  /** All that it states, in the order of the text. */
  readonly triples: readonly Triple[];
  /** The comment after its dot, if that is about its last object. That object owns it. */
  tail: readonly Comment[];
  /** These two are built when they are first read. */
  readonly subject: Value;
  readonly predicates: Sequence<Predicate>;
}

export interface Predicate extends ItemBase {
  readonly kind: 'predicate';
  readonly verb: Token<Iri>;
  readonly objects: Sequence<ObjectItem>;
}

/** An object of a predicate, or an item of a list. */
export interface ObjectItem extends ItemBase {
  readonly kind: 'object';
  readonly triple: Triple;
  readonly value: Value;
  readonly annotations: Sequence<Annotation>;
}

/** `~ name`, `{| … |}`, or both. */
export interface Annotation extends ItemBase {
  readonly kind: 'annotation';
  /** Its `rdf:reifies` triple. */
  readonly triple: Triple;
  /** `~ name`, `~`, or nothing. */
  readonly reifier: string;
  readonly block: Node | undefined;
}

export type BodyItem = Directive | Prose | Graph | Statement;
export type Item = BodyItem | Predicate | ObjectItem | Annotation;
