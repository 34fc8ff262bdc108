const OPTIONAL = {
  RDF_TESTS: 'the W3C suites: fetch them with "npm run suites"',
  SYNTAX_TESTS: 'the W3C suites of RDF/XML and JSON-LD: fetch them with "npm run suites"',
  RDF_CORPUS: 'the tests on real files: set RDF_CORPUS to a folder of .ttl files',
  RDF_REPOS: 'the tests with rapper and rdflib: set RDF_REPOS to a folder of repositories',
  CODE_SERVER: 'the tests in VS Code: set CODE_SERVER to the program code-server',
  TEST_LIMITS: 'the tests that fill the heap or another limit: set TEST_LIMITS=1',
  TEST_INSTALL: 'the install and pre-commit tests, which use the network: set TEST_INSTALL=1',
};

/** Says what was skipped, after the results. */
export function teardown() {
  for (const [name, what] of Object.entries(OPTIONAL)) {
    if (!process.env[name]) console.log(`Skipped ${what}`);
  }
}
