// Fetches the W3C test suites into .suites/, where `npm test` finds them.
// An argument names another clone or mirror of w3c/rdf-tests to fetch from.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const [source = 'https://github.com/w3c/rdf-tests.git'] = process.argv.slice(2);
const COMMIT = 'ad541a5';
const FOLDER = '.suites/rdf-tests';

const git = (...args) => execFileSync('git', args, { stdio: 'inherit' });

// Some tests are about line endings, so git must not convert any.
if (!existsSync(FOLDER)) git('clone', '--config', 'core.autocrlf=false', '--', source, FOLDER);
git('-C', FOLDER, 'checkout', '--quiet', '--detach', COMMIT);
