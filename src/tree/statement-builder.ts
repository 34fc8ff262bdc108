// Builds the inside of one statement from its tokens. The parser has found the statement valid, and
// has listed its triples in the order in which they are met here.
import type { Utf8Text } from '../base/text/utf8.js';
import { runTask, type Task } from '../base/trampoline.js';
import { RDF_NIL, type Blank, type Resource, type Term } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';
import { Lexer } from '../parse/lexer/lexer.js';
import type { TokenCache } from '../parse/lexer/token-cache.js';
import {
  adopting,
  append,
  bare,
  commentsIn,
  objectItem,
  predicateItem,
  sequenceOf,
  tokenOf,
  type Leading,
} from './parts.js';
import type {
  Annotation,
  Comment,
  List,
  Node,
  ObjectItem,
  Owner,
  Predicate,
  Sequence,
  Statement,
  Token,
  Value,
} from './syntax-tree.js';
import type { GapReader } from './trivia.js';

export interface Source {
  readonly text: Utf8Text;
  readonly words: TokenCache;
  readonly gaps: GapReader;
  readonly comments: readonly Comment[];
}

export type Inside = Pick<Statement, 'subject' | 'predicates'>;

export function buildStatement(statement: Statement, source: Source): Inside {
  return new StatementBuilder(statement, source).build();
}

/** A part whose end is not known until its inside has been read. */
type Open<T> = { -readonly [Key in keyof T]: T[Key] };

class StatementBuilder {
  private readonly lexer: Lexer;
  private readonly triples: Triple[];
  /** Where the last item or opener ends, and who owns a comment at the end of that line. */
  private done: number;
  private lineOwner: Owner | undefined;

  constructor(
    private readonly statement: Statement,
    private readonly source: Source,
  ) {
    this.triples = statement.triples.toReversed();
    this.lexer = new Lexer(source.text, source.words);
    this.lexer.end = this.done = statement.start;
    this.lexer.advance();
  }

  build(): Inside {
    const { statement, lexer } = this;
    const subject = this.value(statement.term, this.reifications());
    runTask(this.inside(subject));
    const predicates: Open<Sequence<Predicate>> = this.opened(sequenceOf('predicates'));
    runTask(this.predicates(predicates));
    // A statement may lack its dot in a graph, and in N-Quads the name of the graph precedes the dot.
    const close = Math.min(lexer.start, statement.end);
    Object.assign(predicates, this.readGap(close));
    if (statement.tail.length > 0) this.lineOwner!.after = statement.tail;
    predicates.closer = this.source.text.slice(close, (predicates.end = statement.end));
    subject.parent = predicates.parent = statement;
    return { subject, predicates };
  }

  private *predicates(sequence: Sequence<Predicate>): Task {
    const { lexer } = this;
    while (
      lexer.start < this.statement.end &&
      (lexer.type === 'name' || lexer.type === 'iri' || lexer.type === 'a')
    ) {
      const verb = { start: lexer.start, end: lexer.end };
      const leading = this.readGap();
      lexer.advance();
      const objects: Open<Sequence<ObjectItem>> = this.opened(sequenceOf('objects'));
      do yield this.object(objects);
      while (this.accept(','));
      objects.end = this.done;
      const token = tokenOf(
        this.source.text.slice(verb.start, verb.end),
        objects.items[0]!.triple.predicate,
        verb,
      );
      append(sequence, predicateItem(token, objects, leading));
      if (!this.accept(';')) return;
      while (this.accept(';'));
    }
  }

  private *object(sequence: Sequence<ObjectItem>): Task {
    const leading = this.readGap();
    const { start } = this.lexer;
    const reifications = this.reifications();
    const triple = this.triples.pop()!;
    const value = this.value(triple.object, reifications, start);
    if (value.kind !== 'term') yield this.inside(value);
    const annotations: Open<Sequence<Annotation>> = this.opened(sequenceOf('annotations'));
    while (this.at('~') || this.at('{|')) yield this.annotation(annotations);
    annotations.end = this.done;
    const object = objectItem(triple, value, annotations, leading);
    append(sequence, object);
    this.lineOwner = object;
  }

  private *annotation(sequence: Sequence<Annotation>): Task {
    const { lexer, source } = this;
    const [{ start }, leading] = [lexer, this.readGap()];
    const triple = this.triples.pop()!;
    if (this.accept('~')) {
      if (this.accept('[')) lexer.advance();
      else if (this.at('name') || this.at('iri') || this.at('label')) lexer.advance();
      this.done = lexer.previousEnd;
    } else this.done = lexer.start;
    const reifier = source.text.slice(start, this.done);
    const block = this.at('{|') ? this.node(triple.subject, this.done, '|}') : undefined;
    if (block) yield this.inside(block);
    const annotation: Annotation = {
      ...bare({ start, end: this.done }),
      ...leading,
      kind: 'annotation',
      triple,
      reifier,
      block,
    };
    append(sequence, adopting(annotation));
    this.lineOwner = annotation;
  }

  /** Reads `<< s p o >>`, if that is next, and returns the triples that it states. */
  private reifications(): Triple[] {
    const triples: Triple[] = [];
    if (this.lexer.type !== '<<') return triples;
    this.skipBrackets(() => triples.push(this.triples.pop()!));
    return triples;
  }

  /** Reads a token, or only the opening bracket of a node or a list. */
  private value(term: Term, reifications: Triple[], start = this.statement.start): Value {
    const { lexer } = this;
    if (reifications.length === 0) {
      if (lexer.type === '[') return this.node(term as Resource, start, ']');
      if (lexer.type === '(' && term !== RDF_NIL) {
        lexer.advance();
        return this.opened(
          { ...sequenceOf('list', '(', ')'), term: term as Blank } satisfies List,
          start,
        );
      }
      const isString = lexer.type === 'string' || lexer.type === 'long-string';
      if (lexer.type === '(' || lexer.type === '<<(') this.skipBrackets();
      else lexer.advance();
      if (isString && (this.at('tag') || this.accept('^^'))) lexer.advance();
    }
    const span = { start, end: (this.done = lexer.previousEnd) };
    const token: Open<Token> = tokenOf(this.source.text.slice(start, span.end), term, span);
    if (reifications.length > 0) token.reifications = reifications;
    return token;
  }

  private node(term: Resource, start: number, closer: string): Node {
    const opener = this.source.text.slice(start, this.lexer.end);
    this.lexer.advance();
    return this.opened({ ...sequenceOf('node', opener, closer), term }, start);
  }

  private *inside(value: Open<Value>): Task {
    const { lexer } = this;
    if (value.kind === 'term') return;
    if (value.kind === 'node') yield this.predicates(value);
    while (value.kind === 'list' && lexer.type !== ')') {
      yield this.object(value);
      // This is the `rdf:rest` of the item's cell.
      this.triples.pop();
    }
    Object.assign(value, this.readGap());
    value.end = this.done = lexer.end;
    lexer.advance();
  }

  /** Starts a sequence whose opener, or the token before it, has just been read. */
  private opened<T extends Sequence>(sequence: Open<T>, start = this.lexer.previousEnd): T {
    sequence.start = start;
    this.done = this.lexer.previousEnd;
    this.lineOwner = sequence;
    return sequence;
  }

  private readGap(end = this.lexer.start): Leading {
    const { gaps } = this.source;
    const { after, above } = gaps.split(this.done, commentsIn(this.source, this.done, end));
    if (after.length > 0) this.lineOwner!.after = after;
    return { above, gap: gaps.read(this.done, end, above, after[0]) };
  }

  private skipBrackets(onReifiedTriple?: () => void): void {
    const { lexer } = this;
    for (let depth = 0; ;) {
      const { type } = lexer;
      if (type === '(' || type === '<<' || type === '<<(') depth++;
      if (type === '>>') onReifiedTriple?.();
      lexer.advance();
      if ((type === ')' || type === '>>' || type === ')>>') && --depth === 0) return;
    }
  }

  private at(type: Lexer['type']): boolean {
    return this.lexer.type === type && this.lexer.start < this.statement.end;
  }

  private accept(type: Lexer['type']): boolean {
    const isThere = this.at(type);
    if (isThere) this.lexer.advance();
    return isThere;
  }
}
