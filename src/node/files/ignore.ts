import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Ignore } from 'ignore';
import { parentOf, pathInside } from './paths.js';
import { readLeniently, readNothing, type ReadAbsent } from './read.js';

interface Layer {
  readonly directory: string;
  readonly patterns: Ignore;
}

/** The ignore files of one name. As in git, a deeper file overrules one above it. */
export class IgnoreFiles {
  private readonly layers = new Map<string, Layer[]>();

  constructor(
    private readonly name: string,
    private readonly readAbsent = readNothing,
  ) {}

  /** With `within`, only the ignore files in and below that directory count. */
  async ignores(path: string, isDirectory: boolean, within?: string): Promise<boolean> {
    const absolute = resolve(path);
    if (parentOf(absolute) === undefined) return false;
    const layers = (await this.layersOf(dirname(absolute))).filter(
      ({ directory }) => within === undefined || pathInside(within, directory) !== undefined,
    );
    return verdictOf(layers, absolute, isDirectory)?.ignored ?? false;
  }

  /** From a directory up to the root of its repository. */
  private async layersOf(directory: string): Promise<Layer[]> {
    let layers = this.layers.get(directory);
    if (layers) return layers;
    const parent = existsSync(join(directory, '.git')) ? undefined : parentOf(directory);
    layers = parent === undefined ? [] : await this.layersOf(parent);
    if (verdictOf(layers, directory, true)?.unignored) {
      layers = await Promise.all(layers.map((layer) => including(directory, layer)));
    }
    const path = join(directory, this.name);
    const text = readLeniently(path) ?? this.readAbsent(path);
    if (text !== undefined) layers = [{ directory, patterns: await patternsOf(text) }, ...layers];
    this.layers.set(directory, layers);
    return layers;
  }
}

/** Whether `.prttlignore` lists one file. The ignore files are read anew. */
export function isPrttlignored(path: string, readAbsent?: ReadAbsent): Promise<boolean> {
  return new IgnoreFiles('.prttlignore', readAbsent).ignores(path, false);
}

function verdictOf(
  layers: Layer[],
  path: string,
  isDirectory: boolean,
): ReturnType<Ignore['test']> | undefined {
  return layers
    .map(({ directory, patterns }) =>
      patterns.test(pathInside(directory, path)! + (isDirectory ? '/' : '')),
    )
    .find(({ ignored, unignored }) => ignored || unignored);
}

/** A layer that no longer holds a directory against the files in it, as a deeper one took it back. */
async function including(path: string, { directory, patterns }: Layer): Promise<Layer> {
  const name = pathInside(directory, path)!.replace(/[\\*?[\]]/g, '\\$&');
  return { directory, patterns: (await patternsOf(patterns)).add(`!/${name}/`) };
}

async function patternsOf(source: string | Ignore): Promise<Ignore> {
  const { default: ignore } = await import('ignore');
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(source);
}
