// Parses a text into a document and a syntax tree.
// Input: a text. Output: a `SyntaxTree`, or a located `PrttlError`.
// Steps:
// 1. Run the usual parser, and note where each directive, graph and statement stands, which triples
//    each states, and whom the parser gives each comment between them (`recorder.ts`).
// 2. Give those items their trivia, and make items of the comments that belong to none.
// 3. Build the inside of a statement only when it is first read (`statement-builder.ts`).
import { utf8Length, type Utf8Text } from '../base/text/utf8.js';
import { breaksAfter, breaksBefore } from '../base/text/whitespace.js';
import type { Place } from '../model/comment.js';
import { TokenCache } from '../parse/lexer/token-cache.js';
import { parse, type ParseOptions } from '../parse/parse.js';
import { append, bare, commentsIn, NONE } from './parts.js';
import { Recorder, type Recording } from './recorder.js';
import type { Body, BodyItem, Comment, Owner, SyntaxTree } from './syntax-tree.js';
import { commentsOf, GapReader } from './trivia.js';

export function parseTree(text: Utf8Text, options: ParseOptions): SyntaxTree {
  const recording: Recording = {
    text,
    words: new TokenCache(),
    gaps: new GapReader(text),
    items: [],
    statements: [],
    directives: [],
    triples: [],
    comments: [],
    commentRecord: { tokens: [], places: new Map() },
  };
  const document = parse(text, {
    headings: 'ruled',
    ...options,
    parserOf: (parts) => new Recorder(parts, options.syntax, recording),
  });
  const { items, statements, directives, commentRecord } = recording;
  const comments = commentsOf(
    text,
    commentRecord.tokens.sort((a, b) => a.start - b.start),
  );
  recording.comments = comments;
  const body: Body = {
    ...bare({ start: 0, end: text.length }),
    kind: 'body',
    opener: '',
    items,
    closer: '',
  };
  addTrivia(body, recording);
  // The statements keep the recording, to build their insides from.
  recording.commentRecord = { tokens: [], places: new Map() };
  return { text, document, body, statements, directives, comments };
}

function addTrivia(body: Body, recording: Recording): void {
  const { text, gaps, commentRecord } = recording;
  const placeOf = ({ start }: Comment): Place | undefined => commentRecord.places.get(start);
  let previous: BodyItem | undefined;
  let done = body.start + utf8Length(body.opener);

  /** Hands out the comments up to the next item, or up to the closer. */
  const readUpTo = (next: Owner, start: number): void => {
    const { after, above: own } = gaps.split(done, commentsIn(recording, done, start));
    if (previous?.kind === 'statement' && after[0] && placeOf(after[0]) === 'after-dot') {
      previous.tail = after;
    } else (previous ?? body).after = after;
    done = after[0]?.end ?? done;
    // The parser does not see the braces of a default graph, so its places count only next to an item.
    let [from, to] = [0, own.length];
    while (
      previous &&
      own[from] &&
      placeOf(own[from]!) === 'below' &&
      breaksBefore(text, own[from]!.start) < 2
    ) {
      from++;
    }
    while (
      next !== body &&
      to > from &&
      placeOf(own[to - 1]!) === 'above-subject' &&
      breaksAfter(text, own[to - 1]!.end) < 2
    ) {
      to--;
    }
    if (from > 0) {
      previous!.below = own.slice(0, from);
      done = own[from - 1]!.end;
    }
    for (const comment of own.slice(from, to)) {
      const gap = gaps.read(done, comment.start, NONE);
      append(body, {
        ...bare(comment),
        gap,
        kind: 'prose',
        comment,
        breaksAfter: breaksAfter(text, comment.end),
      });
      done = comment.end;
    }
    next.above = to === own.length ? NONE : own.slice(to);
    next.gap = gaps.read(done, start, next.above);
  };

  for (const item of body.items.splice(0)) {
    readUpTo(item, item.start);
    append(body, item);
    if (item.kind === 'graph') addTrivia(item.body, recording);
    [previous, done] = [item, item.end];
  }
  readUpTo(body, body.end - body.closer!.length);
}
