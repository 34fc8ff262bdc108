import { readFileSync } from 'node:fs';
import { build } from 'esbuild';

export const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

// Each command is one minified CommonJS file, as that is what Node starts fastest.
export const bundle = (entryPoint, options) =>
  build({
    entryPoints: [entryPoint],
    outdir: 'dist/cli',
    bundle: true,
    minify: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    define: {
      'import.meta.dirname': '__dirname',
      'import.meta.filename': '__filename',
      VERSION: JSON.stringify(version),
    },
    external: ['rdf-canonize', 'vscode-languageserver', 'vscode-languageserver-textdocument'],
    alias: {
      // The CommonJS builds of these two hold all their parts, and one cannot be bundled.
      'jsonc-parser': 'jsonc-parser/lib/esm/main.js',
      n3: 'n3/src/index.js',
      // Nothing is ever fetched, so the HTTP client of jsonld gives way to a module that does no harm.
      '@digitalbazaar/http-client': 'node:path',
    },
    // Saved bytecode cannot import, so what is loaded late is required.
    supported: { 'dynamic-import': false },
    ...options,
  });
