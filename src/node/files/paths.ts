import { existsSync, realpathSync } from 'node:fs';
import nodePath, { dirname, extname, join, resolve, sep, type PlatformPath } from 'node:path';
import { isLineBased, type Syntax } from '../../options/style.js';
import { Refusal } from '../problem.js';

const SYNTAXES = new Map<string, Syntax>([
  ['.ttl', 'turtle'],
  ['.trig', 'trig'],
  ['.nt', 'ntriples'],
  ['.nq', 'nquads'],
]);

export function syntaxOf(path: string): Syntax | undefined {
  return SYNTAXES.get(extname(path).toLowerCase());
}

/** Whether a search takes up a file of this name. */
export function isFormattable(path: string): boolean {
  const syntax = syntaxOf(path);
  return syntax !== undefined && !isLineBased(syntax);
}

/** What makes a glob of a path. */
export const GLOB = /[*?[{]/;

export function parentOf(directory: string): string | undefined {
  const parent = dirname(directory);
  return parent === directory ? undefined : parent;
}

/** The way from a directory down to a path, with `/` between its parts; undefined if it is outside. */
export function pathInside(
  directory: string,
  path: string,
  system: PlatformPath = nodePath,
): string | undefined {
  const way = system.relative(directory, path);
  const parts = way.split(system.sep);
  // On Windows, no relative way leads to another drive.
  return parts[0] === '..' || system.isAbsolute(way) ? undefined : parts.join('/');
}

/** The name of a file in a patch: from the working directory or, if it is outside, from the root. */
export function patchName(path: string): string {
  const real = realPathOf(path);
  return pathInside(process.cwd(), real) ?? real.split(sep).slice(1).join('/');
}

/** The path with its links resolved, or as it is if it leads nowhere. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

/** A path for a message: from the working directory, if it is inside. */
export function shownPath(path: string): string {
  return pathInside(process.cwd(), path) ?? path;
}

/** Node reads a name that is not UTF-8 with U+FFFD in it, and then finds no such file. */
export function checkName(path: string): void {
  if (path.includes('\uFFFD') && !existsSync(path)) {
    throw new Refusal('the name is not valid UTF-8; rename it');
  }
}

/** The root of the git work tree that a directory is in, if any. */
export function workTreeOf(directory: string | undefined): string | undefined {
  return directory === undefined || existsSync(join(directory, '.git'))
    ? directory
    : workTreeOf(parentOf(directory));
}
