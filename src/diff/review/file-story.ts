import type { Pair } from '../../base/pair.js';
import type { Comparison } from '../../compare/compare.js';
import { IndexedDocument, valueKeyOf } from '../../compare/indexed-document.js';
import { RDF_TYPE, type Term } from '../../model/terms.js';
import { movesOf } from '../build-diff.js';
import {
  compareChanges,
  groupBySubject,
  type SubjectChanges,
  valueChangeOf,
} from '../group-by-subject.js';
import { locateChanges, type Located } from '../locate-changes.js';
import type { Title } from '../result.js';
import { SubjectPaths } from '../subject-path.js';
import { TermDisplay } from '../term-display.js';
import { aspectOf, isDeprecated, successorsIn, termKindOf } from './aspects.js';
import { ChangedFile } from './changed-file.js';
import { LabelBook } from './label-book.js';
import { inOwlTerms } from './owl-changes.js';
import type { Edit, FileStory, KeyedEdit, KeyedEntry, ToldApart } from './result.js';
import { ReviewDisplay } from './review-display.js';
import type { SourceLines } from './source-lines.js';
import { patternOf } from './value-patterns.js';

/** Tells what is left of the changes of one file, once renames and moves have been followed. */
export function storyOf(
  file: ChangedFile,
  rest: Comparison | undefined,
  book: LabelBook,
  lines: SourceLines | undefined,
): Omit<FileStory, keyof ToldApart> {
  const { path, compared, fates } = file;
  const versions = rest?.aligned ?? [file.before, file.after];
  const display = new ReviewDisplay(versions, compared.options, book);
  const paths = new SubjectPaths(versions, display);
  const located = rest ? locateChanges(rest, paths) : [];
  const changes = inOwlTerms(located, versions, paths, display);

  const untold = new Map(fates);
  for (const { kind, from, to } of rest?.renames ?? []) {
    if (kind === 'subject') {
      untold.set(to.value, { ...fates.get(to.value), oldName: display.name(from) });
    }
  }
  const entryOf = (changed: SubjectChanges): KeyedEntry => {
    const entry = {
      ...describe(changed, versions, display, lines, file.harmlessTypes),
      files: [path],
    };
    const fate = entry.iri === undefined ? undefined : untold.get(entry.iri);
    if (!fate) return entry;
    untold.delete(entry.iri!);
    return { ...entry, ...fate, status: fate.oldName === undefined ? 'moved' : 'renamed' };
  };
  const entries = groupBySubject(changes, versions).map(entryOf);
  for (const iri of [...untold.keys()]) {
    entries.push(
      entryOf({ subject: file.terms.iri(iri), graph: undefined, status: 'changed', changes: [] }),
    );
  }

  const isOwn = rest === compared.comparison;
  const moves = [
    ...(isOwn ? [] : movesOf({ ...compared.comparison, renames: [] }, display)),
    ...(rest ? movesOf(rest, display) : []),
  ];
  return { path, moves, entries };
}

function describe(
  { subject, graph, status, changes }: SubjectChanges,
  versions: Pair<IndexedDocument>,
  display: TermDisplay,
  lines: SourceLines | undefined,
  harmlessTypes: ChangedFile['harmlessTypes'],
): Omit<KeyedEntry, 'files'> {
  const [was, is] = [versions[0].about(subject, graph), versions[1].about(subject, graph)];
  const kind = termKindOf([...is, ...was]);
  const successors = (): Title[] =>
    successorsIn(is).map((term) =>
      term.kind === 'iri' ? display.titleOf(term) : { name: display.glimpse(term) },
    );
  const isHarmless = ({ kind: how, triple }: Located): boolean =>
    how === 'added' &&
    triple.predicate === RDF_TYPE &&
    harmlessTypes.some(([term, type]) => term === triple.subject && type === triple.object);
  const edits = changes.map((change) => ({
    ...valueChangeOf(change),
    aspect: isHarmless(change) ? 'text' : aspectOf(change, kind, versions),
    ...lines?.ofChange(change),
    ...keysOf(change, versions, display),
  }));
  return {
    status,
    ...display.titleOf(subject),
    kind,
    ...lines?.ofSubject(subject, graph),
    ...(graph && { graph: display.name(graph) }),
    ...(was.length > 0 && isDeprecated(is) && !isDeprecated(was) && { replacedBy: successors() }),
    changes: edits.sort(compareChanges),
  };
}

function keysOf(
  { kind, path, triple, replaced, old, new: now }: Located,
  versions: Pair<IndexedDocument>,
  display: TermDisplay,
): Omit<KeyedEdit, keyof Edit> {
  const keyOf = (term: Term, side: 0 | 1, text = ''): string =>
    term.kind === 'blank' ? text : valueKeyOf(term, versions[side]);
  const pattern = replaced && patternOf(replaced.object, triple.object, display);
  const [oldTerm, newTerm] = [(replaced ?? triple).object, triple.object];
  return {
    generalPlace: path.steps.map((step) => (step.startsWith('[') ? '[ … ]' : step)).join(' '),
    predicateKey: triple.predicate.value,
    valueKey: [
      kind === 'added' ? '' : keyOf(oldTerm, 0, old),
      kind === 'removed' ? '' : keyOf(newTerm, 1, now),
    ]
      .join('\n')
      .trim(),
    isDirect:
      triple.subject === path.owner && path.steps.length === 1 && triple.predicate !== RDF_TYPE,
    ...(pattern && { pattern }),
  };
}
