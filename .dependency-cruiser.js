// The layers of src/, which docs/architecture.md explains. `npm run lint` checks them.

/** From the bottom up. A folder may import from itself and from the rows above it in this list. */
const LAYERS = [
  ['base'],
  ['model'],
  ['options'],
  ['parse'],
  ['format', 'tree'],
  ['compare'],
  ['side-effects'],
  ['update'],
  ['diff', 'merge', 'init', 'lint'],
  ['node', 'index.ts'],
  ['apps'],
];

const inAny = (names) => `^src/(${names.join('|')})(/|$)`;

const layerRules = LAYERS.flatMap((names, level) =>
  names.map((name) => ({
    name: `${name}-imports-only-lower-layers`,
    from: { path: inAny([name]) },
    to: { path: '^src/', pathNot: inAny([name, ...LAYERS.slice(0, level).flat()]) },
  })),
);

const otherRules = [
  { name: 'no-circle', from: { path: '^src/' }, to: { circular: true } },
  {
    name: 'no-app-imports-another',
    from: { path: '^src/apps/([^/]+)/' },
    to: { path: '^src/apps/', pathNot: '^src/apps/$1/' },
  },
  {
    name: 'the-library-needs-no-node',
    from: { path: '^src/', pathNot: inAny(['node', 'apps']) },
    to: { dependencyTypes: ['core'] },
  },
  {
    name: 'every-folder-has-a-layer',
    from: { path: '^src/', pathNot: inAny(LAYERS.flat()) },
    to: {},
  },
];

export default {
  forbidden: [...layerRules, ...otherRules].map((rule) => ({ ...rule, severity: 'error' })),
  // Imports of types count too.
  options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' } },
};
