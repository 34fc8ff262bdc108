// Runs the bundle that the argument names on a small project, and saves the bytecode of all that ran for `bin/launch.js`.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { launch } from '../bin/launch.js';

const PROJECT = 'dist/sample';
const TEXT = `${readFileSync('examples/shapes.ttl', 'utf8')}
    ex:a ex:p "b"@en, "a"@en, """c\nd""", "1"^^ex:type, 1.5, <x:o>, ( 1 2 ), [ a ex:B ], [ a ex:A ] .`;
const FILES = {
  // With this, no setting and no ignore file above the project reaches it.
  '.git': '',
  '.editorconfig': 'root = true\n',
  '.prttlrc.json': '{ "indentation": 2 }\n',
  'base.ttl': TEXT,
  'ours.ttl': TEXT.replace('"b"', '"our"'),
  'theirs.ttl': TEXT.replace('1.5', '2.5'),
};
const byVersion = (valueOf) =>
  Object.fromEntries(['base', 'ours', 'theirs'].map((name) => [name, valueOf(name)]));
const files = byVersion((name) => `${PROJECT}/${name}.ttl`);
const markers = { size: 7, showBase: false, labels: byVersion(String) };
const ARGUMENTS = {
  prttl: ['--quiet', files.base],
  'merge-worker': [JSON.stringify({ files, path: files.ours, markers })],
};

mkdirSync(PROJECT, { recursive: true });
for (const [name, text] of Object.entries(FILES)) writeFileSync(`${PROJECT}/${name}`, text);
const bundle = process.argv[2];
process.argv.splice(2, Infinity, ...ARGUMENTS[bundle]);
const save = launch(bundle);
process.on('exit', () => {
  rmSync(PROJECT, { recursive: true });
  save();
});
