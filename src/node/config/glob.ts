import { relative, resolve, sep } from 'node:path';

/** Tells which globs of a config file in some directory match a path. */
export async function globMatcher(
  directory: string,
  path: string,
): Promise<(glob: string) => boolean> {
  const { minimatch } = await import('minimatch');
  const name = relative(directory, resolve(path)).replaceAll(sep, '/');
  // A glob with no slash applies at any depth.
  return (glob) =>
    minimatch(name, glob.replace(/^\.?\//, ''), { dot: true, matchBase: !glob.includes('/') });
}
