// A person's notes survive a save by the real OWL API and the real rdflib.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { repository, ROOT } from '../../support/scratch.js';
import { SAVERS } from '../../support/tools.js';

const FILES = Object.fromEntries(
  ['undo', 'protege-same-layout', 'changed-value-moves'].map((name) => [
    `${name}.ttl`,
    readFileSync(join(ROOT, 'fixtures/own-text', name, 'old.ttl'), 'utf8'),
  ]),
);
const NAMES = Object.keys(FILES);

const withNotes = (text) => {
  let count = 0;
  return text.replace(/^:\w+ /gm, (start) => (++count <= 2 ? `# Note ${count}.\n${start}` : start));
};
const relabelled = (text) => text.replace(/rdfs:label "/, '$&new ');

describe.each(Object.entries(SAVERS))('after a save by %s', (_, save) => {
  test.skipIf(!save).each([false, true])(
    'notes and the edit are there (saved before: %s)',
    (isSavedBefore) => {
      const dir = repository(FILES);
      if (isSavedBefore) save(dir, NAMES);
      dir.commit(Object.fromEntries(NAMES.map((name) => [name, withNotes(dir.read(name))])));
      for (const name of NAMES) dir.write(name, relabelled(dir.read(name)));
      const edited = NAMES.map(dir.read);
      save(dir, NAMES);
      expect(NAMES.map(dir.read).join()).not.toContain('# Note');

      expect(dir.prttl(['--keep-text', '--cross-check', '.']).stderr).toContain('3 files updated');
      for (const text of NAMES.map(dir.read)) expect(text).toMatch(/# Note 1[^]*# Note 2/);
      for (const text of NAMES.map(dir.read)) expect(text).toContain('rdfs:label "new ');
      // A first save also declares what the ontology uses, which is a change of the graph.
      if (isSavedBefore) expect(NAMES.map(dir.read)).toEqual(edited);
    },
    120_000,
  );
});
