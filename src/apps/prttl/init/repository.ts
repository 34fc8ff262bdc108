// What `--init` asks git about the repository around the files.
import { gitSetting } from '../../../node/git.js';

export interface Repository {
  /** The path of the directory in it. */
  readonly prefix: string;
  /** The branch that pull requests go to, as a clone in CI names it. */
  readonly defaultBranch: string;
  /** The hooks and scripts that name a program which rewrites Turtle. */
  readonly scripts: string[];
}

const SERIALIZERS = 'rdf-toolkit|turtlefmt|turtle-formatter|ttlfmt|ttlser|otsrdflib|serdi';
const SCRIPTS = [
  '*pre-commit*',
  '*Makefile',
  '*.sh',
  '*.py',
  '*.yml',
  '*.yaml',
  '*.gradle',
  '*pom.xml',
  '*meson.build',
];

export function repositoryOf(directory: string): Repository | undefined {
  const ask = (...args: string[]): string => gitSetting(args, directory).replace(/\n$/, '');
  if (ask('rev-parse', '--is-inside-work-tree') !== 'true') return undefined;
  const usual = ['main', 'master', 'develop'].find((name) =>
    ask('rev-parse', '-q', '--verify', `refs/heads/${name}`),
  );
  const search = [
    'grep',
    '-z',
    '-l',
    '-I',
    '-w',
    '-E',
    '--no-color',
    '--full-name',
    SERIALIZERS,
    '--',
  ];
  return {
    prefix: ask('rev-parse', '--show-prefix'),
    defaultBranch:
      ask('symbolic-ref', '-q', '--short', 'refs/remotes/origin/HEAD') ||
      `origin/${usual ?? (ask('branch', '--show-current') || 'main')}`,
    scripts: ask(...search, ...SCRIPTS.map((name) => `:(top)${name}`))
      .split('\0')
      .slice(0, -1),
  };
}
