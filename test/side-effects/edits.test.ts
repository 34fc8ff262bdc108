// Real edits beside side effects, in an update, a diff and a merge.
import { describe, expect, test } from 'vitest';
import { merge, update } from '../../src/index.js';
import { isSameGraph } from '../support/oracle.js';
import { reportOf, rowsIn } from '../support/review.js';
import { repository } from '../support/scratch.js';
import { atLeast, count, ERROR, FOOTER, HEAD, some, union } from './examples.js';
import { oldText, savedText, updated } from './support.js';

const annotation = (source, target, note) =>
  `[ a owl:Axiom ; owl:annotatedSource ${source} ; owl:annotatedProperty owl:disjointWith ; owl:annotatedTarget ${target} ; :note "${note}" ] .`;
const shape = (path, list, more = '') => `[ sh:path ${path} ; sh:in ${list}${more} ]`;
const IMPORT = '<http://example.org/zoo> owl:imports <http://example.org/other> .';

describe('an update', () => {
  test.each([
    [
      'an edit of a sorted union is made in the old order',
      `:p rdfs:range ${union(':C :B :A')} .`,
      `:p rdfs:range ${union(':A :C :Z')} .`,
      `:p rdfs:range ${union(':C :Z :A')} .`,
    ],
    [
      'a new member of a union takes the place of the one that is gone',
      `:p rdfs:range ${union(':A :B')} .`,
      `:p rdfs:range ${union(':B :C')} .`,
      `:p rdfs:range ${union(':C :B')} .`,
    ],
    [
      'an edit of a reworded union is made in the old form',
      ':A owl:unionOf ( :C :B ) .',
      `:A owl:equivalentClass ${union(':B :C :Z')} .`,
      ':A owl:unionOf ( :C :B :Z ) .',
    ],
    [
      'the annotation of a turned axiom is edited in the old form',
      `:B owl:disjointWith :A .\n${annotation(':B', ':A', 'old')}`,
      `:A owl:disjointWith :B . ${annotation(':A', ':B', 'new')}`,
      `:B owl:disjointWith :A .\n${annotation(':B', ':A', 'new')}`,
    ],
    [
      'an edit beside an emptied list stays',
      `:A :note ${shape(':p', '( 1 )')} , ${shape(':d', '( 2 )', ' ; sh:name "a"')} .`,
      `:A :note ${shape(':d', '[]', ' ; sh:name "b"')} , ${shape(':p', '[]')} .`,
      `:A :note ${shape(':p', '( 1 )')} , ${shape(':d', '( 2 )', ' ; sh:name "b"')} .`,
    ],
    [
      'a placeholder stands for the restriction that the tool cannot read',
      `:A rdfs:subClassOf ${some(':B')} , ${atLeast(1, ':undeclared')} .`,
      `:A rdfs:subClassOf ${ERROR} . ${ERROR} a owl:Class .`,
      `:A rdfs:subClassOf ${atLeast(1, ':undeclared')} .`,
    ],
    [
      'a deleted term does not come back for a triple that the tool drops',
      ':q a rdf:Property ; rdfs:label "q" . :r a rdf:Property .\n:A :r 1 .',
      '',
      '',
    ],
    [
      'a property of another kind keeps its new declaration',
      ':q a owl:ObjectProperty ; rdfs:domain :A .',
      ':q a owl:DatatypeProperty ; rdfs:domain :A .',
      ':q a owl:DatatypeProperty ; rdfs:domain :A .',
    ],
    [
      'the OWL API does not respell decimals',
      ':A :note 1.50 .',
      ':A :note 1.5 .',
      ':A :note 1.5 .',
    ],
    [
      'it respells doubles',
      ':A :note 3.6E3 .',
      ':A :note "3600.0"^^xsd:double .',
      ':A :note 3.6E3 .',
    ],
    [
      'two nodes that a person has made one stay one',
      ':A :note [ :note 1 ] .\n:B :note [ :note 1 ] .',
      ':A :note _:n . :B :note _:n . _:n :note 1 .',
      ':A :note _:n . :B :note _:n . _:n :note 1 .',
    ],
    [
      'a cycle is left as it is',
      ':A :note _:a . _:a :note _:b . _:b :note _:a , 1 .\n:K a rdfs:Class .',
      ':A :note _:a . _:a :note _:b . _:b :note _:a , 2 .\n:K a owl:Class .',
      ':A :note _:a . _:a :note _:b . _:b :note _:a , 2 .\n:K a rdfs:Class .',
    ],
  ])('%s', async (_, old, saved, expected) => {
    const { text } = await updated(oldText(old), savedText(saved));
    expect(isSameGraph(text, oldText(expected)), text).toBe(true);
  });

  test.each([
    [
      'one of two alike nodes is gone',
      `:A :note ${shape(':p', '( 1 )')} , ${shape(':p', '( 2 )')} .`,
      `:A :note ${shape(':p', '[]')} .`,
      /^the tool has damaged the graph: :A :note \[ sh:path :p \] sh:in .* mend it by hand$/,
    ],
    [
      'a readable restriction was replaced by one that is not',
      `:A rdfs:subClassOf ${some(':B')} .`,
      `:A rdfs:subClassOf ${ERROR} . ${ERROR} a owl:Class .`,
      /has a placeholder .* mend it by hand$/,
    ],
    [
      'a person has deleted all else of a term that is still used',
      ':q a rdf:Property ; rdfs:label "q" . :A rdfs:seeAlso :q .',
      ':A rdfs:seeAlso :q .',
      /^:q a rdf:Property was dropped; .* counts as your edit$/,
    ],
    [
      'an import may have let a person see the axiom',
      `${IMPORT} :A rdfs:seeAlso :U . :U rdfs:label "u" ; owl:equivalentClass :V . :V rdfs:label "v" .`,
      `${IMPORT} :A rdfs:seeAlso :U . :U rdfs:label "u" . :V rdfs:label "v" .`,
      /^:U owl:equivalentClass :V was dropped; .* counts as your edit$/,
    ],
  ])('keeps the save and warns, if %s', async (_, old, saved, message) => {
    const { text, warnings } = await updated(oldText(old), savedText(saved));
    expect(isSameGraph(text, savedText(saved)), text).toBe(true);
    expect(warnings).toEqual([
      expect.objectContaining({ message: expect.stringMatching(message) }),
    ]);
  });

  test('a literal that a tool would have respelled rules that tool out', async () => {
    const [old, saved] = [':A :note 1.50 . :B :note 2.50 .', ':A :note 1.5 . :B :note 2.50 .'];
    expect((await updated(oldText(old), savedText(saved, 'rdflib'))).text).toBe(oldText(saved));
  });

  test.each([
    ['<b >a &amp; b</b><br></br>', '<b>a &amp; b</b><br/>', true],
    ['a &mdash; b', 'a — b', true],
    ['caf\u00e9', 'caf\u00e8', false],
    ['<b>a</b>', '<i>a</i>', false],
  ])('rdflib makes %s into %s: %s', async (before, after, isEffect) => {
    const [old, saved] = [before, after].map((markup) => `:A :note "${markup}"^^rdf:HTML .`);
    const { text } = await updated(oldText(old), savedText(saved, 'rdflib'));
    expect(text).toBe(oldText(isEffect ? old : saved));
  });

  test('changes that a program asks for are never side effects', async () => {
    const iri = (value) => ({ termType: 'NamedNode', value });
    const quad = (value) => ({
      subject: iri('x:s'),
      predicate: iri('x:p'),
      object: {
        termType: 'Literal',
        value,
        language: '',
        datatype: iri('http://www.w3.org/2001/XMLSchema#integer'),
      },
      graph: { termType: 'DefaultGraph', value: '' },
    });
    const changes = { remove: [quad('01')], add: [quad('1')] };
    expect(await update('<x:s> <x:p> 01 .\n', changes, { sideEffects: 'revert' })).toBe(
      '<x:s> <x:p> 1 .\n',
    );
  });

  test('a comment that was added to a side effect stays', async () => {
    const saved = savedText(':A rdfs:subClassOf :K .\n# Check this.\n:K a owl:Class .');
    const { text } = await updated(oldText(':A rdfs:subClassOf :K .'), saved);
    expect(text).toContain('# Check this.');
    expect(text).not.toContain(':K a');
  });

  test('a chain of 5,000 nodes needs no deep stack', async () => {
    const chain = (end) =>
      `:A :note _:n0 .\n${Array.from({ length: 5000 }, (_, at) => `_:n${at} :note _:n${at + 1} .\n`).join('')}_:n5000 :note ${end} .`;
    expect((await updated(oldText(chain(1)), savedText(chain(2)))).text).toBe(oldText(chain(2)));
  });
});

describe('the command', () => {
  const [old, saved] = [oldText(':A :note ( 1 ) .'), savedText(':A :note [] .')];

  test('warns with the place, and its advice takes the damage back', () => {
    const dir = repository({ 'a.ttl': old });
    dir.write('a.ttl', saved);
    const { status, stderr } = dir.prttl(['--keep-text', '.']);
    expect([status, dir.read('a.ttl')]).toEqual([0, oldText(':A :note [] .')]);
    expect(stderr).toMatch(/^a\.ttl:12: warning: .*:A :note lost its list/);
    for (const [, command] of stderr.matchAll(/(?:run|then): prttl (.*)/g)) {
      dir.prttl(command.split(' '));
    }
    expect(dir.read('a.ttl')).toBe(old);
  });

  test('reverts by the config, and --undo brings the save back', () => {
    const dir = repository({
      'a.ttl': old,
      '.prttlrc.json': '{ "keepText": true, "sideEffects": "revert" }',
    });
    dir.write('a.ttl', saved);
    expect(dir.prttl(['--check', '.']).stderr).toContain('would take back');
    dir.prttl(['.']);
    expect(dir.read('a.ttl')).toBe(old);
    dir.prttl(['--undo', 'a.ttl']);
    expect(dir.read('a.ttl')).toBe(saved);
  });

  test("knows a save by its damage, if the file had the tool's layout", () => {
    const before = savedText(':A :note ( 1 ) .');
    const dir = repository({ 'a.ttl': before });
    dir.write('a.ttl', saved);
    expect(dir.prttl(['--keep-text', '--side-effects', 'revert', '.']).stderr).toContain(
      'damage that only a tool does',
    );
    expect(dir.read('a.ttl')).toBe(before);
  });

  test('takes side effects back from RDF/XML that the OWL API wrote', () => {
    const dir = repository({ 'a.ttl': `${HEAD.replace(/^<[^]*/m, '')}:K a rdfs:Class .\n` });
    const before = dir.read('a.ttl');
    dir.write(
      'a.owl',
      `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:owl="http://www.w3.org/2002/07/owl#">
<owl:Class rdf:about="http://example.org/zoo#K"/></rdf:RDF>\n<!-- ${FOOTER.slice(5, -1)} -->\n`,
    );
    const { stderr } = dir.prttl(['--update-from', 'a.owl', '--side-effects', 'revert', 'a.ttl']);
    expect([dir.read('a.ttl'), stderr]).toEqual([before, expect.stringContaining('1 traded type')]);
  });
});

describe('a diff', () => {
  const head = HEAD;

  test('sets harmless effects apart, and calls them no risk', async () => {
    const files = {
      'a.ttl': [
        `:A rdfs:subClassOf :K , ${atLeast(1)} ; owl:disjointWith :B . :B owl:disjointWith :A .`,
        `:A rdfs:subClassOf :K , ${atLeast(count(1))} ; owl:disjointWith :B . :K a owl:Class .\n${FOOTER}`,
      ],
    };
    expect(await rowsIn(files, { head })).toEqual([
      '= Same meaning in OWL: 1 owl:disjointWith turned round (:B); 1 owl:minCardinality retyped (:A)',
      '= Added or traded, as tools do: 1 declared as a owl:Class (:K)',
    ]);
    const { review, files: diffs } = await reportOf(files, { head });
    expect([review.release.risk, diffs[0].diff.summary.triples]).toEqual([
      'none',
      { added: 2, removed: 2 },
    ]);
  });

  test("shows a person's declaration under its subject, and calls it no risk", async () => {
    const files = { 'a.ttl': [':K rdfs:subClassOf :A .', ':K a owl:Class ; rdfs:subClassOf :A .'] };
    expect(await rowsIn(files, { head })).toEqual(['~ :K', '+ a owl:Class']);
    expect((await reportOf(files, { head })).review.release.risk).toBe('none');
  });

  test('puts damage first, and still shows the change', async () => {
    const files = { 'a.ttl': [':A :note 1 . :B :note ( 1 ) .', `:A :note 2 . :B :note [] .`] };
    const rows = await rowsIn(files, { head });
    expect(rows[0]).toMatch(/^- Damaged by a tool: :B :note lost its list/);
    expect(rows).toContain('~ :note: ( 1 ) → []');
  });

  test('does not blame a tool for a deletion in a file that shows none', async () => {
    const { review } = await reportOf({ 'a.ttl': [':q a rdf:Property .', ''] }, { head });
    expect([review.damage, review.release.removed.length]).toEqual([[], 1]);
  });
});

describe.each(['ours', 'theirs'])('a merge in which a tool saved %s', (side) => {
  async function merged(base, edited, saved, options) {
    const sides = [oldText(edited), savedText(saved)];
    const warnings = [];
    const result = await merge(oldText(base), ...(side === 'ours' ? sides.reverse() : sides), {
      keepText: true,
      onWarning: ({ message }) => warnings.push(message),
      ...options,
    });
    return { ...result, said: warnings.join('\n') };
  }

  test.each([
    [
      'a retyped cardinality yields to another number',
      `:A rdfs:subClassOf ${atLeast(1)} .`,
      `:A rdfs:subClassOf ${atLeast(2)} .`,
      `:A rdfs:subClassOf ${atLeast(count(1))} .`,
    ],
    ['a declaration yields to a deletion', ':i a :A .', '', ':i a :A , owl:NamedIndividual .'],
    [
      'a turned axiom yields to its deletion',
      ':B owl:disjointWith :A .',
      '',
      ':A owl:disjointWith :B .',
    ],
    [
      'an emptied list yields to an edit, with its loose nodes',
      ':A :note ( [ :note 1 ] ) .',
      ':A :note ( [ :note 1 ] 2 ) .',
      ':A :note [] . [ :note 1 ] .',
    ],
  ])('%s', async (_, base, edited, saved) => {
    const { text, conflicts, said } = await merged(base, edited, saved);
    expect([conflicts, said]).toEqual([[], expect.stringMatching(/took back .*\[side effect\]/)]);
    expect(isSameGraph(text, oldText(edited)), text).toBe(true);
  });

  test('other side effects stay, unless the config reverts them', async () => {
    const texts = [
      ':A :note 1 .\n:B :note ( 1 ) .',
      ':A :note 2 .\n:B :note ( 1 ) .',
      ':A :note 1 . :B :note [] .',
    ];
    const kept = await merged(...texts);
    expect(kept.text).toBe(oldText(':A :note 2 .\n:B :note [] .'));
    expect(kept.said).toContain(':B :note lost its list');
    expect((await merged(...texts, { sideEffects: 'revert' })).text).toBe(oldText(texts[1]));
  });

  test('two real edits still conflict', async () => {
    const [base, edited, saved] = [1, 2, count(3)].map(
      (each) => `:A rdfs:subClassOf ${atLeast(each)} .`,
    );
    expect((await merged(base, edited, saved)).conflicts).toHaveLength(1);
  });
});
