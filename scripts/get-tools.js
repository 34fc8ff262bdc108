// Installs the packages of tools/, unless that is done, and links them into node_modules.
// There the tests, the configs, npx and editors find them as they would a dev dependency.
import { execSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';

const INSTALLED = 'tools/node_modules';
const INSTALLED_LOCK = join(INSTALLED, '.installed-lock.json');

const lock = fs.readFileSync('tools/package-lock.json');
if (!fs.existsSync(INSTALLED_LOCK) || !lock.equals(fs.readFileSync(INSTALLED_LOCK))) {
  execSync('npm ci --prefix=. --include=dev --ignore-scripts --no-audit --no-fund', {
    cwd: 'tools',
    stdio: 'inherit',
  });
  fs.writeFileSync(INSTALLED_LOCK, lock);
}

const manifestOf = (folder) => JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8'));
const commands = new Set();
for (const name of Object.keys(manifestOf('tools').devDependencies)) {
  const link = join('node_modules', name);
  fs.rmSync(link, { recursive: true, force: true });
  fs.mkdirSync(dirname(link), { recursive: true });
  // Windows lets everyone make a junction, and other systems make a symbolic link of it.
  fs.symlinkSync(resolve(INSTALLED, name), link, 'junction');
  const { bin = {} } = manifestOf(link);
  for (const command of typeof bin === 'string' ? [name] : Object.keys(bin)) commands.add(command);
}

// An entry of .bin names its program by a relative path, so its copy leads through those links.
for (const starter of fs.readdirSync(join(INSTALLED, '.bin'))) {
  const copy = join('node_modules/.bin', starter);
  if (!commands.has(parse(starter).name)) continue;
  fs.rmSync(copy, { force: true });
  fs.cpSync(join(INSTALLED, '.bin', starter), copy, { verbatimSymlinks: true });
}
