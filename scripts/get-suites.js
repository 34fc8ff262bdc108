// Fetches the W3C test suites into .suites/, where `npm test` finds them.
// Arguments name other clones or mirrors of w3c/rdf-tests and w3c/json-ld-api to fetch from.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const COMMITS = { 'rdf-tests': 'ad541a5', 'json-ld-api': '92f0770' };
const mirrors = process.argv.slice(2);

const git = (...args) => execFileSync('git', args, { stdio: 'inherit' });

for (const [index, [name, commit]] of Object.entries(COMMITS).entries()) {
  // Whoever names a mirror may have no way to GitHub.
  if (mirrors.length > 0 && index >= mirrors.length) break;
  const [source, folder] = [
    mirrors[index] ?? `https://github.com/w3c/${name}.git`,
    `.suites/${name}`,
  ];
  // Some tests are about line endings, so git must not convert any.
  if (!existsSync(folder)) git('clone', '--config', 'core.autocrlf=false', '--', source, folder);
  git('-C', folder, 'checkout', '--quiet', '--detach', commit);
}
