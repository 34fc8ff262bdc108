// Lints the files of a run. It may run in a second process, so only plain data goes in and out.

import { isUtf8 } from 'node:buffer';
import { existsSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { addTo } from '../base/collections.js';
import type { FormatOptions } from '../format/format.js';
import { type FaultsOfFile, oldFaults, removedAmong } from '../lint/changes.js';
import { type Fault, type LintFinding, located } from '../lint/finding.js';
import { Glossary } from '../lint/glossary.js';
import { enabled, faultsIn } from '../lint/lint.js';
import { droppedTerms, removedTerms, type Revised } from '../lint/rules/removed-term.js';
import { type Survey, survey } from '../lint/survey.js';
import { localNameOf } from '../model/iri.js';
import { checkOptions } from '../options/resolve.js';
import type { Style } from '../options/style.js';
import { decode } from '../parse/decode.js';
import { Settings } from './config/settings.js';
import { isPrttlignored } from './files/ignore.js';
import { realPathOf, syntaxOf, workTreeOf } from './files/paths.js';
import { readInput } from './files/read.js';
import type { LintBase } from './lint-base.js';
import { type Problem, toProblem } from './problem.js';
import { documentsMentioning, pathsMentioning } from './revision-search.js';

export interface LintJob {
  readonly files: readonly LintFile[];
  /** What has changed in each repository. With it, the uses of removed terms are found. */
  readonly bases?: readonly LintBase[];
  /** Set if the findings that the old texts had too are only counted. */
  readonly isOnlyNew?: boolean;
}

export interface LintFile {
  readonly path: string;
  /** The content, if it is not to be read from the path. */
  readonly input?: string | Uint8Array;
  readonly options: FormatOptions;
  /** Set if it counts only for its definitions, and for its uses of removed terms. */
  readonly isContext?: boolean;
}

export interface LintOutcome {
  readonly path: string;
  readonly findings: LintFinding[];
  /** How many findings are left out, as the base had them too. */
  readonly old: number;
  readonly error?: Problem;
}

/** A file that has been read. It has a survey unless it is invalid or deleted. */
interface Read extends LintFile, Revised {
  readonly error?: Problem;
  readonly isChanged?: boolean;
}

/** Returns an outcome for each file, and then for those others that had to be read. */
export async function lintJob({ files, bases = [], isOnlyNew }: LintJob): Promise<LintOutcome[]> {
  const run = new Run(files);
  for (const { path, old } of bases.flatMap((base) => base.files)) await run.addChanged(path, old);
  const dropped = droppedTerms(run.all.filter(({ isChanged, error }) => isChanged && !error));
  // A hook or an editor names only some files, and any other may define or use such a term.
  for (const { root } of dropped.size > 0 ? bases : []) {
    for (const path of await pathsMentioning(
      { root, git: '--untracked' },
      [...dropped.keys()].map(localNameOf),
    )) {
      if (syntaxOf(path) && !(await isPrttlignored(path))) await run.add(path);
    }
  }

  const { all } = run;
  const glossary = new Glossary(all.flatMap(({ after }) => after ?? []));
  const unread = new Set(all.flatMap((file) => (file.error ? likelySubjectsIn(file) : [])));
  const removed = removedAmong(
    new Map([...dropped].filter(([iri]) => !unread.has(localNameOf(iri)))),
    all,
  );
  const found = all.map((file) => {
    const { after, before, isChanged, isContext } = file;
    if (!after) return [];
    const own = isContext ? [] : faultsIn(after, glossary, styleOf(file));
    const stale = removedTerms(after, removed, isChanged ? before : after);
    return [
      ...own.filter(({ iri = '' }) => !removed.has(iri)),
      ...enabled(stale, after, styleOf(file)),
    ];
  });

  const defined = await definedElsewhere(all, found);
  const isDefined = ({ rule, iri = '' }: Fault): boolean =>
    rule === 'misspelt-term' && (defined.has(iri) || unread.has(localNameOf(iri)));
  const faults = found.map((each) => each.filter((fault) => !isDefined(fault)));
  const old = isOnlyNew
    ? oldFaults(faultsBefore(all), withSurveys(all, 'after', faults))
    : new Set();
  return all.map(({ path, after, error, isContext }, index) => {
    const fresh = faults[index]!.filter((fault) => !old.has(fault));
    return {
      path,
      findings: after ? located(fresh, after.source) : [],
      old: faults[index]!.length - fresh.length,
      error: isContext ? undefined : error,
    };
  });
}

/** The files of a job, and those that it comes to need. Each is read once. */
class Run {
  readonly all: Read[];
  private readonly indexes: Map<string, number>;
  private readonly settings = new Settings();

  constructor(files: readonly LintFile[]) {
    this.all = files.map(read);
    this.indexes = new Map(files.map(({ path }, index) => [realPathOf(path), index]));
  }

  /** Returns the index of the file. */
  async add(location: string): Promise<number> {
    const real = realPathOf(location);
    if (!this.indexes.has(real)) {
      const style = await this.settings.styleOf(real).catch(() => ({}));
      const file = {
        path: relative('', real),
        options: { ...style, syntax: syntaxOf(real) },
        isContext: true,
      };
      const own = existsSync(real) ? read(file) : { ...file, before: undefined, after: undefined };
      this.indexes.set(real, this.all.push(own) - 1);
    }
    return this.indexes.get(real)!;
  }

  async addChanged(location: string, old: Uint8Array | undefined): Promise<void> {
    const index = await this.add(location);
    const file = this.all[index]!;
    this.all[index] = {
      ...file,
      isChanged: true,
      before: old && read({ ...file, input: old }).after,
    };
  }
}

function read(file: LintFile): Read {
  const { path, input, options } = file;
  try {
    const source = decode(input ?? readInput(path), () => undefined, isUtf8);
    const after = survey(source, options.syntax ?? 'turtle', options.prefixes ?? {});
    return { ...file, before: undefined, after };
  } catch (error) {
    return { ...file, before: undefined, after: undefined, error: toProblem(error, path) };
  }
}

function styleOf({ options }: LintFile): Style {
  return checkOptions(options, ['syntax']).style;
}

/** The faults of the old texts. A file that is not linted lends none, unless it is gone. */
function faultsBefore(all: readonly Read[]): FaultsOfFile[] {
  const glossary = new Glossary(
    all.flatMap(({ before, after, isChanged }) => (isChanged ? before : after) ?? []),
  );
  const faults = all.map((file) =>
    file.before && !(file.isContext && file.after)
      ? faultsIn(file.before, glossary, styleOf(file))
      : [],
  );
  return withSurveys(all, 'before', faults);
}

function withSurveys(
  all: readonly Read[],
  version: keyof Revised,
  faults: Fault[][],
): FaultsOfFile[] {
  return all.flatMap((file, index) => {
    const own: Survey | undefined = file[version];
    return own ? { survey: own, faults: faults[index]! } : [];
  });
}

/** An invalid file may still define terms. This returns the local names that its lines start with. */
function likelySubjectsIn({ path, input }: LintFile): string[] {
  try {
    const text = Buffer.from(input ?? readInput(path)).toString();
    return Array.from(text.matchAll(/^\S*[:/#]([^\s>]+)/gm), ([, name]) => name!);
  } catch {
    return [];
  }
}

/**
 * A hook or an editor names only some files. So before a name is called misspelt, the other files of
 * its git work tree are searched for its definition.
 */
async function definedElsewhere(
  files: readonly LintFile[],
  faults: Fault[][],
): Promise<Set<string>> {
  const suspects = new Map<string, string[]>();
  files.forEach(({ path }, index) => {
    const iris = faults[index]!.flatMap(({ rule, iri }) => (rule === 'misspelt-term' ? iri! : []));
    const root = iris.length > 0 ? workTreeOf(dirname(realPathOf(path))) : undefined;
    if (root !== undefined) for (const iri of iris) addTo(suspects, root, iri);
  });
  const defined = new Set<string>();
  const known = new Set(suspects.size > 0 ? files.map(({ path }) => realPathOf(path)) : []);
  for (const [root, iris] of suspects) {
    const names = iris.map((iri) => localNameOf(iri));
    const wanted = new Set(iris);
    for await (const { triples } of documentsMentioning(
      { root, git: '--untracked' },
      names,
      (path) => !known.has(path),
    )) {
      for (const { subject } of triples.all) {
        if (subject.kind === 'iri' && wanted.has(subject.value)) defined.add(subject.value);
      }
    }
  }
  return defined;
}
