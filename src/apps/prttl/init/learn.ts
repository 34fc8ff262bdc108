import { lstatSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { getOrCreate } from '../../../base/collections.js';
import { reasonsToKeepText } from '../../../init/advice.js';
import type { Forecast } from '../../../init/forecast.js';
import { inferConfig, type Suggestion } from '../../../init/infer-config.js';
import { type FileProfile, profileFile } from '../../../init/measure/file-profile.js';
import { parseConfig } from '../../../node/config/config-file.js';
import { EditorConfigs } from '../../../node/config/editorconfig.js';
import type { FoundFile } from '../../../node/files/find.js';
import { parentOf, pathInside, syntaxOf } from '../../../node/files/paths.js';
import { readInput, readOptional } from '../../../node/files/read.js';
import { type Problem, toProblem } from '../../../node/problem.js';
import { decode } from '../../../parse/decode.js';
import type { Progress } from '../progress.js';

export interface Lesson {
  readonly directory: string;
  readonly files: FoundFile[];
  /** Undefined if the advice is to decide. */
  readonly keepText: boolean | undefined;
  readonly scripts: readonly string[];
}

/** What some files teach, as plain data. */
export interface Learnt {
  /** Undefined if no file is valid. */
  readonly suggestion: Suggestion | undefined;
  /** What formatting would do, and what speaks against it. Undefined under `--keep-text`. */
  readonly advice: { readonly forecast: Forecast; readonly reasons: string[] } | undefined;
  readonly validFiles: number;
  /** The files that prttl refuses. */
  readonly invalid: Problem[];
  /** The files that were too large to learn from. */
  readonly skipped: Problem[];
}

/** Reads the files of a directory, and infers their config. */
export async function learn(
  { directory, files, keepText, scripts }: Lesson,
  progress?: Progress,
): Promise<Learnt> {
  const invalid: Problem[] = [];
  const profiles = profileAll(files, directory, (problem) => invalid.push(problem), progress);
  const infer = (keepsText: boolean): Promise<Suggestion> =>
    inferConfig(profiles, keepsText, () => progress?.tell('trying options'));
  const first = profiles.length > 0 ? await infer(keepText === true) : undefined;
  const forecast = first?.forecast;
  const advice = forecast && { forecast, reasons: reasonsToKeepText(forecast, scripts) };
  const suggestion = keepText === undefined && advice?.reasons.length ? await infer(true) : first;
  return { suggestion, advice, validFiles: profiles.length, invalid, skipped: [] };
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
      const profile = profileFile({
        path: pathInside(directory, path)!,
        text: String(decode(readInput(path), () => undefined)),
        syntax: syntaxOf(path)!,
        baseline: editorConfigs.styleFor(path),
      });
      // The new config would not count for a file under a nearer one.
      return nearerConfig(resolve(path, '..')) === undefined ? profile : [];
    } catch (error) {
      skip(toProblem(error, path));
      return [];
    }
  });
}

/** The config file of a directory itself, valid or not. */
export function configIn(directory: string): string | undefined {
  const [own, manifest] = [join(directory, '.prttlrc.json'), join(directory, 'package.json')];
  if (lstatSync(own, { throwIfNoEntry: false })) return own;
  try {
    return parseConfig(manifest, readOptional(manifest) ?? '') && manifest;
  } catch {
    return manifest;
  }
}
