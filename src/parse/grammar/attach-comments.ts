import { groupBy, pushAll } from '../../base/collections.js';
import { errorAt } from '../../base/text/location.js';
import type { Text } from '../../base/text/utf8.js';
import { breaksAfter, breaksBefore, startsLine } from '../../base/text/whitespace.js';
import {
  addComment,
  type Comment,
  type Commented,
  isAboutSubject,
  isAtPredicate,
  type Place,
  type Prose,
} from '../../model/comment.js';
import type { Document } from '../../model/document.js';
import { type Headings, isHeading } from '../../model/headings.js';
import type { Section } from '../../model/sections.js';
import type { Triple } from '../../model/triple-set.js';
import type { CommentPolicy } from '../../options/style.js';
import type { Lexer } from '../lexer/lexer.js';
import type { CommentToken } from '../lexer/token.js';

/** What follows a gap between statements. */
export type Next = 'prefix' | 'directive' | 'statement' | 'end';

/** The comments between two statements that belong to neither. */
export interface Gap {
  /** Those that blank lines set off from both. */
  readonly fence: Prose;
  /** The heading of a section, or the title of a group of prefixes, directly above what follows. */
  readonly heading: Prose;
}

/** What a syntax tree needs to know of the comments. */
export interface CommentRecord {
  readonly tokens: CommentToken[];
  /** By its offset, the place of each comment between statements that belongs to one of them. */
  readonly places: Map<number, Place>;
}

const NO_GAP: Gap = { fence: [], heading: [] };

/**
 * Decides what each comment belongs to. The parser calls it in the gaps between elements: a comment
 * at the end of a line goes to the element before the gap, one on its own line to the one after.
 * Every comment inside a statement ends up on a triple, and so moves wherever that triple does.
 */
export class CommentAttacher {
  removed = 0;
  record: CommentRecord | undefined;
  /** Comments for a triple, directive or graph that has not been read yet. */
  private waiting: Comment[] = [];
  /** The last statement, and the place of a comment at the end of its last line. */
  private previous: Commented | undefined;
  private previousPlace: Place = 'after-close';
  private atTop = true;
  /** The triples with comments at their predicate, and how many objects followed that predicate. */
  private readonly commentedPredicates: { comments: Comment[]; triple: Triple; objects: number }[] =
    [];

  constructor(
    private readonly lexer: Lexer,
    private readonly document: Document,
    private readonly policy: CommentPolicy,
    private readonly headings: Headings,
  ) {}

  /** A gap inside a statement. Without `previous`, it lies before the triple's object. */
  gap(previous: Commented | undefined, after: Place, above: Place): void {
    if (this.lexer.comments.length === 0) return;
    for (const token of this.take()) {
      if (startsLine(this.lexer.text, token.start)) this.waiting.push(placed(token, above));
      else if (previous) addComment(previous, placed(token, after));
      else this.waiting.push(placed(token, after));
    }
  }

  /** A gap in which every comment belongs to something that has been read. */
  gapAfter(holder: Commented, after: Place, above: Place): void {
    if (this.lexer.comments.length === 0) return;
    for (const token of this.take()) {
      addComment(holder, placed(token, startsLine(this.lexer.text, token.start) ? above : after));
    }
  }

  /** Lifts the own-line comments out of the term just read, which is printed on one line. */
  liftFromTerm(above: Place): void {
    const { lexer } = this;
    if (lexer.comments.length === 0) return;
    const isInside = ({ start }: CommentToken): boolean =>
      start < lexer.previousEnd && startsLine(lexer.text, start);
    const others = lexer.comments.filter((token) => !isInside(token));
    lexer.comments = lexer.comments.filter(isInside);
    this.gap(undefined, above, above);
    lexer.comments = others;
  }

  /** Gives a triple the comments that were read before it. */
  claimForTriple(triple: Triple, section: Section): void {
    if (this.waiting.length === 0) return;
    // A repeated triple stays in its first section; the subject's comments need not follow it.
    const held = triple.section === section ? [] : this.waiting.filter(isAboutSubject);
    if (held.length > 0) this.waiting = this.waiting.filter((each) => !isAboutSubject(each));
    this.claim(triple);
    this.waiting = held;
  }

  claim(holder: Commented): void {
    if (this.waiting.length === 0) return;
    for (const comment of this.waiting) addComment(holder, comment);
    this.waiting = [];
  }

  /** Notes how many objects follow the predicate of this triple, which starts at an offset. */
  endObjects(triple: Triple, start: number, objects: number): void {
    const comments = triple.comments?.filter(
      (each) => isAtPredicate(each) && each.position >= start,
    );
    if (!comments?.length) return;
    this.commentedPredicates.push({ comments, triple, objects });
    for (const comment of comments) {
      if (objects > 1 && comment.place === 'above-predicate') comment.place = 'above-group';
    }
  }

  /** Marks the comments at a predicate that has more objects than were written after it. */
  endDocument(): void {
    const subjects = new Set(this.commentedPredicates.map(({ triple }) => triple.subject));
    if (subjects.size === 0) return;
    const triples = this.document.triples.all.filter(({ subject }) => subjects.has(subject));
    const keyOf = ({ subject, predicate }: Triple): string => `${subject.id} ${predicate.id}`;
    const bySection = groupBy(triples, ({ section }) => section);
    const byPredicate = new Map(
      [...bySection].map(([section, own]) => [section, groupBy(own, keyOf)]),
    );
    for (const { comments, triple, objects } of this.commentedPredicates) {
      const total = byPredicate.get(triple.section)?.get(keyOf(triple))?.length ?? 0;
      if (total > objects) for (const comment of comments) comment.isForObject = true;
    }
  }

  endStatement(holder: Commented, trailing: Place): void {
    this.claim(holder);
    this.previous = holder;
    this.previousPlace = trailing;
  }

  /** Starts the body of a graph: only a comment on the line of the brace belongs to the graph. */
  openGraph(block: Commented): void {
    this.claim(block);
    this.previous = undefined;
    const first = this.lexer.comments[0];
    if (!first || startsLine(this.lexer.text, first.start)) return;
    const others = this.lexer.comments.splice(1);
    this.gapAfter(block, 'after-subject', 'above-subject');
    this.lexer.comments = others;
  }

  /** A gap between statements. */
  between(next: Next): Gap {
    const { atTop } = this;
    this.atTop = false;
    if (this.lexer.comments.length === 0) return NO_GAP;
    const { text } = this.lexer;
    const paragraphs = this.takeParagraphs();

    const last = paragraphs.at(-1)?.at(-1);
    const touchesNext = last && next !== 'end' && breaksAfter(text, last.end) < 2;
    const staysOnTop = atTop && next !== 'statement';
    const heading = touchesNext && !staysOnTop ? this.aboveNext(paragraphs.pop()!, next) : [];
    if (atTop) {
      this.document.header = withBlankLines(text, paragraphs.flat());
      return { fence: [], heading };
    }
    const first = paragraphs[0]?.[0];
    if (first && this.previous && breaksBefore(text, first.start) < 2) {
      for (const token of paragraphs.shift()!) {
        addComment(this.previous, this.recorded(token, 'below'));
      }
    }
    const fence = paragraphs.flatMap((tokens) => ['', ...tokens.flatMap(linesOf)]).slice(1);
    return { fence, heading };
  }

  /** Returns a block that is a heading, and keeps any other for the element below it. */
  private aboveNext(block: CommentToken[], next: Next): Prose {
    const lines = block.flatMap(linesOf);
    const isSetOff = breaksBefore(this.lexer.text, block[0]!.start) > 1;
    if (next === 'prefix' && isSetOff) return lines;
    if (next === 'statement' && isHeading(lines, this.headings)) return lines;
    for (const token of block) this.waiting.push(this.recorded(token, 'above-subject'));
    return [];
  }

  /** Returns the first comment directly above the statement that is about to be read. */
  noteAbove(): Comment | undefined {
    return this.waiting[0];
  }

  /** Lets set-off comments go with the next element after all. */
  keepAboveNext(prose: Prose): void {
    const position = this.lexer.previousEnd;
    const comments = prose
      .filter((text) => text !== '')
      .map((text): Comment => ({ text, place: 'above-subject', position }));
    this.waiting = [...comments, ...this.waiting];
  }

  /** Takes the comments between two statements, less those at the end of the first one's line. */
  private takeParagraphs(): CommentToken[][] {
    const { text } = this.lexer;
    const paragraphs: CommentToken[][] = [];
    for (const token of this.take()) {
      const current = paragraphs.at(-1);
      if (this.previous && !startsLine(text, token.start)) {
        addComment(this.previous, this.recorded(token, this.previousPlace));
      } else if (current && breaksBefore(text, token.start) < 2) {
        current.push(token);
      } else {
        paragraphs.push([token]);
      }
    }
    return paragraphs;
  }

  private recorded(token: CommentToken, place: Place): Comment {
    this.record?.places.set(token.start, place);
    return placed(token, place);
  }

  private take(): CommentToken[] {
    const tokens = this.lexer.comments;
    this.lexer.comments = [];
    if (this.record) pushAll(this.record.tokens, tokens);
    if (this.policy === 'error' && tokens[0]) {
      const message = 'found a comment, and the option "comments" is set to "error"';
      throw errorAt(this.lexer.text, tokens[0].start, 'has-comments', message);
    }
    if (this.policy === 'remove') {
      this.removed += tokens.flatMap(linesOf).length;
      return [];
    }
    for (const token of tokens) pushAll(this.document.commentTexts, linesOf(token));
    return tokens;
  }
}

function placed({ text, start }: CommentToken, place: Place): Comment {
  return { text, place, position: start };
}

function linesOf({ text }: CommentToken): string[] {
  return text.split('\n');
}

function withBlankLines(text: Text, tokens: CommentToken[]): Prose {
  return tokens.flatMap((token) => {
    const blankLines = Math.max(0, breaksAfter(text, token.end) - 1);
    return [...linesOf(token), ...Array<string>(blankLines).fill('')];
  });
}
