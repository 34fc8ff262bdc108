// Builds, unless the build is up to date. npm runs this twice for one install from a git URL.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { isBuilt } from './stamp.js';

if (!isBuilt()) {
  // A global install from a git URL, which is how current pre-commit sets up its hooks, comes here
  // without the dev dependencies, as does `--omit=dev`.
  if (!['esbuild', 'typescript'].every((tool) => existsSync(`node_modules/${tool}`))) {
    const flags = '--global=false --location=project --prefix=. --include=dev --ignore-scripts';
    execSync(`npm install --no-save --no-audit --no-fund ${flags}`, {
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  }
  await import('./build.js');
}
