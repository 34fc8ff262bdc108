import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A comment with the licence of prttl, and of each package that some bundled files come from. */
export function licencesOf(inputs) {
  const folders = new Set(
    inputs.flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  );
  const notices = ['.', ...[...folders].sort()].map((folder) => {
    const { name, version, license, author } = JSON.parse(
      readFileSync(join(folder, 'package.json'), 'utf8'),
    );
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    // Some packages only name their licence.
    if (!file && license) return `${name} ${version}\n\n${license} licence, by ${author}`;
    if (!file) throw new Error(`found no licence in ${folder}`);
    return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}`;
  });
  const lines = notices.join('\n\n---\n\n').split(/\r?\n/);
  return lines.map((line) => `${`// ${line}`.trimEnd()}\n`).join('');
}
