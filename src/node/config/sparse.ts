import { basename, resolve } from 'node:path';
import { readNothing, type ReadAbsent } from '../files/read.js';
import { git, gitFields, gitSetting, repositoryRoot } from '../git.js';

const SETTINGS_NAMES = ['.prttlrc.json', 'package.json', '.editorconfig', '.prttlignore'];

/** Reads the settings files that a sparse checkout has left out from git's index. */
export function settingsOutsideCheckout(): ReadAbsent {
  if (gitSetting(['config', '--bool', 'core.sparseCheckout']).trim() !== 'true') return readNothing;
  const root = repositoryRoot();
  const entries = gitFields(['ls-files', '-z', '-t'], { cwd: root });
  // The tag "S" marks a file that is tracked and not checked out.
  const names = entries.filter((entry) => entry.startsWith('S ')).map((entry) => entry.slice(2));
  const byPath = new Map(
    names
      .filter((name) => SETTINGS_NAMES.includes(basename(name)))
      .map((name) => [resolve(root, name), name]),
  );
  return (path) => {
    const name = byPath.get(path);
    if (name === undefined) return undefined;
    return git(['cat-file', 'blob', `:0:${name}`])
      .stdout.toString()
      .replace(/^\uFEFF/, '');
  };
}
