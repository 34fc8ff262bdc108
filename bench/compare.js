// Lists the files on which this build and another revision differ: in output, messages or status.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { scratchDirectory } from './support/files.js';
import { buildRevision, ROOT } from './support/revision.js';

const [revision, directory, ...flags] = process.argv.slice(2);
if (!directory) {
  console.error('Usage: npm run compare -- REV DIR [FLAG...]');
  process.exit(2);
}

const builds = [buildRevision(revision), ROOT];
const copy = scratchDirectory();
cpSync(resolve(process.env.INIT_CWD ?? '.', directory), copy, { recursive: true });

async function resultOf(build, name) {
  const args = [join(build, 'bin/prttl.js'), '--stdout', ...flags, '--', name];
  const child = spawn(process.execPath, args, { cwd: copy });
  const [output, messages, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { output, messages, status };
}

const names = readdirSync(copy, { recursive: true })
  .filter((name) => /\.(?:ttl|trig|nt|nq)$/i.test(name) && statSync(join(copy, name)).isFile())
  .sort();
let differing = 0;
for (const name of names) {
  const [before, after] = await Promise.all(builds.map((build) => resultOf(build, name)));
  const parts = Object.keys(before).filter((part) => before[part] !== after[part]);
  if (parts.length === 0) continue;
  differing++;
  console.log(`${name}: ${parts.join(', ')}`);
  if (parts.includes('messages')) {
    console.log(`  - ${before.messages.split('\n')[0]}\n  + ${after.messages.split('\n')[0]}`);
  }
}
console.error(`${differing} of ${names.length} files differ from ${revision}.`);
process.exitCode = differing > 0 ? 1 : 0;
