import { existsSync } from 'node:fs';
import nodePath, { type PlatformPath } from 'node:path';
import { Minimatch } from 'minimatch';
import { GLOB, pathInside } from './paths.js';

/** A glob that the shell did not expand. */
export class Pattern {
  /** The directory that holds all matches. */
  readonly directory: string;
  private readonly globs: Minimatch[];

  constructor(
    private readonly text: string,
    private readonly system: PlatformPath = nodePath,
  ) {
    const parts = text.replaceAll(system.sep, '/').split('/');
    const fixed = parts.findIndex((part) => GLOB.test(part));
    this.directory =
      parts
        .slice(0, fixed)
        .map((part) => `${part}/`)
        .join('') || '.';
    const rest = parts.slice(fixed).join('/').replace(/\/$/, '');
    // A directory that matches stands for the files in it.
    this.globs = [rest, `${rest}/**`].map(
      (glob) => new Minimatch(glob, { nonegate: true, nocomment: true }),
    );
  }

  /** Whether it asks for files of one extension, whichever that is. */
  get namesExtension(): boolean {
    return /\.\w+$/.test(this.text);
  }

  matches(path: string): boolean {
    const name = this.system.relative(this.directory, path).replaceAll(this.system.sep, '/');
    return this.globs.some((glob) => glob.match(name));
  }
}

/** Tells whether some files, directories and globs name a file, which need not exist any more. */
export function matcherOf(paths: readonly string[]): (file: string) => boolean {
  const tests = paths.map((path) => {
    if (!GLOB.test(path) || existsSync(path)) {
      return (file: string) => pathInside(path, file) !== undefined;
    }
    const pattern = new Pattern(path);
    return (file: string) => pattern.matches(file);
  });
  return (file) => tests.some((test) => test(file));
}
