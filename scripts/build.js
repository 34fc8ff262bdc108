// Builds the library, the commands and the JSON Schema into dist/.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  appendFileSync,
  chmodSync,
  copyFileSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { sep } from 'node:path';
import { build } from 'esbuild';
import { bundle, version } from './bundle.js';
import { licencesOf } from './licences.js';
import { stampBuild } from './stamp.js';

const PRTTL = { in: 'src/apps/prttl/main.ts', out: 'prttl' };
/** The entry points under src/apps, by the name of their file in dist/cli. */
const OTHER_BUNDLES = {
  init: 'prttl/init/init.ts',
  lint: 'prttl/lint/lint.ts',
  'cross-check': 'prttl/workers/cross-check.ts',
  'update-job': 'prttl/workers/update-job.ts',
  convert: '../node/other-syntaxes/convert.ts',
  'prttl-diff': 'prttl-diff/main.ts',
  'prttl-merge': 'prttl-merge/main.ts',
  'merge-worker': 'prttl-merge/merge-worker.ts',
  'prttl-lsp': 'prttl-lsp/main.ts',
  plugin: 'prettier-plugin/plugin.ts',
  action: 'github-action/main.ts',
};

// Commander loads child_process, which is slow, for subcommands, of which prttl has none.
const withoutSubcommands = {
  name: 'without-subcommands',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      /node_modules.commander/.test(importer) ? { path: 'node:path', external: true } : undefined,
    ),
};

// What few runs need gets a file of its own, as `prttl` pays at every start for all that it holds.
const LATE = {
  './init/init.js': 'init',
  './lint/lint.js': 'lint',
  './cross-check.js': 'cross-check',
  './update-job.js': 'update-job',
  './convert.js': 'convert',
  minimatch: 'minimatch',
  ignore: 'ignore',
};
const withoutLateParts = (paths) => ({
  name: 'without-late-parts',
  setup: ({ onResolve }) =>
    onResolve({ filter: /./ }, ({ path, kind }) =>
      paths.includes(path) && (kind === 'dynamic-import' || !path.startsWith('.'))
        ? { path: `./${LATE[path]}.js`, external: true }
        : undefined,
    ),
});

rmSync('dist', { recursive: true, force: true });
// tsc writes the types of the library on another core, while esbuild writes all code.
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const compiler = spawn(process.execPath, [tsc, '-p', 'tsconfig.lib.json'], { stdio: 'inherit' });
const compiled = once(compiler, 'exit');

const isInLibrary = (path) => /^src\/(?!apps\/|node\/).*(?<!\.d)\.ts$/.test(path);
await build({
  entryPoints: readdirSync('src', { recursive: true })
    .map((name) => `src/${name.replaceAll(sep, '/')}`)
    .filter(isInLibrary),
  outdir: 'dist/lib',
  target: 'es2023',
});

await bundle(PRTTL, { plugins: [withoutSubcommands, withoutLateParts(Object.keys(LATE))] });
for (const name of ['minimatch', 'ignore']) await bundle({ in: name, out: name });
for (const [out, path] of Object.entries(OTHER_BUNDLES)) {
  await bundle({ in: `src/apps/${path}`, out }, { plugins: [withoutLateParts(['./convert.js'])] });
}
// esbuild leaves regular expressions as they are, and Node loads pure ASCII faster.
const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync(
  'dist/cli/prttl.js',
  readFileSync('dist/cli/prttl.js', 'utf8').replace(/[\x80-\uffff]/g, escape),
);
copyFileSync('bin/package.json', 'dist/cli/package.json');
for (const name of ['prttl', 'merge-worker']) {
  execFileSync(process.execPath, ['scripts/save-bytecode.js', name]);
}

const outfile = 'dist/prttl.cjs';
const { metafile } = await bundle(PRTTL.in, {
  outdir: undefined,
  outfile,
  banner: { js: `#!/usr/bin/env node\n// prttl ${version}. The licences are at the end.` },
  // The native twin of rdf-canonize is optional.
  external: ['rdf-canonize-native'],
  plugins: [withoutSubcommands],
  metafile: true,
});
appendFileSync(outfile, licencesOf(Object.keys(metafile.inputs)));
chmodSync(outfile, 0o755);

const [status] = await compiled;
if (status !== 0) throw new Error('tsc could not write the types of the library.');
const { configSchema } = await import('../dist/lib/options/schema.js');
writeFileSync('dist/prttlrc.schema.json', `${JSON.stringify(configSchema(), null, 2)}\n`);
stampBuild();
