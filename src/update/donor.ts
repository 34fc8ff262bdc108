// A donor is a text in the layout of the old one that has the new triples: an edited file, or the
// other side of a merge. It says where they go, and lends its bytes for them.
import { pushAll } from '../base/collections.js';
import type { Span } from '../base/text/edits.js';
import { hasLineBreak } from '../base/text/whitespace.js';
import { correspond } from '../compare/correspond.js';
import { IndexedDocument } from '../compare/indexed-document.js';
import { POLICIES } from '../compare/policy.js';
import { substituteInTerm } from '../compare/substitute.js';
import { isAbsolute } from '../model/iri.js';
import type { Blank, Iri, Resource, Term } from '../model/terms.js';
import { NOT_FOUND, type Triple } from '../model/triple-set.js';
import { tokensFrom } from '../parse/lexer/token-stream.js';
import { commentsIn, extentOf, objectsIn } from '../tree/parts.js';
import { scopesOf, type Scope } from '../tree/scope.js';
import type { Comment, Statement, SyntaxTree, Value } from '../tree/syntax-tree.js';
import { TreeIndex } from '../tree/tree-index.js';
import type { Binding, NewPrefixes } from './habits/prefixes.js';

/** The place in the old text that bytes are lent to. */
export interface Borrower {
  readonly scope: Scope;
  readonly newPrefixes: NewPrefixes;
  readonly lineBreak: string;
  readonly borrowedComments: Comment[];
  /** Whether the old text would write a name where the donor has an IRI in full. */
  readonly wouldShorten: (iri: Iri) => boolean;
}

export class Donor {
  private readonly index: TreeIndex;
  private readonly scopeAt: (offset: number) => Scope;
  private oldComments: Set<string> | undefined;
  private nodeOf: ((node: Blank) => Blank) | undefined;

  constructor(
    readonly tree: SyntaxTree,
    private readonly old: SyntaxTree,
    private readonly wanted: IndexedDocument,
    /** In an edited file, a line at the end or an IRI in full may be there for want of a better idea. */
    private readonly isTrusted: boolean,
  ) {
    this.index = new TreeIndex(tree);
    this.scopeAt = scopesOf(tree);
  }

  /** A number that ascends with the place of a wanted triple in this text. */
  offsetOf({ subject, predicate, object, section: { graph } }: Triple): number | undefined {
    const index = this.tree.document.triples.indexOf(
      this.own(subject),
      predicate,
      this.own(object),
      graph && this.own(graph),
    );
    return index === NOT_FOUND ? undefined : index;
  }

  /** The statements about a wanted subject. */
  statementsOf(subject: Resource, graph: Resource | undefined): Statement[] {
    const [term, ownGraph] = [this.own(subject), graph && this.own(graph)];
    return this.index
      .statementsWith(term)
      .filter((each) => each.term === term && each.graph === ownGraph);
  }

  statementWith(triple: Triple): Statement | undefined {
    const value = this.valueOf(triple);
    return value && this.index.statementAt(value.start);
  }

  /** Whoever adds a line at the very end has not chosen a place for it. */
  isMerelyAppended(statement: Statement): boolean {
    return (
      !this.isTrusted && statement === this.tree.statements.at(-1) && statement.above.length === 0
    );
  }

  /** Whether a comment of the old text that is neither statement's own stands between two. */
  hasOldHeadingBetween(above: Statement, below: Statement): boolean {
    const known = (this.oldComments ??= new Set(this.old.document.commentTexts));
    const from = extentOf(above).end;
    return commentsIn(this.tree, from, below.start).some(
      ({ lines, generated }) =>
        generated !== 'iri line' && lines.some((line) => /\p{L}/u.test(line) && known.has(line)),
    );
  }

  /** The text of the value of `triples[0]`, if the others are all that is inside it. */
  lendValue(triples: Triple[], borrower: Borrower): string | undefined {
    const value = this.valueOf(triples[0]!);
    // The lines of a node are indented for the place where it stands.
    if (
      !value ||
      (value.kind !== 'term' && hasLineBreak(this.tree.text.slice(value.start, value.end)))
    ) {
      return undefined;
    }
    return this.states(value, triples.slice(1)) ? this.lend(value, borrower) : undefined;
  }

  /** The text of a statement, if it has exactly some triples. */
  lendStatement(statement: Statement, triples: Triple[], borrower: Borrower): string | undefined {
    const isFit = statement.predicates.closer === '.' && this.states(statement, triples);
    return isFit ? this.lend(statement, borrower) : undefined;
  }

  private states(part: Statement | Value, triples: Triple[]): boolean {
    const own = objectsIn(part).map(({ triple }) => triple);
    const wanted = new Set(triples.map((triple) => this.twinOf(triple)));
    return (
      own.length === wanted.size &&
      own.every((triple) => wanted.has(triple)) &&
      !wanted.has(undefined)
    );
  }

  /**
   * The text of a span, if it means the same in another scope. The prefixes that it lacks there are
   * declared. Blank node labels and the forms of RDF 1.2 tie it to other statements, so it has none.
   */
  private lend(
    { start, end }: Span,
    { scope, newPrefixes, lineBreak, wouldShorten, borrowedComments }: Borrower,
  ): string | undefined {
    const text = this.tree.text.slice(start, end);
    const own = this.scopeAt(start);
    const needed: Binding[] = [];
    let [result, done] = ['', 0];
    for (const token of tokensFrom(text, 0)) {
      if (['label', '<<', '<<(', '~', '{|'].includes(token.type)) return undefined;
      if (token.type === 'iri') {
        const reference = token.text.slice(1, -1);
        const iri = isAbsolute(reference) ? this.tree.document.terms.findIri(reference) : undefined;
        if (iri ? !this.isTrusted && wouldShorten(iri) : own.base !== scope.base) return undefined;
      } else if (token.type === 'name') {
        const name = token.text.slice(0, token.text.indexOf(':'));
        const namespace = own.prefixes.get(name)!;
        if (scope.prefixes.get(name) !== namespace) needed.push({ name, namespace });
      }
      result += text.slice(done, token.start).replace(/\r\n?|\n/g, lineBreak) + token.text;
      done = token.end;
    }
    const known = new Set(needed.length > 0 ? scope.prefixes.values() : []);
    const canDeclare = (each: Binding): boolean =>
      isAbsolute(each.namespace) && !known.has(each.namespace) && newPrefixes.canDeclare(each);
    if (!needed.every(canDeclare)) return undefined;
    for (const { name, namespace } of needed) newPrefixes.added.set(name, namespace);
    pushAll(borrowedComments, commentsIn(this.tree, start, end));
    return result;
  }

  private valueOf(triple: Triple): Value | undefined {
    const twin = this.twinOf(triple);
    const item = twin && this.index.itemStating(twin);
    return item?.kind === 'object' ? item.value : undefined;
  }

  private twinOf(triple: Triple): Triple | undefined {
    return this.tree.document.triples.all[this.offsetOf(triple) ?? NOT_FOUND];
  }

  /** Gives a wanted term the blank nodes of this text. */
  private own<T extends Term>(term: T): T {
    const { document } = this.tree;
    if (document === this.wanted.document || term.kind === 'iri' || term.kind === 'literal') {
      return term;
    }
    this.nodeOf ??= correspond(
      new IndexedDocument(document),
      this.wanted,
      POLICIES.update,
    ).alignment.nodeOf;
    return substituteInTerm(term, { blank: this.nodeOf }, document.terms);
  }
}
