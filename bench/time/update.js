// The time of an update and of --since, as ratios within one run.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { namedFiles } from '../support/files.js';
import { ontology } from '../support/inputs.js';
import { DIRECTORY, measure, PRTTL, run } from '../support/processes.js';
import { printRatios } from '../support/report.js';

const [largest] = namedFiles('npm run bench:time -- update DIR');
const path = (name) => join(DIRECTORY, name);
const identity = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.org'];
const git = (...args) => execFileSync('git', [...identity, ...args], { cwd: DIRECTORY });
const job = (name, args, prepare, status) => ({
  name,
  command: [...PRTTL, ...args],
  prepare,
  status,
});
const writing = (name, text) => () => writeFileSync(path(name), text);

/** Changes so many labels, which are spread over the text. */
function withEdits(text, count) {
  const step = Math.floor(text.match(/label +"/g).length / (count + 1));
  let seen = 0;
  return text.replace(/label +"/g, (start) =>
    ++seen % step === 0 && seen <= step * count ? `${start}new ` : start,
  );
}

const real = readFileSync(largest.path, 'utf8');
const [small, large] = [ontology(4_000), ontology(40_000)];
const commented = large.replace(/^ex:C(\d+) /gm, '# Note on $1.\n$&');
for (const [name, text] of Object.entries({ real, formatted: real, small, large, commented })) {
  writing(`${name}.ttl`, text)();
}
mkdirSync(path('many'));
for (let seed = 0; seed < 1000; seed++) writing(`many/${seed}.ttl`, ontology(70, seed))();
run(job('', ['formatted.ttl', 'many']));
git('init', '-q');
git('add', '.');
git('commit', '-qm', 'start');

const updating = (title, name, text) =>
  job(title, ['--keep-text', '--saved-by', 'tool', name], writing(name, text));
const formatted = readFileSync(path('formatted.ttl'), 'utf8');
// The text differs in more than the edit, so that the file is written.
const saved = (text, edits) => withEdits(text, edits).replace(/^(?:@prefix|PREFIX) /m, '$& ');
// Here nothing is known of the author, and the comments must come back.
const withoutNotes = saved(commented, 1).replace(/^# Note.*\n/gm, '');
printRatios(
  largest.name,
  measure(
    [
      job('rewrite', ['real.ttl'], writing('real.ttl', real)),
      updating('one edit', 'real.ttl', saved(real, 1)),
      updating('one edit, formatted', 'formatted.ttl', saved(formatted, 1)),
    ],
    11,
  ),
);
printRatios(
  '40,000 subjects, with a comment on each',
  measure(
    [
      job('rewrite', ['commented.ttl'], writing('commented.ttl', commented)),
      job('one edit', ['--keep-text', 'commented.ttl'], writing('commented.ttl', withoutNotes)),
    ],
    3,
  ),
);
printRatios(
  'Ten times the input',
  measure(
    [
      updating('40,000 triples', 'small.ttl', saved(small, 1)),
      updating('400,000 triples', 'large.ttl', saved(large, 1)),
    ],
    3,
  ),
);
printRatios(
  'Ten times the edits',
  measure(
    [1_000, 10_000].map((edits) => updating(`${edits} edits`, 'large.ttl', saved(large, edits))),
    3,
  ),
);
writing('many/1.ttl', ontology(70, 1001))();
printRatios(
  'One file changed among 1,000',
  measure(
    [
      job('--check', ['--check', 'many'], undefined, 1),
      job('--check --since', ['--check', '--since', 'HEAD', 'many'], undefined, 1),
    ],
    5,
  ),
);
