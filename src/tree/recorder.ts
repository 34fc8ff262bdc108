// Notes what the parser reads at the top level. It is a subclass of the parser, so formatting pays
// nothing for it.
import type { Span } from '../base/text/edits.js';
import type { Body as Sections } from '../model/sections.js';
import type { Iri, Resource, Term } from '../model/terms.js';
import type { Triple, TripleSink } from '../model/triple-set.js';
import type { Syntax } from '../options/style.js';
import type { CommentRecord } from '../parse/grammar/attach-comments.js';
import { DocumentParser } from '../parse/grammar/document-parser.js';
import { TriplesParser } from '../parse/grammar/triples-parser.js';
import { Lexer } from '../parse/lexer/lexer.js';
import type { TokenType } from '../parse/lexer/token.js';
import type { ParserParts } from '../parse/parse.js';
import { adopting, bare, NONE, tokenOf } from './parts.js';
import { buildStatement, type Inside, type Source } from './statement-builder.js';
import type { BodyItem, Directive, Gap, Part, Statement, Token } from './syntax-tree.js';

export interface Recording extends Source {
  readonly items: BodyItem[];
  readonly statements: Statement[];
  readonly directives: Directive[];
  /** Each triple as often as the text states it. */
  readonly triples: Triple[];
  comments: Source['comments'];
  commentRecord: CommentRecord;
}

export class Recorder extends DocumentParser {
  /** The items of the top level, or of the graph that is being read. */
  private items: BodyItem[];
  private statementStart = 0;
  private subject: Resource | undefined;

  constructor(
    { lexer, tokens, scope, comments, document }: ParserParts,
    syntax: Syntax,
    private readonly recording: Recording,
  ) {
    const sink: TripleSink = {
      add: (subject: Resource, predicate: Iri, object: Term, section) => {
        const triple = document.triples.add(subject, predicate, object, section);
        recording.triples.push(triple);
        return triple;
      },
    };
    super(
      lexer,
      tokens,
      new TriplesParser(tokens, comments, document, sink),
      scope,
      comments,
      document,
      syntax,
    );
    comments.record = recording.commentRecord;
    this.items = recording.items;
  }

  protected override directive(type: TokenType): void {
    const { lexer, scope } = this;
    const keyword = type as Directive['keyword'];
    const { start } = lexer;
    const ahead = lexer.fork();
    super.directive(type);
    ahead.advance();
    const name = keyword === 'PREFIX' ? ahead.word.value.slice(0, -1) : '';
    if (keyword === 'PREFIX') ahead.advance();
    const end = lexer.previousEnd;
    const directive: Directive = {
      ...bare({ start, end }),
      kind: 'directive',
      keyword,
      text: lexer.text.slice(start, end),
      name,
      argument: { start: ahead.start, end: ahead.end },
      iri: keyword === 'PREFIX' ? scope.namespaceOf(name) : scope.currentBase,
    };
    this.items.push(directive);
    this.recording.directives.push(directive);
  }

  protected override statement(sections: Sections, inBraces: boolean): void {
    const [start, known, first] = [
      (this.statementStart = this.lexer.start),
      this.items.length,
      this.recording.triples.length,
    ];
    super.statement(sections, inBraces);
    const wasGraph = this.items.length > known;
    if (!wasGraph) this.addStatement(start, first, this.subject!);
  }

  protected override line(): void {
    const [{ start }, first] = [this.lexer, this.recording.triples.length];
    super.line();
    this.addStatement(start, first, this.recording.triples[first]!.subject);
  }

  protected override noteLead(term: Resource, isGraph: boolean): void {
    super.noteLead(term, isGraph);
    this.subject = term;
  }

  protected override graph(term: Resource): void {
    const { lexer, statementStart: start } = this;
    const first = new Lexer(lexer.text);
    first.end = start;
    first.advance();
    if (first.type === 'GRAPH') first.advance();
    const span = { start: first.start, end: lexer.previousEnd };
    this.addGraph(
      start,
      tokenOf(lexer.text.slice(span.start, span.end), term, span),
      lexer.end,
      () => super.graph(term),
    );
  }

  protected override statementsInBraces(sections: Sections): void {
    const open = this.lexer.previousEnd;
    const name = tokenOf('', undefined, { start: open - 1, end: open - 1 });
    this.addGraph(name.start, name, open, () => super.statementsInBraces(sections));
  }

  /** `open` is where the opening brace ends. */
  private addGraph(
    start: number,
    name: Token<Resource | undefined>,
    open: number,
    read: () => void,
  ): void {
    const { text } = this.lexer;
    const items: BodyItem[] = (this.items = []);
    read();
    const end = this.lexer.previousEnd;
    const opener = text.slice(name.end, open);
    this.items = this.recording.items;
    this.items.push(
      adopting({
        ...bare({ start, end }),
        kind: 'graph',
        keyword: text.slice(start, name.start),
        name,
        body: { ...bare({ start: name.end, end }), kind: 'body', opener, items, closer: '}' },
      }),
    );
  }

  private addStatement(start: number, first: number, subject: Resource): void {
    const statement = new ParsedStatement(
      this.recording,
      { start, end: this.lexer.previousEnd },
      first,
      subject,
    );
    this.items.push(statement);
    this.recording.statements.push(statement);
  }
}

/** A statement that points at its bytes and its triples until its inside is read. */
class ParsedStatement implements Statement {
  readonly kind = 'statement';
  readonly start: number;
  readonly end: number;
  readonly index: number;
  parent: Part | undefined;
  position = -1;
  gap: Gap | undefined;
  above: Statement['above'] = NONE;
  after: Statement['after'] = NONE;
  below: Statement['below'] = NONE;
  tail: Statement['tail'] = NONE;
  private readonly last: number;
  private inside: Inside | undefined;

  constructor(
    private readonly recording: Recording,
    { start, end }: Span,
    private readonly first: number,
    readonly term: Resource,
  ) {
    this.start = start;
    this.end = end;
    this.index = recording.statements.length;
    this.last = recording.triples.length;
  }

  get graph(): Resource | undefined {
    return this.recording.triples[this.first]!.section.graph;
  }

  get triples(): Triple[] {
    return this.recording.triples.slice(this.first, this.last);
  }

  get subject(): Inside['subject'] {
    return (this.inside ??= buildStatement(this, this.recording)).subject;
  }

  get predicates(): Inside['predicates'] {
    return (this.inside ??= buildStatement(this, this.recording)).predicates;
  }
}
