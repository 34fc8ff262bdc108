import { createConnection, StreamMessageWriter } from 'vscode-languageserver/node';
import { type DiffJob, diffJob } from '../../node/file-pairs/diff-job.js';
import { isWorker, serveParent } from '../../node/isolation.js';
import { type LintJob, lintJob } from '../../node/lint-job.js';
import { version } from '../../node/package.js';
import { stderr, stdout } from '../../node/report/terminal.js';
import { type FormatJob, formatJob } from './analyses.js';
import { lifecycle } from './lifecycle.js';
import { serve } from './server.js';

const USAGE = `Usage: prttl-lsp --stdio

A language server that formats Turtle and TriG, and shows their errors and typos. Editors start it.
`;

function listen(): void {
  const writer = new StreamMessageWriter(process.stdout);
  // Given the stream itself, the library ends the process when that closes. Its types lack this mix.
  serve(createConnection(process.stdin, writer as never, { messageStrategy: lifecycle(writer) }));
}

function anyJob(job: FormatJob | LintJob | DiffJob): Promise<unknown> {
  if ('pairs' in job) return diffJob(job);
  return 'files' in job ? lintJob(job) : formatJob(job);
}

const flags = process.argv.slice(2);
if (isWorker()) serveParent(anyJob);
else if (flags.includes('--stdio')) listen();
else if (flags[0] === '-V' || flags[0] === '--version') stdout.write(`prttl-lsp ${version()}\n`);
else if (flags[0] === '-h' || flags[0] === '--help') stdout.write(USAGE);
else {
  stderr.write(USAGE);
  process.exitCode = 2;
}
