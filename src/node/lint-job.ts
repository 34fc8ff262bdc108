// Lints the files of a run. It may run in a second process, so only plain data goes in and out.

import { isUtf8 } from 'node:buffer';
import { dirname } from 'node:path';
import { addTo } from '../base/collections.js';
import type { FormatOptions } from '../format/format.js';
import { type Fault, type LintFinding, located } from '../lint/finding.js';
import { Glossary } from '../lint/glossary.js';
import { faultsIn } from '../lint/lint.js';
import { type Survey, survey } from '../lint/survey.js';
import { localNameOf } from '../model/iri.js';
import { checkOptions } from '../options/resolve.js';
import { decode } from '../parse/decode.js';
import { realPathOf, workTreeOf } from './files/paths.js';
import { readInput } from './files/read.js';
import { type Problem, toProblem } from './problem.js';
import { documentsMentioning } from './revision-search.js';

export interface LintJob {
  readonly files: readonly LintFile[];
}

export interface LintFile {
  readonly path: string;
  /** The content, if it is not to be read from the path. */
  readonly input?: string | Uint8Array;
  readonly options: FormatOptions;
  /** Set if only its definitions count. */
  readonly isContext?: boolean;
}

export interface LintOutcome {
  readonly findings: LintFinding[];
  readonly error?: Problem;
}

export async function lintJob({ files }: LintJob): Promise<LintOutcome[]> {
  const read = files.map(surveyOf);
  const glossary = new Glossary(read.filter((each) => 'source' in each));
  const faults = files.map(({ options, isContext }, index) => {
    const own = read[index]!;
    return isContext || !('source' in own)
      ? []
      : faultsIn(own, glossary, checkOptions(options, ['syntax']).style);
  });
  const defined = await definedElsewhere(files, faults);
  const unread = new Set(
    files.flatMap((file, index) => ('source' in read[index]! ? [] : likelySubjectsIn(file))),
  );
  const isDefined = ({ rule, iri = '' }: Fault): boolean =>
    rule === 'misspelt-term' && (defined.has(iri) || unread.has(localNameOf(iri)));
  return read.map((own, index) => {
    if (!('source' in own)) {
      return { findings: [], error: files[index]!.isContext ? undefined : own };
    }
    return {
      findings: located(
        faults[index]!.filter((each) => !isDefined(each)),
        own.source,
      ),
    };
  });
}

function surveyOf({ path, input, options }: LintFile): Survey | Problem {
  try {
    const source = decode(input ?? readInput(path), () => undefined, isUtf8);
    return survey(source, options.syntax ?? 'turtle', options.prefixes ?? {});
  } catch (error) {
    return toProblem(error, path);
  }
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
