import { execFileSync } from 'node:child_process';

/** The tests run what is built, so a stale build is made anew before them. */
export function setup() {
  execFileSync(process.execPath, ['scripts/prepare.js'], { stdio: 'inherit' });
}
