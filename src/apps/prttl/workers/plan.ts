import type { Settings } from '../../../node/config/settings.js';
import { syntaxOf } from '../../../node/files/paths.js';
import { readInput } from '../../../node/files/read.js';
import { asOwnTextWithinHeap } from '../../../node/other-syntaxes/as-turtle.js';
import { contentOf, mayHoldRdf } from '../../../node/other-syntaxes/sniff.js';
import { type Problem, Refusal } from '../../../node/problem.js';
import { quoteForUser } from '../../../node/shell.js';
import { isLineBased, type Syntax } from '../../../options/style.js';
import type { Run } from '../arguments/invocation.js';
import type { Task } from './task.js';

export interface Source extends Pick<Task, 'path' | 'size' | 'input' | 'isConverted'> {
  /** The syntax, if the path does not tell it. */
  readonly syntax?: Syntax;
}

/** Gives a file in RDF/XML or JSON-LD its content as Turtle, which may be printed and never saved. */
export async function converted(
  source: Source,
  run: Run,
  warn: (problem: Problem) => void,
): Promise<Source> {
  const { path, input } = source;
  // Standard input is how editors format, and they would save the output in place of the file.
  if (syntaxOf(path) || input || !(mayHoldRdf(path) || /\.json$/i.test(path))) return source;
  const original = readInput(path);
  const content = contentOf(path, original, 'turtle');
  if (content.kind === 'own') return source;
  if (content.kind === 'foreign' && (run.mode !== 'print' || run.updateFrom !== undefined)) {
    throw neverRewritten(path, content.syntax, '.ttl');
  }
  const conversion = { path, bytes: original, content, home: { location: path } };
  const { bytes, syntax, warnings = [] } = await asOwnTextWithinHeap(conversion);
  for (const warning of warnings) warn(warning);
  return { path, input: bytes, size: bytes.length, syntax, isConverted: true };
}

/** What to do with a file. `configPath` chooses its config, if that is not its own path. */
export async function planTask(
  source: Source,
  run: Run,
  settings: Settings,
  configPath = source.path,
): Promise<Task> {
  const { mode, prefixes } = run;
  const syntax = source.syntax ?? syntaxOf(source.path) ?? 'turtle';
  if (isLineBased(syntax) && mode !== 'print') {
    throw syntax === 'nquads'
      ? neverRewritten(source.path, 'N-Quads', '.trig')
      : neverRewritten(source.path, 'N-Triples', '.ttl');
  }
  if (prefixes && !isLineBased(syntax)) {
    throw new Refusal(
      '--prefix is for .nt and .nq input; for Turtle and TriG, use "prefixes" in the config',
    );
  }
  return {
    ...source,
    mode,
    options: { ...(await settings.styleOf(configPath)), syntax },
    declared: prefixes,
    crossCheck: run.crossCheck,
  };
}

function neverRewritten(path: string, name: string, extension: string): Refusal {
  const target = path.replace(/\.\w+$/, extension);
  const command = `prttl --stdout ${quoteForUser(path)} > ${quoteForUser(target)}`;
  return new Refusal(`${name} is never rewritten in place; to convert it, run: ${command}`);
}
