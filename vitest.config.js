import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

// This is where `npm run suites` puts the W3C suites.
if (existsSync('.suites/rdf-tests')) process.env.RDF_TESTS ??= '.suites/rdf-tests';
if (existsSync('.suites/json-ld-api')) process.env.SYNTAX_TESTS ??= '.suites';

/** A module can only be mocked if Vitest loads it. */
const WITH_MOCKS = ['test/format/verify.test.ts'];

/** Node runs the built library much faster than Vitest runs its source, so imports lead there. */
const builtLibrary = {
  name: 'built-library',
  enforce: 'pre',
  resolveId(path, importer) {
    if (!importer || !path.startsWith('.')) return undefined;
    const built = resolve('dist/lib', relative('src', join(dirname(importer), path)));
    return built.startsWith(resolve('dist/lib')) && existsSync(built) ? built : undefined;
  },
};

const shared = {
  // The limit only stops a test that hangs. Speed is for the benchmarks to show.
  testTimeout: 300_000,
  maxWorkers: '100%',
};

export default defineConfig({
  test: {
    globalSetup: ['test/support/build.js', 'test/support/notice.js'],
    projects: [
      {
        plugins: [builtLibrary],
        test: {
          ...shared,
          name: 'built',
          include: ['test/**/*.test.ts'],
          exclude: WITH_MOCKS,
          // A worker keeps the code that it has loaded and optimised from one file to the next.
          isolate: false,
          server: { deps: { external: [/\/dist\/lib\//] } },
        },
      },
      { test: { ...shared, name: 'source', include: WITH_MOCKS } },
    ],
  },
});
