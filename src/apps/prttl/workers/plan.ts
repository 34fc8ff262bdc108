import type { Settings } from '../../../node/config/settings.js';
import { syntaxOf } from '../../../node/files/paths.js';
import { Refusal } from '../../../node/problem.js';
import { quoteForUser } from '../../../node/shell.js';
import { isLineBased } from '../../../options/style.js';
import type { Run } from '../arguments/invocation.js';
import type { Task } from './task.js';

export type Source = Pick<Task, 'path' | 'size' | 'input'>;

/** What to do with a file. `configPath` chooses its config, if that is not its own path. */
export async function planTask(
  source: Source,
  run: Run,
  settings: Settings,
  configPath = source.path,
): Promise<Task> {
  const { mode, prefixes } = run;
  const syntax = syntaxOf(source.path) ?? 'turtle';
  if (isLineBased(syntax) && mode !== 'print') {
    throw lineFormatRefusal(source.path, syntax === 'nquads');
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

function lineFormatRefusal(path: string, hasGraphs: boolean): Refusal {
  const [name, extension] = hasGraphs ? ['N-Quads', '.trig'] : ['N-Triples', '.ttl'];
  const command = `prttl --stdout ${quoteForUser(path)} > ${quoteForUser(path.slice(0, -3) + extension)}`;
  return new Refusal(`${name} is never rewritten in place; to convert it, run: ${command}`);
}
