// The time to read RDF/XML and JSON-LD, as a ratio to that of the same graph in Turtle.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIRECTORY, measure, PRTTL } from '../support/processes.js';
import { printTable } from '../support/report.js';

const EX = 'http://example.org/';
const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';

/** Each writes typed nodes with a label. With `isOwned`, they are the values of one node. */
const WRITERS = {
  ttl: (ids, isOwned) =>
    `PREFIX : <${EX}>\n${ids.map((id) => `${isOwned ? `:s :has :${id} . ` : ''}:${id} a :C ; :label "${id}" .\n`).join('')}`,
  rdf(ids, isOwned) {
    const nodes = ids.map((id) => `<C rdf:about="${EX}${id}"><label>${id}</label></C>\n`);
    const body = isOwned
      ? `<rdf:Description rdf:about="${EX}s">${nodes.map((node) => `<has>${node}</has>`).join('')}</rdf:Description>`
      : nodes.join('');
    return `<rdf:RDF xmlns:rdf="${RDF}" xmlns="${EX}">${body}</rdf:RDF>`;
  },
  jsonld(ids, isOwned) {
    const nodes = ids.map((id) => ({ '@id': EX + id, '@type': 'C', label: id }));
    const body = isOwned ? { '@id': `${EX}s`, has: nodes } : { '@graph': nodes };
    return JSON.stringify({ '@context': { '@vocab': EX }, ...body }, undefined, 1);
  },
};

function job(extension, count, isOwned) {
  const name = `${count}-${isOwned}.${extension}`;
  const ids = Array.from({ length: count }, (_, index) => `n${index}`);
  writeFileSync(join(DIRECTORY, name), WRITERS[extension](ids, isOwned));
  return { command: [...PRTTL, '--stdout', name] };
}

const rows = [false, true].flatMap((isOwned) => {
  const jobs = Object.keys(WRITERS).flatMap((extension) =>
    [10_000, 100_000].map((count) => job(extension, count, isOwned)),
  );
  const [small, large, ...times] = measure(jobs, 3).map(({ seconds }) => seconds);
  return ['RDF/XML', 'JSON-LD'].map((syntax, index) => {
    const [few, many] = times.slice(2 * index);
    const ratios = [few / small, many / large, many / few].map((ratio) => ratio.toFixed(1));
    return [`${syntax}, ${isOwned ? 'values of one node' : 'nodes'}`, ...ratios];
  });
});
printTable(
  'Other syntaxes',
  ['Input', '10,000: × Turtle', '100,000: × Turtle', 'Ten times the input'],
  rows,
);
