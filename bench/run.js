// Starts the benchmark that its arguments name, as in `time update DIR`, or lists those of a kind.
import { readdirSync, readFileSync } from 'node:fs';

// The benchmark finds its own arguments where it would if Node had started it.
const [kind, name] = process.argv.splice(2, 2);
const folder = new URL(`${kind}/`, import.meta.url);
const names = readdirSync(folder).map((file) => file.replace(/\.js$/, ''));

if (names.includes(name)) await import(new URL(`${name}.js`, folder));
else {
  console.error(`Usage: npm run bench:${kind} -- NAME [ARGUMENT...]\n`);
  for (const each of names) {
    const [summary] = /(?<=^\/\/ ).*/.exec(readFileSync(new URL(`${each}.js`, folder), 'utf8'));
    console.error(`  ${each.padEnd(14)} ${summary}`);
  }
  process.exitCode = 2;
}
