// Collects the facts from which `guessAuthor` tells who saved a text. It decides nothing.
import { groupBy } from '../../base/collections.js';
import { isAbsolute, localNameOf } from '../../model/iri.js';
import type { Resource } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import type { Comment, Item, SyntaxTree } from '../../tree/syntax-tree.js';
import { TreeIndex, type Slot } from '../../tree/tree-index.js';
import { isOwn } from '../comments/comment-texts.js';
import { isMostlyRespelled, respellingsBetween, type Respelling } from './respellings.js';

export interface Evidence {
  /** What a generator has put into the new text or taken out, such as "the OWL API's footer is new". */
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

export function evidenceOf(old: SyntaxTree, fresh: SyntaxTree): Evidence {
  const [before, after] = [new TreeIndex(old), new TreeIndex(fresh)];
  const [own, others] = [old.comments.filter(isOwn), fresh.comments.filter(isOwn)];
  const [missing, added] = [unmatched(own, others), unmatched(others, own)];
  const addedAt = groupBy(added, (comment) => topicOf(comment, after));
  const remains = remainsIn(fresh);
  const inHeader = (comments: Comment[]): number =>
    comments.filter((each) => isInHeader(each, old)).length;
  const header = inHeader(own) - inHeader(missing);
  const respellings = respellingsBetween(old, fresh);
  return {
    newMark: newMarkOf(old, fresh, isMostlyRespelled(respellings)),
    hasMarks: others.length < fresh.comments.length,
    lost: missing
      .filter((comment) => remains(before.slotOf(comment)?.owner))
      // A new comment in the place of an old one rewords it.
      .filter((comment) => !addedAt.get(topicOf(comment, before))?.pop())
      .map(({ lines }) => lines.join(' ')),
    kept: { header, body: own.length - missing.length - header },
    written: added.length,
    respellings,
  };
}

/** The comments that share no line with any of the others, however a person may have tidied it. */
function unmatched(comments: Comment[], others: Comment[]): Comment[] {
  const lines = new Set(others.flatMap((each) => each.lines));
  const changed = comments.filter((comment) => !comment.lines.every((line) => lines.has(line)));
  const wordings = new Set(changed.length > 0 ? others.flatMap(wordingOf) : []);
  return wordings.size === 0
    ? changed
    : changed.filter((comment) => !wordingOf(comment).some((line) => wordings.has(line)));
}

/** The lines of a comment, less the marks and the case that a person may tidy: `#todo` is `# TODO:`. */
function wordingOf({ lines }: Comment): string[] {
  const worded = lines.map((line) => line.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ''));
  return worded.some(Boolean) ? worded.filter(Boolean) : ['#'];
}

function isInHeader(comment: Comment, { statements: [first] }: SyntaxTree): boolean {
  return !first || (comment.start < first.start && !first.above.includes(comment));
}

/** The subject that a comment is in, below or above. */
function topicOf(comment: Comment, index: TreeIndex): string {
  if (isInHeader(comment, index.tree)) return 'header';
  const owner = index.slotOf(comment)?.owner;
  const previous = index.statementAt(comment.start);
  const next = index.tree.statements[(previous?.index ?? -1) + 1];
  const statement = owner?.kind === 'statement' ? owner : owner?.kind === 'prose' ? next : previous;
  return statement ? nameOf(statement.term) : 'elsewhere';
}

/** A tool may move a whole namespace, as when it resolves `<#Map>`, so only the local name counts. */
function nameOf(subject: Resource): string {
  return subject.kind === 'iri' ? `:${localNameOf(subject.value)}` : '[]';
}

/** Tells whether a text still has what the owner of a comment was about: its subject, or a predicate of that. */
function remainsIn({
  statements,
  document,
}: SyntaxTree): (owner: Slot['owner'] | undefined) => boolean {
  let subjects: Set<string> | undefined;
  let properties: Set<string> | undefined;
  const keyOf = ({ subject, predicate }: Triple): string => `${nameOf(subject)} ${predicate.id}`;
  return (owner) => {
    const item = owner && 'items' in owner ? (owner.parent as Item | undefined) : owner;
    if (item?.kind === 'statement') {
      return (subjects ??= new Set(statements.map(({ term }) => nameOf(term)))).has(
        nameOf(item.term),
      );
    }
    const triple =
      item?.kind === 'predicate'
        ? item.objects.items[0]!.triple
        : item && 'triple' in item
          ? item.triple
          : undefined;
    return !triple || (properties ??= new Set(document.triples.all.map(keyOf))).has(keyOf(triple));
  };
}

function newMarkOf(old: SyntaxTree, fresh: SyntaxTree, isRespelled: boolean): string | undefined {
  const [before, after] = [old.comments, fresh.comments];
  const textOf = (comments: readonly Comment[], kind: Comment['generated']): string | undefined =>
    comments.find(({ generated }) => generated === kind)?.lines.join('\n');
  const [footer, newFooter] = [textOf(before, 'footer'), textOf(after, 'footer')];
  if (newFooter && newFooter !== footer) {
    return `the OWL API's footer is ${footer ? 'renewed' : 'new'}`;
  }
  // People also type that header, but then they leave the statements as they are.
  if (isRespelled && textOf(after, 'topbraid header') && !textOf(before, 'topbraid header')) {
    return "TopBraid's header is new";
  }
  if (isRespelled && after.length === 0 && textOf(before, 'topbraid header')) {
    return "TopBraid's header is gone";
  }
  const hasSubject = ({ statements }: SyntaxTree, test: (iri: string) => boolean): boolean =>
    statements.some(({ term }) => term.kind === 'iri' && test(term.value));
  const isLocal = (iri: string): boolean => iri.startsWith('file:/');
  const isResolved =
    hasSubject(fresh, isLocal) &&
    !hasSubject(old, isLocal) &&
    hasSubject(old, (iri) => !isAbsolute(iri));
  return isResolved ? 'its relative IRIs have become file: IRIs' : undefined;
}
