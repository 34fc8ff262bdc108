import type { Warn } from '../base/errors.js';
import { applyEdits, type Edit } from '../base/text/edits.js';
import type { Utf8Text } from '../base/text/utf8.js';
import { IndexedDocument } from '../compare/indexed-document.js';
import { failure } from '../format/verify/verify.js';
import { relativeBaseOf } from '../model/document.js';
import { isIriLine } from '../model/headings.js';
import { isAbsolute } from '../model/iri.js';
import type { Iri, Resource, Terms } from '../model/terms.js';
import { COMMON_PREFIXES } from '../model/vocabulary.js';
import { lineBreakOf, type Style, type Syntax } from '../options/style.js';
import { firstLineBreak } from '../parse/first-line-break.js';
import { parseWritten } from '../parse/spans/parse-written.js';
import { subjectOf, type Written } from '../parse/spans/written.js';
import { checked } from './check.js';
import type { CommentBlock } from './comments/blocks.js';
import { CommentedText } from './comments/commented-text.js';
import { iriLineLike } from '../model/generated-comments.js';
import { commentEdits, missingBlocks } from './comments/sync.js';
import { Donor } from './donor.js';
import { graphEdits, type GraphEdits } from './edit-graph.js';
import { commentsAbove } from './extents.js';
import { HiddenByBase, type Binding } from './habits/prefixes.js';
import { baseEdits, rebindings } from './match/rebind.js';
import type { WantedGraph } from './wanted.js';

export interface UpdateSetting {
  readonly syntax: Syntax;
  readonly style: Style;
  readonly warn: Warn;
  readonly terms: Terms;
  /** Gives a language tag in the letter case that it is to be written in. */
  readonly tagOf: (tag: string) => string;
  readonly wantedSyntax: Syntax;
  /** Whether the comments that the wanted text rewords, moves or lacks are changed in the old text too. */
  readonly followsComments: boolean;
  /** A text in which a person wrote the new triples. */
  readonly donor: Written | undefined;
  /** Set in a merge, where the donor is the other side. */
  readonly merging?: {
    /** The comments that it has moved. Any other stays where the old text has it. */
    readonly moved: ReadonlySet<string>;
    /** The prefixes that it has added. */
    readonly prefixes: readonly Binding[];
  };
}

/** Updates a text that has been parsed. Returns the old text itself if nothing changes. */
export function updateWritten(
  original: Written,
  graph: WantedGraph,
  setting: UpdateSetting,
): Utf8Text {
  const { syntax, style, warn, terms } = setting;
  const wanted = new IndexedDocument(graph.document);
  const lineBreak = firstLineBreak(original.text) ?? lineBreakOf(style, '\n');
  const { followsComments: isByPerson } = setting;
  const donor = setting.donor && new Donor(setting.donor, wanted, setting.merging !== undefined);
  const offers = [
    ...Object.entries(style.prefixes).map(([name, namespace]) => ({ name, namespace })),
    ...graph.document.directives.prefixes,
    // Someone who edits the text declares the prefixes that they want.
    ...[...(donor ? [] : COMMON_PREFIXES)].map(([name, namespace]) => ({ name, namespace })),
  ];
  const edited = (written: Written, edits: Edit[]): Written =>
    edits.length > 0 ? parseWritten(applyEdits(written.text, edits), { syntax, terms }) : written;
  const withoutBases = (): Written =>
    edited(original, baseEdits(original, graph.document, lineBreak));
  const attempt = (start: Written): GraphEdits & { written: Written } => {
    const old = new IndexedDocument(start.document);
    const written = edited(start, rebindings(start, { old, wanted }, warn));
    const update = {
      written,
      wanted,
      donor,
      offers,
      required: setting.merging?.prefixes ?? [],
      tagOf: setting.tagOf,
      lineBreak,
      style,
    };
    return {
      written,
      ...graphEdits(update, written === start ? old : new IndexedDocument(written.document)),
    };
  };
  let result: ReturnType<typeof attempt>;
  try {
    const hasOtherBase = relativeBaseOf(original.document) !== relativeBaseOf(graph.document);
    result = attempt(
      hasOtherBase && [...wanted.iris].some(({ value }) => !isAbsolute(value))
        ? withoutBases()
        : original,
    );
  } catch (error) {
    if (!(error instanceof HiddenByBase)) throw error;
    result = attempt(withoutBases());
  }
  const { written, edits, successorOf } = result;
  const text = applyEdits(written.text, [
    ...edits,
    ...renamedIriLines(written, successorOf, edits),
  ]);
  const graphChanged = text !== original.text;
  const output = checked(
    text,
    syntax,
    wanted,
    graph.written && setting.wantedSyntax === syntax ? [graph.written, written] : [written],
  );
  if (original.comments.length + (graph.written?.comments.length ?? 0) === 0) return text;

  const old = new CommentedText(written, successorOf);
  const fresh = graph.written && new CommentedText(graph.written, (term) => term);
  const updated = new CommentedText(output.written, output.imageOf);
  const more = commentEdits(
    { old, updated, fresh },
    { isByPerson, graphChanged, lineBreak, moved: setting.merging?.moved },
  );
  const final =
    more.length > 0 ? checked(applyEdits(text, more), syntax, wanted).written : output.written;
  const isOwn = ({ generated }: CommentBlock): boolean => generated === undefined;
  const [lost] = missingBlocks(fresh?.blocks.filter(isOwn) ?? [], final.document.commentTexts);
  if (lost) throw failure(`would lose the comment ${lost.lines[0]!}`);
  const reason = isByPerson ? ', as the new text lacks it' : ' with all that it was about';
  for (const { lines } of missingBlocks(old.blocks.filter(isOwn), final.document.commentTexts)) {
    warn({ code: 'comment-dropped', message: `dropped this comment${reason}: ${lines.join(' ')}` });
  }
  if (!isByPerson) warnOfRenames(old, successorOf, warn);
  return final.text.equals(original.text) ? original.text : final.text;
}

/** The `###  IRI` line above a subject follows its rename. */
function renamedIriLines(
  written: Written,
  successorOf: (term: Resource) => Resource,
  edits: Edit[],
): Edit[] {
  const edited = new Set(edits.map(({ start }) => start));
  return written.statements.flatMap((statement): Edit[] => {
    const [subject, now] = [subjectOf(statement), successorOf(subjectOf(statement))];
    const line =
      now.kind === 'iri' && now !== subject && edited.has(statement.start)
        ? commentsAbove(written, statement.start).at(-1)
        : undefined;
    return line && isIriLine(line.text)
      ? [{ ...line, text: iriLineLike(line.text, now as Iri) }]
      : [];
  });
}

/** That a subject has a new name is a guess. It matters only where comments go along. */
function warnOfRenames(
  { blocks }: CommentedText,
  successorOf: (term: Resource) => Resource,
  warn: Warn,
): void {
  const commented = blocks.flatMap(
    ({ generated, isFree, point }) => (!generated && !isFree && point.triple?.subject) || [],
  );
  for (const subject of new Set(commented)) {
    const now = successorOf(subject);
    if (subject.kind === 'iri' && now.kind === 'iri' && now !== subject) {
      warn({
        code: 'comment-carried',
        message: `took <${now.value}> for the new name of <${subject.value}>, and kept its comments`,
      });
    }
  }
}
