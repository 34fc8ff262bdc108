import { existsSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

// This is where `npm run suites` puts the W3C suites.
if (existsSync('.suites/rdf-tests')) process.env.RDF_TESTS ??= '.suites/rdf-tests';
if (existsSync('.suites/json-ld-api')) process.env.SYNTAX_TESTS ??= '.suites';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/notice.js',
    // The limit only stops a test that hangs. Speed is for the benchmarks to show.
    testTimeout: 300_000,
  },
});
