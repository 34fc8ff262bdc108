// What the lint knows of a change: which findings are old, and what a removed term is now called.
import { groupBy } from '../base/collections.js';
import { correspond } from '../compare/correspond.js';
import { IndexedDocument } from '../compare/indexed-document.js';
import { POLICIES } from '../compare/policy.js';
import { ParsedTerms } from '../parse/lexer/token-cache.js';
import { parse } from '../parse/parse.js';
import type { Fault } from './finding.js';
import { danglingTerms, ownTermTest, type Revised } from './rules/removed-term.js';
import type { Survey } from './survey.js';

export interface FaultsOfFile {
  readonly survey: Survey;
  readonly faults: readonly Fault[];
}

/**
 * Returns the faults that the old texts had too, in any file. If there are more of a kind than before,
 * those on a line that reads as before are the old ones.
 */
export function oldFaults(
  before: readonly FaultsOfFile[],
  after: readonly FaultsOfFile[],
): Set<Fault> {
  const keyOf = ({ rule, identity, iri, message }: Fault): string =>
    `${rule} ${identity ?? iri ?? message}`;
  const [olds, fresh] = [before, after].map((files) =>
    groupBy(
      files.flatMap(({ survey, faults }) => faults.map((fault) => ({ fault, survey }))),
      ({ fault }) => keyOf(fault),
    ),
  );
  const lineOf = ({ fault, survey }: { fault: Fault; survey: Survey }): string =>
    textNear(survey, fault.start);
  return new Set(
    [...fresh!].flatMap(([key, all]) => {
      const known = olds!.get(key) ?? [];
      const lines = new Set(known.length < all.length ? known.map(lineOf) : []);
      const likely = groupBy(all, (each) => lines.size > 0 && lines.has(lineOf(each)));
      return [...(likely.get(true) ?? []), ...(likely.get(false) ?? [])]
        .slice(0, known.length)
        .map(({ fault }) => fault);
    }),
  );
}

/** How far the text around a fault is read. */
const REACH = 200;

/** The text before an offset, from the start of the last line that is not indented. That mostly has the subject. */
function textNear({ source }: Survey, offset: number): string {
  const text = source.slice(Math.max(offset - REACH, 0), offset);
  return text.slice(text.search(/(?<=\n)\S(?![^]*\n\S)/) + 1).replace(/\s+/g, ' ');
}

/** By each dropped term that is gone and still used, its new name if it has one. */
export function removedAmong(
  dropped: ReadonlyMap<string, boolean>,
  files: readonly Revised[],
): Map<string, string | undefined> {
  const surveys = files.flatMap(({ after }) => after ?? []);
  const dangling = danglingTerms(dropped, surveys);
  if (dangling.size === 0) return new Map();
  const [successors, isOwn] = [successorsOf(dangling, files), ownTermTest(surveys)];
  return new Map(
    [...dangling]
      .filter((iri) => successors.has(iri) || isOwn(iri))
      .map((iri) => [iri, successors.get(iri)]),
  );
}

/** By each of some removed terms, its new name, where the graph diff would find one in its file. */
function successorsOf(terms: ReadonlySet<string>, files: readonly Revised[]): Map<string, string> {
  const successors = new Map<string, string>();
  for (const { before, after } of files) {
    const own = [...(before?.typed ?? [])].filter((iri) => terms.has(iri));
    if (!before || !after || own.length === 0) continue;
    const shared = new ParsedTerms();
    const [old, now] = [before, after].map(
      ({ source }) =>
        new IndexedDocument(parse(source, { syntax: 'trig', terms: shared, comments: 'remove' })),
    );
    const { moves, renames } = correspond(old!, now!, POLICIES.diff);
    const renamed = new Map(renames.map(({ from, to }) => [from.value, to.value]));
    for (const iri of own) {
      const moved = moves.map(({ apply }) => apply(shared.iri(iri))).find(Boolean) ?? iri;
      const successor = renamed.get(moved) ?? moved;
      if (after.described.has(successor)) successors.set(iri, successor);
    }
  }
  return successors;
}
