// Builds the VS Code extension. Usage: npm run package:vscode [-- FILE.vsix]
import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { bundle, version } from './bundle.js';
import { licencesOf } from './licences.js';

const packagePath = resolve(process.argv[2] ?? `prttl-${version}.vsix`);
const folder = mkdtempSync(join(tmpdir(), 'prttl-vscode-'));
const inside = (name) => join(folder, name);

// The packager is large, so it is installed only here, and not with the other tools.
execSync('npm ci --ignore-scripts --omit=optional --no-audit --no-fund', {
  cwd: 'editors/vscode',
  stdio: 'inherit',
});
const { createVSIX } = createRequire(resolve('editors/vscode/package.json'))('@vscode/vsce');

const inputs = [];
for (const [out, path] of Object.entries({
  extension: 'vscode/extension',
  server: 'prttl-lsp/main',
})) {
  const options = { outdir: folder, external: ['vscode', 'rdf-canonize-native'], metafile: true };
  const { metafile } = await bundle({ in: `src/apps/${path}.ts`, out }, options);
  inputs.push(...Object.keys(metafile.inputs));
}

cpSync('editors/vscode', folder, {
  recursive: true,
  filter: (path) => !/node_modules|package-lock/.test(path),
});
cpSync('dist/prttlrc.schema.json', inside('prttlrc.schema.json'));
writeFileSync(inside('LICENSE.txt'), licencesOf(inputs).replace(/^\/\/ ?/gm, ''));
writeFileSync(inside('.vscodeignore'), '');
const manifest = JSON.parse(readFileSync('editors/vscode/package.json', 'utf8'));
writeFileSync(
  inside('package.json'),
  JSON.stringify({ ...manifest, version, devDependencies: undefined }, null, 2),
);

await createVSIX({ cwd: folder, packagePath, dependencies: false, allowMissingRepository: true });
rmSync(folder, { recursive: true });
