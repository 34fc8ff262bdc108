// The rules on the order of lists, and on sections and comments.
import { both, OTHER, three, VERSIONS } from '../../base/three-way.js';
import { isAboutSubject } from '../../model/comment.js';
import type { Section } from '../../model/sections.js';
import { quote } from '../../parse/lexer/syntax-error.js';
import { accountOfComments, glimpseOf } from '../accounts.js';
import type { Account, Finding } from '../conflicts.js';
import type { MergeContext } from '../context.js';
import type { Matched } from '../parts/match-groups.js';

/**
 * The edits of the two sides touch in a list whose order means something.
 *
 *     base:   :poster :size ( 30 40 ) .
 *     ours:   :poster :size ( 40 50 ) .
 *     theirs: :poster :size ( 30 45 ) .
 */
export function listEditedTwice({ lists, branches, names }: MergeContext): Finding[] {
  const { versions } = branches;
  return lists.editedTwice.map(({ term, incoming }) => {
    const all = VERSIONS.flatMap((name) =>
      lists
        .linksOf(term, name)
        .flatMap((link) => [link, ...versions[name].nodes.find(link.object)!.outgoing]),
    );
    const triples = all.filter((triple) => !VERSIONS.every((name) => versions[name].has(triple)));
    const shown = three((name) => glimpseOf(term, versions[name], names));
    return {
      triples,
      at: incoming,
      account: { ...both((side) => `changed it to ${shown[side]}`), base: shown.base },
    };
  });
}

/**
 * The sides moved a subject or a graph to different sections.
 *
 *     base:   # One ⏎ :a … ⏎ # Two ⏎ # Three
 *     ours:   # One ⏎ # Two ⏎ :a … ⏎ # Three
 *     theirs: # One ⏎ # Two ⏎ # Three ⏎ :a …
 */
export function* twoSections({ sectionMerger, branches }: MergeContext): Generator<Finding> {
  const accountOf = (sections: Matched<Section>): Account => {
    const titles = three((name) =>
      quote(
        [...sections[name]!.fence, ...sections[name]!.heading].find((line) =>
          /\p{L}/u.test(line),
        ) ?? 'no title',
      ),
    );
    return { ...both((side) => `moved it under ${titles[side]}`), base: `it under ${titles.base}` };
  };
  for (const { name, home } of sectionMerger.blocks) {
    if (sectionMerger.isMovedTwice(home)) {
      yield { triples: [], about: name, account: accountOf(home) };
    }
  }
  if (sectionMerger.body.sections.length === 1 && sectionMerger.blocks.length === 0) return;
  for (const triple of branches.versions.base.document.triples.all) {
    const places = triple.subject.kind === 'iri' && sectionMerger.placesOf(triple);
    if (places && sectionMerger.isMovedTwice(places)) {
      yield { triples: [], at: [triple], isAboutSubject: true, account: accountOf(places) };
    }
  }
}

/**
 * One side deleted a section with its statements, and the other added a subject to it.
 *
 *     base:   :a … ⏎ # Birds ⏎ :owl …
 *     ours:   :a …
 *     theirs: :a … ⏎ # Birds ⏎ :owl … :wren …
 */
export function sectionDeletedAndAddedTo({ sectionMerger }: MergeContext): Finding[] {
  return sectionMerger.deletedAndAddedTo.map(({ side, triples, subjects }) => ({
    triples,
    at: subjects,
    isAboutSubject: true,
    account: { [side]: 'added it', [OTHER[side]]: 'deleted its section', base: '' },
  }));
}

/**
 * One side deleted what the other wrote a comment on.
 *
 *     base:   :a :p 1 , 2 .
 *     ours:   :a :p 1 .
 *     theirs: :a :p 1 , 2 . # Checked.
 */
export function removedAndCommented({ comments }: MergeContext): Finding[] {
  return comments
    .homeless()
    .map(({ triples, side }) => ({ triples, account: { [side]: 'wrote a comment on it' } }));
}

/**
 * The sides reworded one line of a comment differently.
 *
 *     base:   # A cot.
 *     ours:   # A cat.
 *     theirs: # A coat.
 */
export function commentChangedTwice({ comments, freeComments }: MergeContext): Finding[] {
  return [
    ...comments.clashes().map(({ triple, comment, lines }) => ({
      triples: [],
      at: [triple],
      isAboutSubject: isAboutSubject(comment),
      account: accountOfComments(lines),
    })),
    ...freeComments.clashes.map((lines) => ({ triples: [], account: accountOfComments(lines) })),
  ];
}
