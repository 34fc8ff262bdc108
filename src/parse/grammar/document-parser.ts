import { getOrCreate } from '../../base/collections.js';
import { breaksAfter, breaksBefore, startsLine } from '../../base/text/whitespace.js';
import type { Commented, Prose } from '../../model/comment.js';
import type { PrefixGroup } from '../../model/directive.js';
import type { Document, NotedRun } from '../../model/document.js';
import { isAbsolute } from '../../model/iri.js';
import { type Body, createGraphBlock, createSection } from '../../model/sections.js';
import type { Resource } from '../../model/terms.js';
import { isLineBased, type Syntax } from '../../options/style.js';
import type { Lexer } from '../lexer/lexer.js';
import type { CommentToken, TokenType } from '../lexer/token.js';
import type { CommentAttacher, Gap } from './attach-comments.js';
import type { PrefixScope } from './prefix-scope.js';
import type { TermParser } from './term-parser.js';
import type { TriplesParser } from './triples-parser.js';

const DIRECTIVES = new Map<string, TokenType>([
  ['prefix', 'PREFIX'],
  ['base', 'BASE'],
  ['version', 'VERSION'],
]);
const LINE_TOKENS = new Set<TokenType>(['iri', 'label', 'string', 'tag', '^^', '<<(', ')>>', '.']);

/** The top of the grammar: directives, statements and graphs, and the sections they fall into. */
export class DocumentParser {
  /** Where the last two statements or directives start, and whether that is inside a graph. */
  readonly recent = { previous: 0, current: 0, inBraces: false };
  private sawStatement = false;
  /** The group that a prefix goes to, unless it starts one. */
  private group: PrefixGroup | undefined;
  /** The run that the next statement joins, if no blank line comes first. */
  private run: NotedRun | undefined;

  constructor(
    protected readonly lexer: Lexer,
    private readonly tokens: TermParser,
    private readonly triples: TriplesParser,
    protected readonly scope: PrefixScope,
    private readonly comments: CommentAttacher,
    private readonly document: Document,
    private readonly syntax: Syntax,
  ) {}

  parse(): void {
    const { tokens, document, syntax } = this;
    const lineBased = isLineBased(syntax);
    this.lexer.advance();
    while (!tokens.at('end')) {
      const directive = this.directiveKeyword();
      if (directive && (!lineBased || tokens.at('VERSION'))) this.directive(directive);
      else if (lineBased) this.line();
      else if (syntax === 'trig' && tokens.accept('{')) this.statementsInBraces(document);
      else this.statement(document, false);
    }
    document.footer = this.comments.between('end').fence;
    this.comments.endDocument();
  }

  private directiveKeyword({ type, word } = this.lexer): TokenType | undefined {
    if (type === 'tag') return DIRECTIVES.get(word.value);
    return type === 'PREFIX' || type === 'BASE' || type === 'VERSION' ? type : undefined;
  }

  protected directive(keyword: TokenType): void {
    const { tokens, comments, lexer } = this;
    this.noteStart(false);
    const { fence, heading } = comments.between(keyword === 'PREFIX' ? 'prefix' : 'directive');
    this.run = undefined;
    if (this.sawStatement && !(keyword === 'PREFIX' && this.isTitleOfPrefixes(fence))) {
      this.startSection(this.document, { fence, heading: [] });
      this.startGroup(heading);
    } else if (keyword === 'PREFIX') {
      this.startGroup(fence.length > 0 ? [...fence, '', ...heading] : heading);
    } else {
      comments.keepAboveNext(fence);
    }

    const endsWithDot = tokens.at('tag');
    lexer.advance();
    const holder = this.directiveArguments(keyword);
    if (endsWithDot) tokens.expect('.', `"." at the end of the directive`);
    else if (tokens.at('.')) throw lexer.error(`expected no "." after ${keyword}, found one`);
    comments.liftFromTerm('above-subject');
    comments.endStatement(holder, 'after-close');
  }

  /**
   * Whether a fence above a late prefix is about prefixes, and not about the statements below them.
   * It is if a titled group of prefixes stands directly above it, or if no statement comes before the next fence.
   */
  private isTitleOfPrefixes(fence: Prose): boolean {
    if (fence.length === 0) return false;
    if (this.group) return true;
    const ahead = this.lexer.fork();
    while (this.directiveKeyword(ahead) === 'PREFIX') {
      const tokens = ahead.type === 'tag' ? 4 : 3;
      for (let done = 0; done < tokens; done++) {
        ahead.comments = [];
        ahead.advance();
      }
    }
    const isSetOff = ({ start, end }: CommentToken): boolean =>
      startsLine(ahead.text, start) && breaksAfter(ahead.text, end) > 1;
    return ahead.type === 'end' || ahead.comments.some(isSetOff);
  }

  private startGroup(title: Prose): void {
    if (title.length > 0) this.document.directives.groups.push((this.group = { title }));
  }

  private directiveArguments(keyword: TokenType): Commented {
    const { tokens, scope } = this;
    if (keyword === 'VERSION') {
      return scope.declareVersion(tokens.string('a version such as "1.2"'));
    }
    if (keyword === 'BASE') return scope.declareBase(tokens.word('iri', 'an IRI in "<" and ">"'));

    const { start } = this.lexer;
    const { value } = this.lexer.word;
    if (!tokens.at('name') || value.indexOf(':') !== value.length - 1) {
      throw tokens.unexpected('a prefix that ends in ":"');
    }
    const name = tokens.word('name').slice(0, -1);
    return scope.declarePrefix(
      name,
      tokens.word('iri', 'an IRI in "<" and ">"'),
      start,
      this.group,
    );
  }

  protected statement(body: Body, inBraces: boolean): void {
    const { tokens, comments, triples, lexer } = this;
    this.noteStart(inBraces);
    this.startStatement(body);
    const run = this.runOfStatement();
    const mayBeGraph = this.syntax === 'trig' && !inBraces;
    if (mayBeGraph && tokens.accept('GRAPH')) {
      this.graph(tokens.resource('the name of a graph'));
      return;
    }
    this.refuseGraphInTurtle();
    const { term, standsAlone, isName } = triples.subject();
    if (mayBeGraph && isName && tokens.at('{')) {
      this.graph(term);
      return;
    }
    this.refuseGraphInTurtle();

    this.noteLead(term, false);
    if (run?.subjects.push(term) === 2) this.document.notedRuns.push(run);
    const closer = inBraces ? '}' : '.';
    if (standsAlone && (tokens.at('.') || tokens.at(closer))) {
      comments.gapAfter(standsAlone, 'after-close', 'before-close');
      comments.endStatement(standsAlone, 'after-close');
    } else {
      const last = triples.predicates(term, '.', closer);
      // After `ex:p ex:o .` a comment is about that triple; after a lone dot, about the statement.
      const loneDot = startsLine(lexer.text, lexer.start, ' \t;');
      comments.endStatement(last, loneDot ? 'after-close' : 'after-dot');
    }
    tokens.accept('.');
  }

  private refuseGraphInTurtle(): void {
    if (this.syntax === 'turtle' && (this.tokens.at('{') || this.tokens.at('GRAPH'))) {
      throw this.tokens.unexpected('a triple', 'graphs need TriG, in a .trig file');
    }
  }

  protected graph(name: Resource): void {
    const { comments } = this;
    this.noteLead(name, true);
    this.run = undefined;
    const { graphBlocks } = this.triples.section;
    const block = getOrCreate(graphBlocks, name, () => createGraphBlock(name));
    comments.gap(block, 'after-subject', 'above-subject');
    this.tokens.expect('{');
    comments.openGraph(block);

    // A graph that is written twice goes on in its first section, not under its last fence.
    this.triples.section = block.sections[0]!;
    while (!this.tokens.at('}')) this.statementInBraces(block);
    const footer = comments.between('end').fence;
    if (footer.length > 0) {
      block.footer = block.footer.length > 0 ? [...block.footer, '', ...footer] : footer;
    }
    this.lexer.advance();
    comments.endStatement(block, 'after-close');
    this.run = undefined;
    this.triples.section = this.document.sections.at(-1)!;
  }

  protected statementsInBraces(body: Body): void {
    while (!this.tokens.accept('}')) this.statementInBraces(body);
  }

  private statementInBraces(body: Body): void {
    if (this.tokens.at('end') || this.directiveKeyword()) {
      throw this.tokens.unexpected('a subject or "}"');
    }
    this.statement(body, true);
  }

  // A line of N-Triples or N-Quads.
  protected line(): void {
    const { tokens, triples, comments } = this;
    this.startStatement(this.document);
    this.checkLineTokens();
    const subject = tokens.resource('a subject');
    const predicate = tokens.iri('a predicate');
    const object = tokens.term('an object');
    const outer = triples.section;
    if (tokens.at('.')) this.noteLead(subject, false);
    if (this.syntax === 'nquads' && !tokens.at('.')) {
      const name = tokens.resource('the name of a graph or "."');
      this.noteLead(name, true);
      triples.section = getOrCreate(outer.graphBlocks, name, () =>
        createGraphBlock(name),
      ).sections[0]!;
    }
    tokens.expect('.');
    comments.liftFromTerm('above-object');
    comments.endStatement(triples.add(subject, predicate, object), 'after-dot');
    triples.section = outer;
  }

  // Looks ahead to the dot, since the term parser would also accept Turtle's short forms.
  private checkLineTokens(): void {
    const ahead = this.lexer.fork();
    while (ahead.type !== '.' && ahead.type !== 'end') {
      if (!LINE_TOKENS.has(ahead.type) || (ahead.type === 'iri' && !isAbsolute(ahead.word.value))) {
        const expected = 'an absolute IRI, a blank node label or a quoted literal';
        throw ahead.error(`expected ${expected}, found ${ahead.describe()}`);
      }
      ahead.advance();
    }
  }

  /** Returns the run of the statement that starts here. A comment above a statement starts one. */
  private runOfStatement(): NotedRun | undefined {
    const note = this.comments.noteAbove();
    if (note) this.run = { note, subjects: [] };
    else if (this.run && breaksBefore(this.lexer.text, this.lexer.start) > 1) this.run = undefined;
    return this.run;
  }

  private startStatement(body: Body): void {
    this.startSection(body, this.comments.between('statement'));
    this.triples.section.start ??= this.lexer.start;
    this.sawStatement = true;
    this.group = undefined;
  }

  private startSection(body: Body, { fence, heading }: Gap): void {
    if (fence.length + heading.length === 0) return;
    this.run = undefined;
    this.triples.section = { ...createSection(this.triples.section.graph, fence), heading };
    body.sections.push(this.triples.section);
  }

  protected noteLead(term: Resource, isGraph: boolean): void {
    const { section } = this.triples;
    if (section.heading.length > 0) section.lead ??= { term, isGraph };
  }

  private noteStart(inBraces: boolean): void {
    const { recent } = this;
    recent.previous = inBraces === recent.inBraces ? recent.current : this.lexer.start;
    recent.current = this.lexer.start;
    recent.inBraces = inBraces;
  }
}
