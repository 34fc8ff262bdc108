import { addTo } from '../base/collections.js';
import type { FileProfile } from './measure/file-profile.js';

/** Some files that one glob names. */
export interface FileGroup {
  readonly glob: string;
  readonly files: ReadonlySet<FileProfile>;
}

/**
 * Returns what an override may name: each folder, each kind of file (`*.trig`, `*-shapes.ttl`), and
 * each file. Of two globs for the same files, the one that a person would write comes first.
 */
export function fileGroupsOf(files: readonly FileProfile[]): FileGroup[] {
  const folders = new Map<string, FileProfile[]>();
  const kinds = new Map<string, FileProfile[]>();
  for (const file of files) {
    for (const { index } of file.path.matchAll(/\//g)) {
      addTo(folders, `${escaped(file.path.slice(0, index + 1))}**`, file);
    }
    for (const kind of [/\.\w+$/, /[-_.][a-z]+\.\w+$/i]) {
      const ending = kind.exec(file.path)?.[0];
      if (ending) addTo(kinds, `*${ending}`, file);
    }
  }
  return [
    ...[...folders, ...[...kinds].filter(([, { length }]) => length > 1)].map(
      ([glob, members]) => ({
        glob,
        files: new Set(members),
      }),
    ),
    ...files.map((file) => ({ glob: globOf(file, files), files: new Set([file]) })),
  ];
}

export function globOf({ path }: FileProfile, files: readonly FileProfile[]): string {
  // With no slash, a glob would also name the namesakes of a file.
  const needsDot = !path.includes('/') && files.some((other) => other.path.endsWith(`/${path}`));
  return (needsDot ? './' : '') + escaped(path);
}

function escaped(path: string): string {
  return path.replace(/^[!#]|[\\*?[\]{}()]/g, '\\$&');
}
