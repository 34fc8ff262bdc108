// How many lines change, on real files, when nothing is edited and when one thing is.
import { readFileSync } from 'node:fs';
import { diffArrays } from 'diff';
import { diff, format } from '../../dist/lib/index.js';
import { applied, EDITS, placesIn } from '../support/edits.js';
import { namedFiles } from '../support/files.js';
import { randomSpeller, readGraph, writeGraph } from '../support/graphs.js';
import { dice, shuffled } from '../support/random.js';
import { printTable, sum } from '../support/report.js';

const LAYOUTS = {
  default: {},
  '-n': { singleLeafedNewLines: true },
  '--one-triple-per-line': { oneTriplePerLine: true },
  '-l, stable labels': { labelAllBlankNodes: true, blankNodeLabels: 'stable' },
  classic: { layout: 'classic' },
  block: { layout: 'block' },
  topbraid: { layout: 'topbraid' },
  protege: { layout: 'protege' },
};
const LABELS = ['keep', 'stable', 'canonical'];
const TRIALS = 10;
/** The search for a shortest diff takes too long past this. */
const MAX_CHANGES = 2000;

const graphs = namedFiles('npm run bench:lines -- format DIR').map(({ path }) =>
  readGraph(readFileSync(path, 'utf8')),
);
const misses = [];

function changes(before, after, separator) {
  const [a, b] = [before.split(separator), after.split(separator)];
  const parts = diffArrays(a, b, { maxEditLength: MAX_CHANGES });
  const valuesOf = (side) => parts.filter((part) => part[side]).flatMap(({ value }) => value);
  return parts
    ? { removed: valuesOf('removed'), added: valuesOf('added') }
    : { removed: a, added: b };
}

function changedLines(before, after) {
  const { removed, added } = changes(before, after, '\n');
  return removed.length + added.length;
}

function movedBlocks(before, after) {
  const { removed, added } = changes(before, after, '\n\n');
  return removed.filter((block) => added.includes(block)).length;
}

const labelsIn = (text) => new Set(text.match(/(?<=^|\s)_:\S+/g));

function renamedNodes(before, after) {
  const kept = labelsIn(after);
  return [...labelsIn(before)].filter((label) => !kept.has(label)).length;
}

async function noise(options) {
  const counts = [];
  for (const [seed, graph] of graphs.entries()) {
    const before = await format(writeGraph(graph), options);
    // The author's labels are part of the input, so renaming them is an edit.
    if (options.blankNodeLabels === 'keep' && labelsIn(before).size > 0) continue;
    const roll = dice(seed);
    const mixed = {
      prefixes: shuffled(graph.prefixes, roll),
      triples: shuffled(graph.triples, roll),
    };
    const after = await format(writeGraph(mixed, randomSpeller(graph, roll)), options);
    counts.push(changedLines(before, after));
  }
  if (sum(counts) > 0) misses.push(`noise with ${JSON.stringify(options)}`);
  return `${sum(counts)} in ${counts.length} files`;
}

async function editSize(name, layout) {
  const options = LAYOUTS[layout];
  const lines = [];
  for (const [seed, graph] of graphs.entries()) {
    const places = placesIn(graph.triples);
    const before = await format(writeGraph(graph), options);
    const roll = dice(seed);
    for (let trial = 0; trial < TRIALS && places.values.length > 0; trial++) {
      const edit = EDITS[name](places, roll);
      if (!edit) break;
      const after = await format(writeGraph(applied(graph, [edit])), options);
      lines.push(changedLines(before, after));
      if (movedBlocks(before, after) > 0) misses.push(`${name}, ${layout}: a block moved`);
      // An edited node that has nothing else to go by may get a new label itself.
      const allowed = name === 'change a sibling node' ? 1 : 0;
      if (renamedNodes(before, after) > allowed) {
        misses.push(`${name}, ${layout}: a node was renamed`);
      }
    }
  }
  if (lines.length === 0) return '-';
  const worst = Math.max(...lines);
  const mustBeOne = options.oneTriplePerLine && /^(add|remove) a value/.test(name);
  if (mustBeOne && lines.some((count) => count !== 1)) {
    misses.push(`${name}, ${layout}: not 1 line`);
  }
  return `${(sum(lines) / lines.length).toFixed(1)} / ${worst}`;
}

/** In how many trials `prttl-diff` shows an edit as one change, and no edit as none. */
async function graphChanges(name) {
  const results = [];
  for (const [seed, graph] of graphs.entries()) {
    const [before, places, roll] = [writeGraph(graph), placesIn(graph.triples), dice(seed)];
    for (let trial = 0; trial < (EDITS[name] ? TRIALS : 1) && places.values.length > 0; trial++) {
      const edit = EDITS[name] ? EDITS[name](places, roll) : {};
      if (!edit) break;
      const mixed = { ...graph, triples: shuffled(applied(graph, [edit]).triples, roll) };
      const { subjects, moves } = await diff(before, writeGraph(mixed, randomSpeller(graph, roll)));
      const shown =
        moves.length +
        sum(subjects.map(({ status, changes }) => (status === 'changed' ? changes.length : 1)));
      results.push(shown === (EDITS[name] ? 1 : 0));
    }
  }
  if (results.includes(false)) misses.push(`${name}: the graph diff shows more or less`);
  return `${results.filter(Boolean).length} of ${results.length}`;
}

async function table(title, head, rowNames, columnNames, cell) {
  const rows = [];
  for (const row of rowNames) {
    rows.push([row]);
    for (const column of columnNames) rows.at(-1).push(await cell(row, column));
  }
  printTable(title, [head, ...columnNames], rows);
}

const layouts = Object.keys(LAYOUTS);
await table(
  'Noise: changed lines',
  'Labels',
  LABELS,
  layouts.filter((name) => !LAYOUTS[name].labelAllBlankNodes),
  (blankNodeLabels, layout) => noise({ ...LAYOUTS[layout], blankNodeLabels }),
);
await table('Edits: changed lines, mean / worst', 'Edit', Object.keys(EDITS), layouts, editSize);
await table(
  'The graph diff',
  'Edit',
  ['none', ...Object.keys(EDITS)],
  ['Shown as that'],
  graphChanges,
);
console.log(
  `\n${misses.length > 0 ? `Missed:\n${misses.join('\n')}` : 'No other block moved, and no other node was renamed.'}`,
);
process.exitCode = misses.length > 0 ? 1 : 0;
