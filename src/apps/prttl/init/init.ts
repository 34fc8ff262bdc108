import { lstatSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { getOrCreate } from '../../../base/collections.js';
import { visible } from '../../../base/text/sanitize.js';
import { inferConfig } from '../../../init/infer-config.js';
import { profileFile, type FileProfile } from '../../../init/measure/file-profile.js';
import { parseConfig } from '../../../node/config/config-file.js';
import { EditorConfigs } from '../../../node/config/editorconfig.js';
import { findFiles, type FoundFile } from '../../../node/files/find.js';
import { parentOf, pathInside, syntaxOf } from '../../../node/files/paths.js';
import { readInput, readOptional } from '../../../node/files/read.js';
import { about, type Problem, Refusal, toProblem } from '../../../node/problem.js';
import { describeProblem } from '../../../node/report/describe.js';
import { stderr, stdout } from '../../../node/report/terminal.js';
import { runCommand } from '../../../node/run-command.js';
import { decode } from '../../../parse/decode.js';
import type { Init } from '../arguments/invocation.js';
import { Progress } from '../progress.js';
import { configText, explain } from './explain.js';

/** Writes the config that suits the files of a directory. It is bundled apart, so it reports its own errors. */
export function runInit(request: Init): Promise<void> {
  return runCommand(() => init(request));
}

async function init({ directory, verbosity }: Init): Promise<number> {
  if (!about(directory, () => statSync(directory)).isDirectory()) {
    throw new Refusal('--init takes a directory', { path: directory });
  }
  const { files, errors } = await findFiles([directory]);
  const progress = Progress.ifWanted(files.length, verbosity);
  const skip = (problem: Problem): void => {
    progress?.erase();
    const message = `skipped: ${problem.message}`;
    stderr.write(`${describeProblem('warning', { ...problem, message })[0]!}\n`);
  };
  errors.forEach(skip);
  try {
    const profiles = profileAll(files, directory, skip, progress);
    if (profiles.length === 0) {
      skip({ message: `found no valid .ttl or .trig file in ${directory} to learn from` });
      return 0;
    }
    const suggestion = await inferConfig(profiles, () => progress?.tell('trying options'));
    const text = `${configText(suggestion.config)}\n`;
    const existing = configIn(directory);
    const path = join(directory, '.prttlrc.json');
    if (existing === undefined) about(path, () => writeFileSync(path, text, { flag: 'wx' }));
    progress?.erase();
    const lines = explain(suggestion, { directory, files: profiles.length, path, existing, text });
    if (verbosity !== 'quiet' || existing !== undefined) {
      stdout.write(`${lines.map(visible).join('\n')}\n`);
    }
    return 0;
  } finally {
    progress?.stop();
  }
}

function profileAll(
  files: FoundFile[],
  directory: string,
  skip: (problem: Problem) => void,
  progress?: Progress,
): FileProfile[] {
  const editorConfigs = new EditorConfigs();
  const configs = new Map<string, string | undefined>([[resolve(directory), undefined]]);
  const nearerConfig = (folder: string): string | undefined =>
    configs.has(folder)
      ? configs.get(folder)
      : getOrCreate(configs, folder, () => configIn(folder) ?? nearerConfig(parentOf(folder)!));
  return files.flatMap(({ path }) => {
    progress?.advance();
    try {
      // The new config would not count for it.
      if (nearerConfig(resolve(path, '..')) !== undefined) return [];
      const text = String(decode(readInput(path), () => undefined));
      return profileFile({
        path: pathInside(directory, path)!,
        text,
        syntax: syntaxOf(path)!,
        baseline: editorConfigs.styleFor(path),
      });
    } catch (error) {
      skip(toProblem(error, path));
      return [];
    }
  });
}

/** The config file of a directory itself, valid or not. */
function configIn(directory: string): string | undefined {
  const [own, manifest] = [join(directory, '.prttlrc.json'), join(directory, 'package.json')];
  if (lstatSync(own, { throwIfNoEntry: false })) return own;
  try {
    return parseConfig(manifest, readOptional(manifest) ?? '') && manifest;
  } catch {
    return manifest;
  }
}
