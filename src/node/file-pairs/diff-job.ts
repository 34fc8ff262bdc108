// Compares the files of a change. It may run in a second process, so only plain data goes in and out.

import { isUtf8 } from 'node:buffer';
import { plural } from '../../base/text/plural.js';
import { buildDiff, type Compared, outlineOf } from '../../diff/build-diff.js';
import { compareSources, type DiffOptions } from '../../diff/diff.js';
import type { FileDiff } from '../../diff/result.js';
import type { FileStory } from '../../diff/review/result.js';
import { type ComparedFile, type FindLabels, tellStories } from '../../diff/review/tell-stories.js';
import { asOwnText } from '../other-syntaxes/as-turtle.js';
import type { Home } from '../other-syntaxes/json-ld/context-files.js';
import { contentOf, type OwnText } from '../other-syntaxes/sniff.js';
import { about, type Problem, toProblem } from '../problem.js';
import type { Revision } from '../revision-search.js';
import { labelsIn } from './other-labels.js';
import { withPrefixesAssumed } from './undeclared.js';

export interface DiffJob {
  readonly pairs: readonly PairJob[];
  readonly revision?: Revision;
  readonly language?: string;
  /** Without it, each file gets only the outline of its diff. */
  readonly isExact?: boolean;
  /** Whether each change gets its line. */
  readonly hasLines?: boolean;
}

export interface PairJob {
  readonly path: string;
  readonly before?: SideInput;
  readonly after?: SideInput;
  readonly options: DiffOptions;
  /** Set if the user has named the files, so that they are never left out. */
  readonly isGiven?: boolean;
  /** Set if only a context of JSON-LD can have changed its graph. It is left out unless one has. */
  readonly isSameText?: boolean;
}

export interface SideInput {
  readonly path: string;
  /** How an error names it. */
  readonly origin: string;
  readonly bytes: Uint8Array;
  readonly home: Home;
}

/** It is empty for a file that holds no RDF. */
export interface PairOutcome extends Pick<FileDiff, 'diff' | 'remark' | 'caveat'> {
  readonly problems?: Problem[];
  readonly warnings?: Problem[];
}

export interface DiffResult {
  readonly outcomes: PairOutcome[];
  readonly stories: FileStory[];
}

const NOTHING: OwnText = { bytes: new Uint8Array(), syntax: 'trig' };

/** A command that compares files must serve this job when it is started as a worker. */
export async function diffJob({
  pairs,
  revision,
  language = 'en',
  isExact,
  hasLines,
}: DiffJob): Promise<DiffResult> {
  const outcomes: PairOutcome[] = [];
  const files: ComparedFile[] = [];
  for (const pair of pairs) {
    const found = await comparePair(pair);
    const isNews = !pair.isSameText || (found.compared?.comparison ?? found.problems?.length === 1);
    const { compared, ...outcome } = isNews ? found : {};
    outcomes.push({ ...outcome, diff: compared && (isExact ? buildDiff : outlineOf)(compared) });
    if (compared?.comparison) {
      files.push({ path: pair.path, oldPath: pair.before?.path ?? pair.path, compared });
    }
  }
  const findLabels: FindLabels | undefined =
    revision && ((iris) => labelsIn(revision, iris, language));
  return { outcomes, stories: await tellStories(files, { findLabels, hasLines }) };
}

async function comparePair(pair: PairJob): Promise<PairOutcome & { compared?: Compared }> {
  const { before, after, options, isGiven } = pair;
  const sides = [before, after].map(
    (side) => side && { ...side, content: contentOf(side.path, side.bytes, 'trig') },
  );
  const contents = sides.flatMap((side) => side?.content ?? []);
  const unread = contents.find((content) => content.kind === 'unread');
  if (unread) return { remark: `not compared, as ${unread.syntax} is not read` };
  if (!isGiven && contents.every(({ kind }) => kind === 'no-rdf')) return {};

  const read = async (index: number): Promise<OwnText> => {
    const side = sides[index];
    if (!side || (!isGiven && side.content.kind === 'no-rdf')) return NOTHING;
    return asOwnText({ ...side, path: side.origin });
  };
  const compareTexts = (old: OwnText, now: OwnText): Compared =>
    compareSources(
      [old.bytes, now.bytes],
      { ...options, oldSyntax: old.syntax, syntax: now.syntax },
      (name, parse) => about((name === 'old' ? before : after)?.origin ?? pair.path, parse),
      isUtf8,
    );
  try {
    const given = [await read(0), await read(1)] as const;
    const { result, undeclared } = withPrefixesAssumed(given, compareTexts);
    const isForeign = (index: number): boolean => sides[index]?.content.kind === 'foreign';
    const sources = [0, 1].map((index) => (isForeign(index) ? undefined : result.sources[index]));
    const compared = { ...result, sources: [sources[0], sources[1]] as const };
    const isEmpty = compared.versions.every(({ document }) => document.triples.all.length === 0);
    if (isEmpty && contents.every(({ kind }) => kind === 'foreign')) {
      // Other documents may take the meaning of their keys from this one.
      const isContext =
        before && sides.some((side) => side && Buffer.from(side.bytes).includes('"@context"'));
      if (isContext) {
        return {
          remark:
            'not compared, as it is a context of JSON-LD, which can change the triples of other files',
        };
      }
      if (!isGiven) return {};
    }
    const dropped = given.findLast(({ warnings }) => warnings?.length)?.warnings ?? [];
    const warnings = undeclared ? [{ path: pair.path, message: undeclared }] : [...dropped];
    const caveat = warnings[0] && warnings[0].message + lineOf(warnings[0]);
    // The comments of another syntax are not read.
    const remark = [0, 1].some(isForeign) && !compared.comparison ? 'same graph' : undefined;
    return { compared, remark, caveat, warnings };
  } catch (error) {
    // A repair must not look like a breakage, so each version is tried by itself.
    const states: (number | Problem)[] = [];
    for (const index of [0, 1]) {
      try {
        const text = await read(index);
        const { versions } =
          index === 0 ? compareTexts(text, NOTHING) : compareTexts(NOTHING, text);
        states.push(versions[index]!.document.triples.all.length);
      } catch (own) {
        states.push(toProblem(own, pair.path));
      }
    }
    const problems = states.filter((state) => typeof state !== 'number');
    if (problems.length === 0) return { problems: [toProblem(error, pair.path)] };
    const remarks = states.flatMap((state, index) => (sides[index] ? stateOf(state, index) : []));
    return { problems, remark: remarks.join('; ') };
  }
}

function stateOf(state: number | Problem, index: number): string {
  const version = index === 0 ? 'the old version' : 'the new version';
  if (typeof state === 'number') return `${version} is valid, with ${plural(state, 'triple')}`;
  return `${version} has an error${lineOf(state)}`;
}

function lineOf({ line }: Problem): string {
  return line === undefined ? '' : ` (line ${line})`;
}
