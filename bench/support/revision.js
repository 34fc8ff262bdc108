import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Builds a revision of this repository, and returns its folder. Builds are kept until `npm ci`. */
export function buildRevision(revision) {
  const git = (...args) => execFileSync('git', args, { cwd: ROOT, maxBuffer: Infinity });
  const commit = String(
    git('rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`),
  ).trim();
  const folder = join(ROOT, 'node_modules/.cache/prttl', commit);
  if (existsSync(join(folder, 'dist/prttlrc.schema.json'))) return folder;

  console.error(`Building ${revision}…`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x'], { cwd: folder, input: git('archive', commit) });
  execFileSync(process.execPath, [process.env.npm_execpath, 'ci'], { cwd: folder });
  return folder;
}
