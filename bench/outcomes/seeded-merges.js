// How often seeded pairs of branches conflict, with the driver and with git.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, merge } from '../../dist/lib/index.js';
import { applied, EDITS, placesIn } from '../support/edits.js';
import { namedFiles } from '../support/files.js';
import { readGraph, writeGraph } from '../support/graphs.js';
import { DIRECTORY } from '../support/processes.js';
import { dice, pick, shuffled } from '../support/random.js';
import { printTable } from '../support/report.js';

const PAIRS_PER_FILE = 10;
const EDITS_PER_SIDE = 3;
const NAMES = ['base.ttl', 'ours.ttl', 'theirs.ttl'];

const files = namedFiles('npm run bench:outcomes -- seeded-merges DIR');
const graphs = files.map(({ path }) => readGraph(readFileSync(path, 'utf8')));
const inside = (name) => join(DIRECTORY, name);
const formatted = (graph) => format(writeGraph(graph), { blankNodeLabels: 'stable' });

function someEdits(places, roll) {
  const edit = () => pick(Object.values(EDITS), roll)(places, roll) ?? edit();
  return Array.from({ length: EDITS_PER_SIDE }, edit);
}

const anywhere = (places, roll) => [someEdits(places, roll), someEdits(places, roll)];

/** Each gives the edits of the two sides. */
const SCENARIOS = {
  'Edits anywhere': anywhere,
  'Edits to one subject': ({ values }, roll) => {
    const { subject } = pick(values, roll);
    return anywhere(
      { values: values.filter((each) => each.subject.equals(subject)), inSiblings: [] },
      roll,
    );
  },
  'Neighbouring new subjects': ({ values }, roll) => {
    const near = { values: [pick(values, roll)] };
    return [1, 2].map(() => [EDITS['add a subject'](near, roll)]);
  },
  'One side saved by another tool': anywhere,
  'One value changed on both sides': ({ values }, roll) => {
    const only = { values: [pick(values, roll)] };
    return [1, 2].map(() => [EDITS['change a value'](only, roll)]);
  },
};

async function versionsOf(graph, scenario, roll) {
  const edits = SCENARIOS[scenario](placesIn(graph.triples), roll);
  const [ours, theirs] = edits.map((side) => applied(graph, side));
  const resaved = () => writeGraph({ ...theirs, triples: shuffled(theirs.triples, roll) });
  const texts = [
    await formatted(graph),
    await formatted(ours),
    scenario.includes('another tool') ? resaved() : await formatted(theirs),
  ];
  texts.forEach((text, index) => writeFileSync(inside(NAMES[index]), text));
  return { texts, intended: applied(graph, edits.flat()) };
}

async function countConflicts(scenario) {
  const counts = { pairs: 0, git: 0, prttl: 0 };
  for (const [seed, graph] of graphs.entries()) {
    const roll = dice(seed);
    for (let pair = 0; pair < PAIRS_PER_FILE; pair++) {
      const { texts, intended } = await versionsOf(graph, scenario, roll);
      const byLines = ['merge-file', '--stdout', 'ours.ttl', 'base.ttl', 'theirs.ttl'];
      const { text, conflicts } = await merge(...texts, { blankNodeLabels: 'stable' });
      counts.pairs++;
      if (spawnSync('git', byLines, { cwd: DIRECTORY, stdio: 'ignore' }).status !== 0) counts.git++;
      if (conflicts.length > 0) counts.prttl++;
      else if (text !== (await formatted(intended))) throw new Error(`${scenario}: a wrong merge`);
    }
  }
  return [scenario, ...Object.values(counts)];
}

const rows = [];
for (const scenario of Object.keys(SCENARIOS)) rows.push(await countConflicts(scenario));
printTable('Merges that stop', ['Branches', 'Pairs', 'git merge-file', 'prttl-merge'], rows);
