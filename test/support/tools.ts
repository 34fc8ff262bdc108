// Saves files with the real programs that people use on Turtle.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { isInstalled, ROOT } from './scratch.js';

// Debian's packages are for its own Python, which may not be the first on the PATH.
export const python = ['/usr/bin/python3', 'python3'].find(
  (name) => spawnSync(name, ['-c', 'import rdflib']).status === 0,
);

const JARS = '/usr/share/java';
const NEEDED =
  /^(?:owlapi-|rdf4j-|commons-|jackson-|httpc|guava|caffeine|hppcrt|slf4j-(?:api|nop)|atinject|jsr305|jsonld-java|xz|jaxb-api)[a-z-]*(?:3|330-api)?\.jar$/;
const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];
const hasOwlApi = existsSync(join(JARS, 'owlapi-api.jar')) && isInstalled('javac');

const RDFLIB = `
import sys, rdflib
for path in sys.argv[1:]:
    rdflib.Graph().parse(path).serialize(path, format="turtle")
`;

/** For each tool, a function that saves files of a scratch directory in place, if it is installed. */
export const SAVERS = {
  rdflib: python && ((dir, names) => dir.must(python, ['-c', RDFLIB, ...names])),
  'the OWL API':
    hasOwlApi &&
    ((dir, names) => {
      const jars = readdirSync(JARS).filter((name) => NEEDED.test(name));
      const path = jars.map((name) => join(JARS, name)).join(delimiter);
      dir.must('java', [
        ...QUICK_START,
        '-cp',
        path,
        join(ROOT, 'test/support/SaveOntology.java'),
        ...names,
      ]);
    }),
};
