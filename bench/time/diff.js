// How the time of a graph diff grows with the files of a change, as a ratio within one run.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIRECTORY, measure, PRTTL_DIFF } from '../support/processes.js';
import { printTable } from '../support/report.js';

const HEAD =
  'PREFIX : <http://example.org/> PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>\n';
const term = (name, id, range) =>
  `:${name}${id} rdfs:label "term ${id}" ; rdfs:comment "All about term ${id}." ; rdfs:range :${range} .\n`;

/** Of the 50 terms of each file, one is renamed, one moves to the next file, and all get a new range. */
function change(files) {
  for (const side of ['old', 'new']) {
    mkdirSync(join(DIRECTORY, `${side}${files}`));
    for (let file = 0; file < files; file++) {
      const terms = Array.from({ length: 50 }, (_, index) => {
        if (side === 'old') return term('T', `${file}_${index}`, 'A');
        const home = index === 1 ? (file + 1) % files : file;
        return term(index === 0 ? 'New' : 'T', `${home}_${index}`, 'B');
      });
      writeFileSync(join(DIRECTORY, `${side}${files}/${file}.ttl`), HEAD + terms.join(''));
    }
  }
  return { command: [...PRTTL_DIFF, `old${files}`, `new${files}`], status: 1 };
}

const SIZES = [20, 200, 2000];
const times = measure(SIZES.map(change), 3).map(({ seconds }) => seconds);
printTable(
  'Ten times the files',
  ['Files', 'Seconds', 'Time ×'],
  times.map((seconds, index) => [
    String(SIZES[index]),
    seconds.toFixed(2),
    index > 0 ? (seconds / times[index - 1]).toFixed(1) : '',
  ]),
);
