// Starts a real VS Code, as code-server, with the packaged extension and nothing else.
import { execFileSync, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, dirname, resolve } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { launchBrowser } from './browser.js';
import { ENV, ROOT, scratch } from './scratch.js';

const FLAGS =
  '--auth none --disable-telemetry --disable-update-check --disable-workspace-trust'.split(' ');
const SETTINGS = {
  'files.autoSave': 'off',
  // A refresh of the git view closes any open menu.
  'git.enabled': false,
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
};

async function freePort() {
  const server = createServer();
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return port;
}

let extension;

function packaged() {
  const path = scratch().path('prttl.vsix');
  execFileSync(process.execPath, ['scripts/package-vscode.js', path], { cwd: ROOT, stdio: 'pipe' });
  return readFileSync(path);
}

/** Opens a folder, and returns the page. `others` are the files of further extensions, by their path. */
export async function openInVsCode(folder, others = {}) {
  const program = resolve(process.env.CODE_SERVER);
  const home = scratch({ 'data/User/settings.json': JSON.stringify(SETTINGS), ...others });
  home.write('prttl.vsix', (extension ??= packaged()));
  const env = {
    ...ENV,
    HOME: home.root,
    EXTENSIONS_GALLERY: '{}',
    PATH: dirname(program) + delimiter + process.env.PATH,
  };
  const places = [
    '--user-data-dir',
    home.path('data'),
    '--extensions-dir',
    home.path('extensions'),
  ];
  execFileSync(program, [...places, '--install-extension', home.path('prttl.vsix')], {
    env,
    stdio: 'pipe',
  });

  const address = `127.0.0.1:${await freePort()}`;
  const server = spawn(program, [...places, ...FLAGS, '--bind-addr', address], {
    env,
    stdio: 'ignore',
    detached: true,
  });
  const browser = await launchBrowser();
  onTestFinished(async () => {
    await browser.close();
    process.kill(-server.pid, 'SIGKILL');
  });
  const isUp = () =>
    fetch(`http://${address}/healthz`).then(
      ({ ok }) => ok,
      () => false,
    );
  await expect.poll(isUp, { timeout: 120_000 }).toBe(true);

  const page = await browser.newPage({ viewport: { width: 1200, height: 440 } });
  page.setDefaultTimeout(120_000);
  await page.route(
    (url) => url.protocol.startsWith('http') && url.host !== address,
    (route) => route.abort(),
  );
  await page.goto(`http://${address}/?folder=${encodeURIComponent(folder)}`);
  // VS Code sets up much of itself when it is idle. Until this mark, a save runs no formatter at all.
  await page.waitForFunction(
    () => performance.getEntriesByName('code/didCreateWorkbenchContributions/3').length > 0,
  );
  return page;
}
