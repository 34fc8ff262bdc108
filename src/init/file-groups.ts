import { groupBy } from '../base/collections.js';
import type { FileProfile } from './measure/file-profile.js';

/** Some files that one glob names. */
export interface FileGroup {
  readonly glob: string;
  readonly files: readonly FileProfile[];
}

/** The folders and kinds of file that have several files, and each file by itself; the smallest first. */
export function fileGroupsOf(files: readonly FileProfile[]): FileGroup[] {
  const groups = new Map<string, FileProfile[]>();
  const add = (glob: string, test: (path: string) => boolean): void => {
    if (!groups.has(glob)) {
      groups.set(
        glob,
        files.filter(({ path }) => test(path)),
      );
    }
  };
  const names = groupBy(files, ({ path }) => nameOf(path));
  for (const { path } of files) {
    for (const { index } of path.matchAll(/\//g)) {
      const folder = path.slice(0, index + 1);
      add(`${escaped(folder)}**`, (each) => each.startsWith(folder));
    }
    for (const ending of [/[-_.][a-z]+\.\w+$/i, /\.\w+$/].flatMap(
      (kind) => kind.exec(nameOf(path)) ?? [],
    )) {
      add(`*${ending}`, (each) => each.endsWith(ending));
    }
  }
  for (const [name, namesakes] of names) groups.set(escaped(name), namesakes);
  const several = [...groups]
    .map(([glob, members]) => ({ glob, files: members }))
    .filter((group) => group.files.length > 1);
  // With no slash, a glob would also name the namesakes of a file.
  const single = files.map((file) => {
    const needsDot = names.get(file.path)?.[1] !== undefined;
    return { glob: (needsDot ? './' : '') + escaped(file.path), files: [file] };
  });
  return [...single, ...several.sort((a, b) => a.files.length - b.files.length)];
}

function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

function escaped(path: string): string {
  return path.replace(/^[!#]|[\\*?[\]{}()]/g, '\\$&');
}
