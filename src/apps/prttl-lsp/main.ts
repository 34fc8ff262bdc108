import { createConnection, StreamMessageWriter } from 'vscode-languageserver/node';
import { type DiffJob, diffJob } from '../../node/file-pairs/diff-job.js';
import { isWorker, serveParent } from '../../node/isolation.js';
import { version } from '../../node/package.js';
import { stderr, stdout } from '../../node/report/terminal.js';
import { type AnalysisJob, analysisJob } from './analyses.js';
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

const flags = process.argv.slice(2);
if (isWorker()) {
  serveParent((job: AnalysisJob | DiffJob) => ('pairs' in job ? diffJob(job) : analysisJob(job)));
} else if (flags.includes('--stdio')) listen();
else if (flags[0] === '-V' || flags[0] === '--version') stdout.write(`prttl-lsp ${version()}\n`);
else if (flags[0] === '-h' || flags[0] === '--help') stdout.write(USAGE);
else {
  stderr.write(USAGE);
  process.exitCode = 2;
}
