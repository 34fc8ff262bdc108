import { isWorker } from '../../node/isolation.js';
import { version, WORKER } from '../../node/package.js';
import { stderr, stdout } from '../../node/report/terminal.js';
import { runCommand } from '../../node/run-command.js';
import { parseArguments } from './arguments/invocation.js';
import { helpText, SHORT_USAGE } from './arguments/program.js';
import { runFormatter } from './run.js';
import { serveAsWorker } from './workers/worker.js';

/** The arguments that make a worker learn a config, or lint, instead of formatting. */
const INIT_JOB = 'init';
const LINT_JOB = 'lint';

async function main(args: string[]): Promise<number | undefined> {
  const invocation = parseArguments(args);
  switch (invocation.action) {
    case 'run':
      return runFormatter(invocation);
    case 'init':
      await (await import('./init/init.js')).runInit(invocation, [WORKER.script, INIT_JOB]);
      return undefined;
    case 'lint':
      await (await import('./lint/lint.js')).runLint(invocation, [WORKER.script, LINT_JOB]);
      return undefined;
    case 'undo':
      return (await import('./undo.js')).runUndo(invocation);
    case 'usage':
      stderr.write(SHORT_USAGE);
      return 2;
    case 'help':
    case 'help-all':
      stdout.write(helpText(invocation.action === 'help-all'));
      return 0;
    case 'version':
    case 'bare-version':
      stdout.write(`${invocation.action === 'version' ? 'prttl ' : ''}${version()}\n`);
      return 0;
  }
}

if (!isWorker()) void runCommand(main);
else if (process.argv[3] === INIT_JOB) {
  void import('./init/init.js').then(({ serveInit }) => serveInit());
} else if (process.argv[3] === LINT_JOB) {
  void import('./lint/lint.js').then(({ serveLint }) => serveLint());
} else void serveAsWorker();
