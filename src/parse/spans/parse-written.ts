// Parses a text, and also records where each of its parts stands. Plain formatting needs no spans,
// and pays nothing for them: the recorders are subclasses of the parsers.
import type { Utf8Text } from '../../base/text/utf8.js';
import type { Body } from '../../model/sections.js';
import type { Resource } from '../../model/terms.js';
import type { Syntax } from '../../options/style.js';
import { DocumentParser } from '../grammar/document-parser.js';
import { Lexer } from '../lexer/lexer.js';
import type { TokenType } from '../lexer/token.js';
import { parse, type ParseOptions, type ParserParts } from '../parse.js';
import { TriplesRecorder } from './triples-recorder.js';
import type {
  Written,
  WrittenBlock,
  WrittenDirective,
  WrittenElement,
  WrittenGraph,
  WrittenGroup,
  WrittenStatement,
  WrittenTerm,
  WrittenValue,
} from './written.js';

export function parseWritten(text: Utf8Text, options: ParseOptions): Written {
  const record: Spans = { elements: [], statements: [], directives: [], comments: [] };
  const parserOf = (parts: ParserParts): DocumentParser => {
    parts.comments.record = { tokens: record.comments, places: new Map() };
    return new DocumentRecorder(parts, new TriplesRecorder(parts), options.syntax, record);
  };
  const document = parse(text, { ...options, parserOf });
  return { ...record, text, document };
}

type Spans = Omit<Written, 'text' | 'document'>;

class DocumentRecorder extends DocumentParser {
  /** The top level, or the statements of the graph that is being read. */
  private body: WrittenElement[];
  private statementStart = 0;

  constructor(
    { lexer, tokens, scope, comments, document }: ParserParts,
    private readonly recorder: TriplesRecorder,
    syntax: Syntax,
    private readonly spans: Spans,
  ) {
    super(lexer, tokens, recorder, scope, comments, document, syntax);
    this.body = spans.elements;
  }

  protected override directive(keyword: TokenType): void {
    const { lexer, scope } = this;
    const kind = keyword as WrittenDirective['kind'];
    const { start } = lexer;
    const ahead = lexer.fork();
    super.directive(keyword);
    ahead.advance();
    const name = kind === 'PREFIX' ? ahead.word.value.slice(0, -1) : '';
    if (kind === 'PREFIX') ahead.advance();
    const argument = { start: ahead.start, end: ahead.end };
    const iri = kind === 'PREFIX' ? scope.namespaceOf(name) : scope.currentBase;
    const directive = { kind, start, end: lexer.previousEnd, name, argument, iri };
    this.body.push(directive);
    this.spans.directives.push(directive);
  }

  protected override statement(body: Body, inBraces: boolean): void {
    const { recorder, lexer } = this;
    const [start, known] = [(this.statementStart = lexer.start), this.body.length];
    const groups: WrittenGroup[] = (recorder.groups = []);
    super.statement(body, inBraces);
    const wasGraph = this.body.length > known;
    if (wasGraph) return;
    const [subject, end] = [recorder.lastSubject!, lexer.previousEnd];
    const hasDot = end > (groups.at(-1) ?? subject).end && lexer.text.slice(end - 1, end) === '.';
    this.addStatement(
      { start, end, subject, groups, open: subject.end, close: end - Number(hasDot) },
      recorder.section.graph,
    );
  }

  protected override graph(term: Resource): void {
    const { lexer, statementStart: start } = this;
    const first = new Lexer(lexer.text);
    first.end = start;
    first.advance();
    if (first.type === 'GRAPH') first.advance();
    const name = { start: first.start, end: lexer.previousEnd, term };
    this.braces(start, name, lexer.end, () => super.graph(term));
  }

  protected override statementsInBraces(body: Body): void {
    const open = this.lexer.previousEnd;
    this.braces(open - 1, undefined, open, () => super.statementsInBraces(body));
  }

  protected override line(): void {
    const { lexer } = this;
    const { start, end: open } = lexer;
    super.line();
    // Such a text is never edited, so all parts after the subject get one span.
    const [triple, end] = [this.recorder.lastTriple!, lexer.previousEnd];
    const rest = { start: open, end: end - 1 };
    const subject: WrittenTerm = {
      kind: 'term',
      start,
      end: open,
      term: triple.subject,
      reifications: [],
    };
    const objects = [
      { ...rest, triple, value: { ...subject, ...rest, term: triple.object }, annotations: [] },
    ];
    const groups = [{ ...rest, predicate: triple.predicate, verbEnd: open, objects }];
    this.addStatement({ start, end, subject, groups, open, close: end - 1 }, triple.section.graph);
  }

  private braces(start: number, name: WrittenGraph['name'], open: number, read: () => void): void {
    const statements: WrittenStatement[] = (this.body = []);
    read();
    this.body = this.spans.elements;
    this.body.push({ kind: 'graph', start, end: this.lexer.previousEnd, name, open, statements });
  }

  private addStatement(
    { start, end, subject, groups, open, close }: WrittenBlock & { subject: WrittenValue },
    graph: Resource | undefined,
  ): void {
    const index = this.spans.statements.length;
    const statement: WrittenStatement = {
      kind: 'statement',
      start,
      end,
      subject,
      groups,
      open,
      close,
      graph,
      index,
    };
    this.body.push(statement);
    this.spans.statements.push(statement);
  }
}
