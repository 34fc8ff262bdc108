// Collects the facts from which `guessAuthor` tells who saved a text. It decides nothing.
import { groupBy } from '../../base/collections.js';
import { isAbsolute, localNameOf } from '../../model/iri.js';
import type { Resource } from '../../model/terms.js';
import { subjectOf, type Written } from '../../parse/spans/written.js';
import { commentBlocksOf, type CommentBlock } from '../comments/blocks.js';
import { Points } from '../comments/points.js';
import { respellingsBetween, type Respelling } from './respellings.js';

export interface Evidence {
  /** What a generator has put into the new text, such as "the OWL API's footer is new". */
  readonly newMark: string | undefined;
  /** Whether the new text has any comment that a generator writes. */
  readonly hasMarks: boolean;
  /** The old comments that are gone, though what they were about is still there. */
  readonly lost: string[];
  /** How many old comments the new text has: above the first statement, and elsewhere. */
  readonly kept: { readonly header: number; readonly body: number };
  /** How many comments a person has added or reworded. */
  readonly written: number;
  /** For each subject that both texts have, how the new one respells it. */
  readonly respellings: Set<Respelling>[];
}

export function evidenceOf(old: Written, fresh: Written): Evidence {
  const [before, after] = [old, fresh].map((each) => commentBlocksOf(each, new Points(each)));
  const [own, others] = [before!.filter(isOwn), after!.filter(isOwn)];
  const [oldLines, newLines] = [own, others].map((blocks) => new Set(blocks.flatMap(wordingOf)));
  const kept = own.filter((block) => wordingOf(block).some((line) => newLines!.has(line)));
  const added = others.filter((block) => !wordingOf(block).some((line) => oldLines!.has(line)));
  const addedAt = groupBy(added, (block) => topicOf(block, fresh));
  const [stays, remains] = [new Set(kept), remainsIn(fresh)];
  const header = kept.filter((block) => isInHeader(block, old)).length;
  const respellings = respellingsBetween(old, fresh);
  return {
    newMark: newMarkOf(
      old,
      before!,
      fresh,
      after!,
      respellings.some(({ size }) => size > 0),
    ),
    hasMarks: after!.some(({ generated }) => generated),
    lost: own
      .filter((block) => !stays.has(block) && remains(block))
      // A new comment in the place of an old one rewords it.
      .filter((block) => !addedAt.get(topicOf(block, old))?.pop())
      .map(({ lines }) => lines.join(' ')),
    kept: { header, body: kept.length - header },
    written: added.length,
    respellings,
  };
}

function isOwn({ generated }: CommentBlock): boolean {
  return generated === undefined;
}

/** The lines of a comment, less the marks and the case that a person may tidy: `#todo` is `# TODO:`. */
function wordingOf({ lines }: CommentBlock): string[] {
  const worded = lines.map((line) => line.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ''));
  return worded.some(Boolean) ? worded.filter(Boolean) : ['#'];
}

function isInHeader({ start, isFree, point }: CommentBlock, { statements }: Written): boolean {
  return start < (statements[0]?.start ?? Infinity) && (isFree || !point.triple);
}

function topicOf(block: CommentBlock, written: Written): string {
  const { triple } = block.point;
  return isInHeader(block, written) ? 'header' : triple ? nameOf(triple.subject) : 'elsewhere';
}

/** A tool may move a whole namespace, as when it resolves `<#Map>`, so only the local name counts. */
function nameOf(subject: Resource): string {
  return subject.kind === 'iri' ? `:${localNameOf(subject.value)}` : '[]';
}

/** Tells whether a text still has what a comment was about: its subject, or a predicate of that. */
function remainsIn({ statements, document }: Written): (block: CommentBlock) => boolean {
  let subjects: Set<string> | undefined;
  let properties: Set<string> | undefined;
  return ({ point: { triple, part } }) => {
    if (!triple) return true;
    if (part === 'subject' || part === 'dot' || part === 'below') {
      subjects ??= new Set(statements.map((each) => nameOf(subjectOf(each))));
      return subjects.has(nameOf(triple.subject));
    }
    properties ??= new Set(
      document.triples.all.map(({ subject, predicate }) => `${nameOf(subject)} ${predicate.id}`),
    );
    return properties.has(`${nameOf(triple.subject)} ${triple.predicate.id}`);
  };
}

function newMarkOf(
  old: Written,
  before: CommentBlock[],
  fresh: Written,
  after: CommentBlock[],
  isRespelled: boolean,
): string | undefined {
  const textOf = (blocks: CommentBlock[], kind: CommentBlock['generated']): string | undefined =>
    blocks.find(({ generated }) => generated === kind)?.lines.join('\n');
  const [footer, newFooter] = [textOf(before, 'footer'), textOf(after, 'footer')];
  if (newFooter && newFooter !== footer) {
    return `the OWL API's footer is ${footer ? 'renewed' : 'new'}`;
  }
  // People also type that header, but then they leave the statements as they are.
  if (isRespelled && textOf(after, 'topbraid header') && !textOf(before, 'topbraid header')) {
    return "TopBraid's header is new";
  }
  const hasSubject = ({ statements }: Written, test: (iri: string) => boolean): boolean =>
    statements.some(({ subject: { term } }) => term.kind === 'iri' && test(term.value));
  const isLocal = (iri: string): boolean => iri.startsWith('file:/');
  const isResolved =
    hasSubject(fresh, isLocal) &&
    !hasSubject(old, isLocal) &&
    hasSubject(old, (iri) => !isAbsolute(iri));
  return isResolved ? 'its relative IRIs have become file: IRIs' : undefined;
}
