// Tells whether dist/ was built from the files as they are now.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STAMP = 'dist/.stamp';
const FOLDERS = ['bin', 'examples', 'scripts', 'src'];
const FILES = [
  'LICENSE',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'tsconfig.lib.json',
];

function hashOfInputs() {
  const inFolders = FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  );
  // The saved bytecode serves only the Node that saved it.
  const hash = createHash('sha256').update(process.version);
  for (const path of [...FILES, ...inFolders].sort()) {
    const isFile = statSync(path, { throwIfNoEntry: false })?.isFile();
    if (isFile) hash.update(`\0${path}\0`).update(readFileSync(path));
  }
  return hash.digest('hex');
}

// This is taken before a build starts, so that an edit during the build leaves it stale.
const inputs = hashOfInputs();

export const isBuilt = () => existsSync(STAMP) && readFileSync(STAMP, 'utf8') === inputs;

export const stampBuild = () => writeFileSync(STAMP, inputs);
