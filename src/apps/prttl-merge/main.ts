import { visible } from '../../base/text/sanitize.js';
import { version } from '../../node/package.js';
import { stderr, stdout } from '../../node/report/terminal.js';
import { runCommand } from '../../node/run-command.js';
import { runDriver } from './driver.js';
import { install } from './install.js';
import { requestOf } from './request.js';

const USAGE = `Usage: prttl-merge BASE OURS THEIRS [PATH [MARKER_SIZE [BASE_LABEL OUR_LABEL THEIR_LABEL]]]
       prttl-merge --install

A git merge driver that merges Turtle and TriG by their triples.
It writes the result to OURS. If a side is formatted under the config of PATH, so is the result.

  --install      set the driver up in the current repository
  --ancestor     before BASE: merge two merge bases into one, with no markers
  -V, --version  print the version
  -h, --help     print this help

Exit status: 0 if the merge is clean, 1 if conflicts remain, 2 on an error.
`;

// Only the first argument can be a flag, as git passes paths that may start with a dash.
async function main(args: string[]): Promise<number> {
  const isAncestor = args[0] === '--ancestor';
  const request = requestOf(isAncestor || args[0] === '--' ? args.slice(1) : args, isAncestor);
  if (request) return runDriver(request);

  const flag = args.length === 1 ? args[0] : undefined;
  if (flag === '--install') stdout.write(`${install().map(visible).join('\n')}\n`);
  else if (flag === '-V' || flag === '--version') stdout.write(`prttl-merge ${version()}\n`);
  else if (flag === '-h' || flag === '--help') stdout.write(USAGE);
  else {
    stderr.write(USAGE);
    return 2;
  }
  return 0;
}

void runCommand(main);
