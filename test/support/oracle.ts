// Compares graphs with no code of the formatter: Oxigraph parses, and this file matches blank nodes.
import { hash as digestOf } from 'node:crypto';
import { parse } from 'oxigraph';
import { expect } from 'vitest';
import { format } from '../../src/index.js';

const DEEP_BASE = 'http://base.example/one/two/three/file?query';

export const LAYOUTS = {
  default: {},
  'single-leafed-new-lines': { singleLeafedNewLines: true, sparqlSyntax: false },
  'one-triple-per-line': { oneTriplePerLine: true },
  classic: { layout: 'classic' },
  block: { layout: 'block', indentation: 'tab' },
  topbraid: { layout: 'topbraid', oneTriplePerLine: true },
  protege: { layout: 'protege', sparqlSyntax: false },
  'all labelled': { labelAllBlankNodes: true, blankNodeLabels: 'stable', prunePrefixes: true },
};

// Each WebAssembly object is freed at once, as leaving them to the collector slows all later calls.
function tokensOf(quad) {
  const line = quad.toString();
  quad.free();
  return line.match(/"(?:[^"\\]|\\.)*"\S*|\S+/gs);
}

/** The distinct quads of a text, each as a list of tokens. */
export function quadsOf(text, base = DEEP_BASE, syntax = 'trig') {
  const quads = parse(text, { format: `application/${syntax}`, base_iri: base, lenient: true });
  const rows = quads.map(tokensOf);
  return [...new Map(rows.map((row) => [row.join(' '), row])).values()];
}

const isBlank = (token) => token.startsWith('_:');
const hash = (texts) => digestOf('md5', texts.sort().join('\n'));

function refined(rows, start) {
  for (let colours = start; ;) {
    const seen = new Map([...colours].map(([node, colour]) => [node, [colour]]));
    for (const row of rows) {
      for (const node of row.filter(isBlank)) {
        seen
          .get(node)
          .push(row.map((each) => (each === node ? '*' : (colours.get(each) ?? each))).join());
      }
    }
    const next = new Map([...seen].map(([node, texts]) => [node, hash(texts)]));
    if (new Set(next.values()).size === new Set(colours.values()).size) return next;
    colours = next;
  }
}

function canBeMatched(rowsA, rowsB, startA, startB) {
  const [a, b] = [refined(rowsA, startA), refined(rowsB, startB)];
  const digest = (rows, colours) =>
    hash(rows.map((row) => row.map((each) => colours.get(each) ?? each).join()));
  if (digest(rowsA, a) !== digest(rowsB, b)) return false;
  const seen = new Set();
  const [node, colour] = [...a].find(([, each]) => seen.size === seen.add(each).size) ?? [];
  if (!node) return true;
  const pin = (colours, pinned) => new Map(colours).set(pinned, `${colour}!`);
  return [...b].some(
    ([other, each]) => each === colour && canBeMatched(rowsA, rowsB, pin(a, node), pin(b, other)),
  );
}

export function isSameGraph(textA, textB, base = DEEP_BASE, syntaxOfB = 'trig') {
  const [a, b] = [quadsOf(textA, base), quadsOf(textB, base, syntaxOfB)];
  const ground = (rows) => hash(rows.filter((row) => !row.some(isBlank)).map(String));
  const open = (rows) => rows.filter((row) => row.some(isBlank));
  const uncoloured = (rows) =>
    new Map(
      rows
        .flat()
        .filter(isBlank)
        .map((node) => [node, '']),
    );
  return ground(a) === ground(b) && canBeMatched(open(a), open(b), uncoloured(a), uncoloured(b));
}

const NOT_CODE =
  /("""|''')(?:\\.|(?!\1)[^\\])*\1|(["'])(?:\\.|(?!\2)[^\\])*\2|<<|<[^<> ]*>|\\.|#[^\r\n]*/gs;

export function commentsOf(text) {
  const comments = (text.match(NOT_CODE) ?? []).filter((token) => token.startsWith('#'));
  return comments.map((comment) => comment.trimEnd()).sort();
}

/** Formats a text, and expects the same graph, the same comments and a settled result. */
export async function expectPromisesKept(text, options = {}, base = DEEP_BASE) {
  const output = await format(text, options);
  const input = text.replace(/^\uFEFF/, '');
  expect(isSameGraph(input, output, base), `another graph:\n${output.slice(0, 3000)}`).toBe(true);
  expect(commentsOf(output)).toEqual(options.force ? [] : commentsOf(input));
  expect(await format(output, options)).toBe(output);
  return output;
}
