import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { parse } from 'oxigraph';
import { describe, expect, test } from 'vitest';
import { convert } from '../../src/node/other-syntaxes/convert.js';
import { limitTest } from '../support/limits.js';
import { isSameGraph } from '../support/oracle.js';
import { repository, scratch } from '../support/scratch.js';
import { range } from '../support/turtle.js';

const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
const NAMESPACES = `xmlns:rdf="${RDF}" xmlns:e="http://e.org/"`;
const xml = (body, doctype = '') =>
  `<?xml version="1.0"?>\n${doctype}\n<rdf:RDF ${NAMESPACES}>\n<rdf:Description rdf:about="http://e.org/s">${body}</rdf:Description>\n</rdf:RDF>\n`;
const doctype = (entities) => `<!DOCTYPE rdf:RDF [ ${entities} ]>`;
const converted = (text, syntax = 'RDF/XML') => convert(Buffer.from(text), syntax);

test.each([
  ['a text in pieces', xml('<e:p>a<!-- c -->b<![CDATA[<c>]]>d</e:p>'), 'e:s e:p "ab<c>d" .'],
  [
    'nested entities',
    xml(
      '<e:p rdf:resource="&b;c"/><e:q>&q;</e:q>',
      doctype(`<!ENTITY a "http://e.org/"> <!ENTITY b '&a;b'> <!ENTITY q "it's">`),
    ),
    `e:s e:p e:bc; e:q "it's" .`,
  ],
  [
    'a lone node',
    `<e:C ${NAMESPACES} rdf:about="http://e.org/s" e:p="1"/>`,
    'e:s a e:C; e:p "1" .',
  ],
  [
    'relative IRIs',
    xml(
      '<e:p rdf:resource="#a"/><e:p rdf:resource="../b"/><e:p rdf:resource="/c"/><e:p rdf:resource="d"/><e:p rdf:resource=""/>',
    ),
    'e:s e:p <#a>, <../b>, </c>, <d>, <> .',
  ],
  [
    'a base on a property',
    xml('<e:p xml:base="http://e.org/x/" rdf:resource="a"/>'),
    'e:s e:p <http://e.org/x/a> .',
  ],
  ['a type on a property', xml('<e:p rdf:type="http://e.org/C"/>'), 'e:s e:p [ a e:C ] .'],
  [
    'an XML literal',
    xml('<e:p rdf:parseType="Literal">a &lt; <b c="&amp;">d</b></e:p>'),
    `e:s e:p 'a &lt; <b c="&amp;">d</b>'^^<${RDF}XMLLiteral> .`,
  ],
  [
    'an XML literal with namespaces',
    xml('<e:p rdf:parseType="Literal"><e:b z="1" a="2"><e:i/><!--c--></e:b></e:p>'),
    `e:s e:p '<e:b xmlns:e="http://e.org/" a="2" z="1"><e:i></e:i><!--c--></e:b>'^^<${RDF}XMLLiteral> .`,
  ],
  [
    'attributes with no prefix',
    xml('<e:p><e:C about="x:a"/></e:p><e:p resource="x:b"/>'),
    'e:s e:p <x:a>, <x:b> . <x:a> a e:C .',
  ],
  [
    'an ID on a property with attributes',
    xml('<e:p rdf:ID="i" e:q="1" rdf:resource="x:o"/>'),
    `PREFIX r: <${RDF}> e:s e:p <x:o> . <x:o> e:q "1" . <#i> a r:Statement; r:subject e:s; r:predicate e:p; r:object <x:o> .`,
  ],
  [
    'Windows-1252',
    Buffer.from(
      xml('<e:p>\x93\x80\x9f</e:p>').replace('?>', ' encoding="windows-1252"?>'),
      'latin1',
    ),
    'e:s e:p "“€Ÿ" .',
  ],
  ['UTF-16', Buffer.from(`\ufeff${xml('<e:p>é</e:p>')}`, 'utf16le'), 'e:s e:p "é" .'],
  [
    'Latin-1',
    Buffer.from(xml('<e:p>é</e:p>').replace('?>', ' encoding="ISO-8859-1"?>'), 'latin1'),
    'e:s e:p "é" .',
  ],
])('RDF/XML with %s is read', async (_, text, turtle) => {
  const result = await converted(text);
  expect(result.message).toBeUndefined();
  expect(isSameGraph(String(result.bytes), `PREFIX e: <http://e.org/> ${turtle}`)).toBe(true);
});

const LAUGHS = range(9)
  .map((n) => `<!ENTITY l${n + 1} "${`&l${n};`.repeat(10)}">`)
  .join('');

test.each([
  ['RDF/XML', xml('<e:p>a</e:p>').slice(0, -12), /no valid RDF\/XML: unclosed tag/, 4],
  ['RDF/XML', xml('<e:p>a</e:q>'), /no valid RDF\/XML/, 4],
  [
    'RDF/XML',
    xml('<e:p>&x;</e:p>', doctype('<!ENTITY x SYSTEM "other.txt">')),
    /"x" is external/,
    2,
  ],
  ['RDF/XML', xml('', '<!DOCTYPE rdf:RDF SYSTEM "other.dtd">'), /nothing is ever fetched/, 2],
  [
    'RDF/XML',
    xml('<e:p>&l9;</e:p>', doctype(`<!ENTITY l0 "ha">${LAUGHS}`)),
    /more than 10000 characters/,
    2,
  ],
  ['RDF/XML', xml('', doctype('<!ENTITY a "&a;">')), /more than 10000 characters/, 2],
  [
    'RDF/XML',
    xml(`<e:p>${'&a;'.repeat(200)}</e:p>`, doctype(`<!ENTITY a "${'a'.repeat(9000)}">`)),
    /10 times the size/,
    2,
  ],
  ['RDF/XML', xml('<e:p>a <e:b>b</e:b></e:p>'), /value of nothing/, 4],
  ['RDF/XML', xml('<e:p rdf:resource="x:o">a</e:p>'), /value of nothing/, 4],
  ['RDF/XML', xml('<e:p rdf:datatype="x:d"><e:b/></e:p>'), /rdf:datatype cannot stand/, 4],
  ['RDF/XML', xml('<e:p><e:A/><e:B/></e:p>'), /more than one node/, 4],
  ['RDF/XML', xml('<e:p lang="en">a</e:p>'), /"lang" needs a prefix/, 4],
  ['RDF/XML', xml('\n<e:p rdf:resource="a b"/>'), /a b/, 5],
  [
    'RDF/XML',
    xml('', doctype('<!ATTLIST e:p xml:lang CDATA "en">')),
    /gives an attribute a value/,
    2,
  ],
  ['RDF/XML', xml('').replace('?>', ' encoding="x-none"?>'), /encoding "x-none"/, 1],
  ['JSON-LD', '{ "@context": {\n"term": 1 } }', /no valid JSON-LD/, 2],
  ['JSON-LD', '{ "x:p": 1,\n"@id": 1 }', /"@id" value must/, 2],
  ['JSON-LD', '{ "@context":\n{ "n": { "@id": "@nest", "@context": {} } } }', /is not read/, 2],
  ['JSON-LD', '{\n"@id": "x:s", "x:p": [1', /no valid JSON/, 2],
])('bad %s gets a located error (%#)', async (syntax, text, message, line) => {
  expect(await converted(text, syntax)).toMatchObject({
    message: expect.stringMatching(message),
    line,
  });
});

test('a remote context is not fetched', async () => {
  let requests = 0;
  const server = createServer((_, response) =>
    response.end(`{ "@context": { "n": "x:${++requests}" } }`),
  );
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  const context = `http://127.0.0.1:${server.address().port}/context`;
  const { message } = await converted(JSON.stringify({ '@context': context, n: 1 }), 'JSON-LD');
  server.close();
  expect([message, requests]).toEqual([expect.stringMatching(/nothing is ever fetched/), 0]);
});

const node = (members) => `{ "@id": "http://e.org/s",\n${members} }`;
const XSD = 'http://www.w3.org/2001/XMLSchema#';

test.each([
  ['12345678901234567890123', `"12345678901234567890123"^^<${XSD}integer>`],
  ['-9007199254740993', `"-9007199254740993"^^<${XSD}integer>`],
  ['0.30000000000000004', `"3.0000000000000004E-1"^^<${XSD}double>`],
  ['1e300', `"1.0E300"^^<${XSD}double>`],
  [`{ "@value": "1.50", "@type": "${XSD}double" }`, `"1.50"^^<${XSD}double>`],
  ['{ "@value": "a", "@language": "en-GB" }', '"a"@en-GB'],
  ['{ "@value": [9007199254740993], "@type": "@json" }', `"[9007199254740993]"^^<${RDF}JSON>`],
])('the value %s of JSON-LD is %s', async (value, literal) => {
  const { bytes, warnings } = await converted(node(`"x:p": ${value}`), 'JSON-LD');
  expect([String(bytes), warnings]).toEqual([`<http://e.org/s> <x:p> ${literal} .\n`, []]);
});

test('an empty language map, a null and a key for null give neither a triple nor a warning', async () => {
  const context = '"@context": { "k": null, "l": { "@id": "x:l", "@container": "@language" } }';
  const { bytes, warnings } = await converted(
    node(`${context}, "l": {}, "k": 1, "x:p": null`),
    'JSON-LD',
  );
  expect([String(bytes), warnings]).toEqual(['', []]);
});

test.each([
  ['"lable": "b"', 'the key "lable"'],
  ['"x:p": 1, "x:p": 2', '"x:p", as that key stands twice'],
  ['"@tpye": "x:C"', 'the key "@tpye"'],
  ['"_:p": 1', 'blank predicate'],
  ['"x:p": { "@id": "http://e.org/a b" }', 'invalid IRI "http://e.org/a b"'],
  ['"x:p": { "@value": "a", "@language": "en_GB" }', 'language tag'],
  ['"__proto__": { "x:p": 1 }', '__proto__'],
])('JSON-LD with %s gets a located warning', async (members, message) => {
  expect((await converted(node(members), 'JSON-LD')).warnings).toMatchObject([
    { message: expect.stringContaining(message), line: 2 },
  ]);
});

test.each([
  ['RDF/XML', (n) => xml(`${'<e:p><e:T>'.repeat(n)}<e:q>1</e:q>${'</e:T></e:p>'.repeat(n)}`)],
  ['RDF/XML', (n) => xml(`${'<e:p rdf:parseType="Resource">'.repeat(n)}${'</e:p>'.repeat(n)}`)],
  ['JSON-LD', (n) => `[${'{"x:p":['.repeat(n + 1)}{"@value":1}${']}'.repeat(n + 1)}]`],
])('%s may nest as deep as Turtle (%#)', (syntax, nested) => {
  const [a, b] = ['a', 'b'].map((name) => name + (syntax === 'JSON-LD' ? '.jsonld' : '.rdf'));
  const dir = scratch({ [a]: nested(1000), [b]: nested(1001) });
  expect(dir.prttl(['--stdout', a])).toMatchObject({ status: 0 });
  expect(dir.prttl(['--stdout', b]).stderr).toContain('nested more than 1000 deep');
});

test('a deep JSON literal keeps its text', async () => {
  const json = `${'{"a":'.repeat(300)}1${'}'.repeat(300)}`;
  const { bytes } = await converted(
    node(`"x:p": { "@type": "@json", "@value": ${json} }`),
    'JSON-LD',
  );
  expect(parse(String(bytes), { format: 'ttl' })[0].object.value).toBe(json);
});

limitTest('running out of memory is a message about the file that is too large', () => {
  const nodes = range(300_000).map((n) => `{"@id":"x:${n}","x:p":{"x:q":${n}}}`);
  const dir = scratch({ 'large.jsonld': `[${nodes.join()}]`, 'a.ttl': '<x:s> <x:p> 1 .' });
  const env = { NODE_OPTIONS: '--max-old-space-size=64' };
  expect(dir.prttl(['--update-from', 'large.jsonld', 'a.ttl'], { env })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^large.jsonld.*ran out of memory/),
  });
});

test.each([
  ['a.obo', 'format-version: 1.2\n'],
  ['a.owl', 'Prefix(:=<x:>)\nOntology()'],
  ['a.owl', 'Prefix: : <x:>\nOntology: <x:o>\n'],
  [
    'a.owl',
    `<?xml version="1.0"?><Ontology xmlns="http://www.w3.org/2002/07/owl#" ${NAMESPACES}/>`,
  ],
])('%s with %j is named as not compared', (name, text) => {
  const dir = repository({ [name]: text });
  dir.write(name, `${text}\n`);
  expect(dir.prttlDiff([])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^a\.\w+: not compared/),
  });
  expect(dir.prttlDiff(['--summary']).stdout).toContain('is unknown: 1 file not compared');
});

test('twins that move stay pairs, and what is not read is paired with nothing', () => {
  const turtle = '<x:s> <x:p> 1 .';
  const dir = scratch({
    'old/x/a.ttl': turtle,
    'old/x/a.rdf': xml('<e:p>1</e:p>'),
    'old/b.obo': 'format-version: 1.2',
    'new/y/a.ttl': turtle,
    'new/y/a.rdf': xml('<e:p>1</e:p>'),
    'new/b.ttl': turtle,
  });
  const { files } = JSON.parse(dir.prttlDiff(['--format', 'json', 'old', 'new']).stdout);
  expect(files.map(({ path, status }) => `${path} ${status}`)).toEqual([
    'b.obo deleted',
    'b.ttl added',
    'y/a.rdf renamed',
    'y/a.ttl renamed',
  ]);
});

test('a file that holds no RDF is left out', () => {
  const dir = repository({ 'a.ttl': '' });
  dir.write('catalog-v001.xml', '<?xml version="1.0"?><catalog/>');
  dir.write('page.rdf', '<!DOCTYPE html><html></html>');
  dir.write('context.jsonld', '{ "@context": { "n": "x:n" } }');
  expect(dir.prttlDiff([])).toMatchObject({ status: 0, stdout: '', stderr: '' });
});

test('prttl prints such a file and updates from it, and never rewrites it', () => {
  const files = {
    'a.owl': xml('<e:p>new</e:p>'),
    'b.jsonld': '{ "@id": "x:s", "x:p": 1 }',
    'a.ttl': '# note\n@prefix e: <http://e.org/> .\ne:s   e:p "old".\n',
  };
  const dir = scratch(files);
  expect(dir.prttl(['--stdout', 'a.owl']).stdout).toContain('e:s e:p "new" .');
  expect(dir.prttl(['--stdout', 'b.jsonld']).stdout).toBe('<x:s> <x:p> 1 .\n');
  expect(dir.prttl(['--update-from', 'a.owl', 'a.ttl']).status).toBe(0);
  expect(dir.read('a.ttl')).toBe(files['a.ttl'].replace('old', 'new'));
  for (const args of [['a.owl'], ['--update-from', 'a.ttl', 'a.owl']]) {
    expect(dir.prttl(args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('never rewritten'),
    });
  }
  expect(dir.read('a.owl')).toBe(files['a.owl']);
});

describe.runIf(process.env.RDF_REPOS)('the twins of a real ontology', () => {
  const FORMATS = {
    'rml-core.owl': 'ttl',
    'documentation/ontology.ttl': 'ttl',
    'documentation/ontology.nt': 'nt',
    'documentation/ontology.owl': 'rdf',
    'documentation/ontology.rdf': 'rdf',
    'documentation/ontology.jsonld': 'jsonld',
  };
  const pathOf = (name) => join(resolve(process.env.RDF_REPOS), 'rml/ontology', name);
  const linesOf = (name) =>
    parse(readFileSync(pathOf(name)), { format: FORMATS[name] }).map((quad) => `${quad} .`);
  const names = Object.keys(FORMATS);

  test.each(names.flatMap((a, index) => names.slice(index + 1).map((b) => [a, b])))(
    '%s and %s compare as Oxigraph says',
    (a, b) => {
      const [old, now] = [linesOf(a), linesOf(b)];
      const { status, stdout } = scratch().prttlDiff(['--format', 'json', pathOf(a), pathOf(b)]);
      const [{ added, removed }] = JSON.parse(stdout).files;
      const ground = (lines) => lines.filter((line) => !line.includes('_:')).sort();
      expect(status).toBe(isSameGraph(old.join('\n'), now.join('\n')) ? 0 : 1);
      expect(ground(added)).toEqual(ground(now.filter((line) => !old.includes(line))));
      expect(ground(removed)).toEqual(ground(old.filter((line) => !now.includes(line))));
    },
  );
});
