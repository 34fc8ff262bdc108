import { groupBy } from '../../base/collections.js';
import { mergeOrder, three, type VersionName, VERSIONS } from '../../base/three-way.js';
import { isItemLink } from '../../compare/folded-lists.js';
import { IndexedDocument } from '../../compare/indexed-document.js';
import { byText, substitute } from '../../compare/substitute.js';
import { joinSpellings } from '../../model/authors-spellings.js';
import { addComment, type Commented } from '../../model/comment.js';
import { absoluteBaseOf } from '../../model/directive.js';
import { createDocument, type Document, graphBlocksOf } from '../../model/document.js';
import { isAbsolute, resolveIri, resolveTerm } from '../../model/iri.js';
import { namespaceText } from '../../model/prefix-clashes.js';
import { type Blank, RDF_NIL, RDF_REST, type Resource, type Term } from '../../model/terms.js';
import type { MergeContext } from '../context.js';
import { SectionBuilder } from './build-sections.js';

/** The merged document if every conflict goes the way of one version. */
export function resultFor(winner: VersionName, merge: MergeContext, keepsOrder: boolean): Document {
  const { branches, resolutions, sectionMerger, lists } = merge;
  const { base, ours, theirs } = three((name) => branches.versions[name].document);
  const document = createDocument(base.terms);
  document.header = sectionMerger.header[winner];
  document.directives = merge.directives[winner];
  document.spellings = joinSpellings([ours.spellings, theirs.spellings]);
  const builder = new SectionBuilder(document, sectionMerger, winner);

  const all = keepsOrder
    ? mergeOrder(three((name) => branches.versions[name].document.triples.all.map(branches.common)))
    : base.triples.all.concat(branches.changes.ours.added, branches.own.theirs);
  const triples = all.filter((triple) => resolutions.survives(triple, winner));
  const links = groupBy(triples.filter(isItemLink), ({ subject }): Term => subject);
  const comments = merge.comments.for(winner);
  const isList = (term: Term): boolean =>
    term.kind === 'blank' &&
    VERSIONS.some((name) => branches.versions[name].nodes.find(term)?.outgoing.some(isItemLink));

  for (const triple of triples) {
    if (isItemLink(triple)) continue;
    const section = builder.enter(sectionMerger.sectionOf(triple, winner));
    let object = resolutions.mergedValues.get(triple) ?? triple.object;
    if (isList(object)) {
      const cells = links.has(object) ? lists.sorted(links.get(object)!, winner) : [];
      object = cells.reduceRight<Resource>(
        (rest, { object: cell }) =>
          document.triples.add(cell as Blank, RDF_REST, rest, section).subject,
        RDF_NIL,
      );
    }
    const added = document.triples.add(triple.subject, triple.predicate, object, section);
    for (const comment of comments.get(triple) ?? []) addComment(added, comment);
  }
  builder.pinFirstSubjects();
  document.commentTexts = commentTextsOf(document);
  const redo = winner === 'base' ? [] : branches.carried.redo[winner];
  return underItsBase(redo.reduce(substitute, document));
}

/** One side may have declared a base, and the other added IRIs that were relative to none. */
function underItsBase(document: Document): Document {
  const { directives, terms } = document;
  const base = absoluteBaseOf(directives);
  const prefixes = directives.prefixes.map((prefix) => {
    const namespace = resolveIri(prefix.namespace, base);
    return { ...prefix, namespace, text: namespaceText(prefix.text, namespace, base) };
  });
  document.directives = { ...directives, prefixes };
  if (
    base === undefined ||
    [...new IndexedDocument(document).iris].every(({ value }) => isAbsolute(value))
  ) {
    return document;
  }
  return substitute(document, { iri: byText(terms, ({ value }) => resolveTerm(value, base)) });
}

export function commentTextsOf(document: Document): string[] {
  const { version, base, prefixes, groups, orphans } = document.directives;
  const blocks = graphBlocksOf(document);
  const prose = [document, ...blocks].flatMap(({ sections, footer }) => [
    ...sections.flatMap(({ fence, heading }) => [fence, heading]),
    footer,
  ]);
  const commented = document.triples.all.filter(({ comments }) => comments);
  const holders: Commented[] = [
    version ?? [],
    base ?? [],
    prefixes,
    { comments: orphans },
    blocks,
    commented,
  ].flat();
  const attached = holders.flatMap(
    ({ comments }) => comments?.flatMap(({ text }) => text.split('\n')) ?? [],
  );
  return [document.header, ...groups.map(({ title }) => title), ...prose, attached]
    .flat()
    .filter(Boolean);
}
