import { version, WORKER } from '../../node/package.js';
import { stderr, stdout } from '../../node/report/terminal.js';
import { runCommand } from '../../node/run-command.js';
import { parseArguments } from './arguments/invocation.js';
import { helpText, SHORT_USAGE } from './arguments/program.js';
import { runFormatter } from './run.js';
import { serveAsWorker } from './workers/worker.js';

async function main(args: string[]): Promise<number | undefined> {
  const invocation = parseArguments(args);
  switch (invocation.action) {
    case 'run':
      return runFormatter(invocation);
    case 'init':
      await (await import('./init/init.js')).runInit(invocation);
      return undefined;
    case 'usage':
      stderr.write(SHORT_USAGE);
      return 2;
    case 'help':
      stdout.write(helpText());
      return 0;
    case 'version':
    case 'bare-version':
      stdout.write(`${invocation.action === 'version' ? 'prttl ' : ''}${version()}\n`);
      return 0;
  }
}

if (process.argv[2] === WORKER.argument) void serveAsWorker();
else void runCommand(main);
