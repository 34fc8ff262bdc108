import { createConnection } from 'vscode-languageserver/node';
import { version } from '../../node/package.js';
import { stderr, stdout } from '../../node/report/terminal.js';
import { serve } from './server.js';

const USAGE = `Usage: prttl-lsp --stdio

A language server that formats Turtle and TriG, and shows their errors. Editors start it.
`;

const flags = process.argv.slice(2);
if (flags.includes('--stdio')) serve(createConnection(process.stdin, process.stdout));
else if (flags[0] === '-V' || flags[0] === '--version') stdout.write(`prttl-lsp ${version()}\n`);
else if (flags[0] === '-h' || flags[0] === '--help') stdout.write(USAGE);
else {
  stderr.write(USAGE);
  process.exitCode = 2;
}
