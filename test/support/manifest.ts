// Reads the manifest of a W3C suite.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'oxigraph';

const MANIFEST_BASE = 'http://manifest.example/';

/** `folder` is a path in the folder `rdf` of a clone of w3c/rdf-tests. */
export function testsIn(clone, folder) {
  const read = (iri) => readFileSync(join(clone, 'rdf', folder, iri.slice(MANIFEST_BASE.length)));
  const manifest = `${MANIFEST_BASE}manifest.ttl`;
  const quads = parse(read(manifest), { format: 'text/turtle', base_iri: manifest });
  const all = (name) => quads.filter(({ predicate }) => predicate.value.endsWith(`#${name}`));
  const bySubject = (name) =>
    new Map(all(name).map(({ subject, object }) => [subject.value, object.value]));
  const [types, actions, results] = ['type', 'action', 'result'].map(bySubject);
  const suiteBase = all('assumedTestBase')[0].object.value;
  return all('first').map(({ object: { value: id } }) => {
    const name = actions.get(id).slice(MANIFEST_BASE.length);
    return {
      name,
      bytes: read(actions.get(id)),
      base: suiteBase + name,
      isValid: !types.get(id).includes('Negative'),
      expected: results.has(id) ? read(results.get(id)).toString() : undefined,
    };
  });
}
