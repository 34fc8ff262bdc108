import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { repository } from '../../support/scratch.js';
import { openInVsCode } from '../../support/vscode.js';

const PATIENCE = { timeout: 120_000 };
const OLD = `PREFIX : <https://example.org/kitchen#>
PREFIX owl: <http://www.w3.org/2002/07/owl#>
PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>

# The first thing to unpack.
:Kettle
  a owl:Class ;
  rdfs:subClassOf :Pot ;
  .
`;
const EDITED = OLD.replace(':Pot ;\n  .', ':Appliance ; rdfs:lable "kettle"@en .');

/** Another extension, which gives TriG a language of its own and has a formatter for Turtle. */
const RIVAL = {
  'extensions/other.rdf-1.0.0/package.json': JSON.stringify({
    name: 'rdf',
    publisher: 'other',
    version: '1.0.0',
    engines: { vscode: '^1.91.0' },
    main: 'main.js',
    activationEvents: ['*'],
    contributes: {
      languages: [
        { id: 'turtle', extensions: ['.ttl'] },
        { id: 'other-rdf', filenames: ['other.trig'] },
      ],
    },
  }),
  'extensions/other.rdf-1.0.0/main.js': `exports.activate = () => require('vscode').languages
    .registerDocumentFormattingEditProvider('turtle', { provideDocumentFormattingEdits: () => [] });`,
};

async function open(page, name) {
  await page.click(`.explorer-folders-view [aria-label="${name}"]`);
  await page.waitForSelector(`.tab.active[data-resource-name="${name}"]`);
  await page.waitForSelector('.editor-instance .squiggly-warning', { state: 'attached' });
  await page.click('.editor-instance .view-lines');
}

/** VS Code drops a key whose menu is still being set up, so this presses it until that opens. */
async function openWith(page, key, selector) {
  const hasCounted = async () => {
    await page.keyboard.press(key);
    return page.waitForSelector(selector, { timeout: 5000 }).then(
      () => true,
      () => false,
    );
  };
  await expect.poll(hasCounted, PATIENCE).toBe(true);
}

async function run(page, command) {
  await openWith(page, 'F1', '.quick-input-box input');
  await page.fill('.quick-input-box input', `>${command}`);
  await page.click(`.quick-input-list .monaco-list-row:has-text("${command}")`);
}

/** Presses the key just once, as the first save must format too. */
async function expectSaved(page, dir, name, text) {
  const modified = () => statSync(dir.path(name)).mtimeMs;
  const before = modified();
  await page.waitForSelector('.editor-instance .monaco-editor.focused');
  await page.keyboard.press('Control+s');
  await expect.poll(modified, PATIENCE).not.toBe(before);
  // VS Code empties the file before it writes.
  await expect.poll(() => dir.read(name), PATIENCE).not.toBe('');
  expect(dir.read(name)).toBe(text);
}

test.runIf(process.env.CODE_SERVER)(
  'in VS Code, alone: it highlights, underlines, mends, formats on save and shows the diff',
  async () => {
    const dir = repository({ 'kitchen.ttl': OLD });
    dir.write('kitchen.ttl', EDITED);
    const page = await openInVsCode(dir.root);
    await open(page, 'kitchen.ttl');
    const colours = () =>
      page.$$eval('.view-line span span', (all) => new Set(all.map((each) => each.className)).size);
    await expect.poll(colours, PATIENCE).toBeGreaterThan(3);

    await openWith(page, 'F8', '.marker-widget:has-text("did you mean rdfs:label?")');
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
    await page.keyboard.press('Escape');
    await openWith(page, 'Control+.', '.action-widget:has-text("Change to rdfs:label")');
    await page.keyboard.press('Enter');
    await page.waitForSelector('.view-lines:has-text("rdfs:label")');
    const { stdout } = dir.prttl(['-'], { input: EDITED.replace('lable', 'label') });
    await expectSaved(page, dir, 'kitchen.ttl', stdout);

    await run(page, 'prttl: Show Graph Diff');
    const diff = page.frameLocator('iframe.webview').frameLocator('#active-frame');
    expect(await diff.locator('article').textContent()).toContain(
      'rdfs:subClassOf: :Pot → :Appliance',
    );
    await expect.poll(() => diff.locator('output').textContent(), PATIENCE).toBe('1 of 1');
  },
);

test.runIf(process.env.CODE_SERVER)(
  "in VS Code, beside another extension: it writes the command's bytes",
  async () => {
    const long = `${EDITED}:Pot rdfs:comment """two\nlines""" .\n`;
    const overrides = [{ files: 'windows.ttl', options: { endOfLine: 'crlf' } }];
    const dir = repository({
      '.prttlrc.json': JSON.stringify({ endOfLine: 'lf', overrides }),
      'crlf.ttl': long.replaceAll('\n', '\r\n'),
      'windows.ttl': long,
      'other.trig': EDITED,
    });
    const wanted = dir.prttl(['--stdout', 'crlf.ttl']).stdout;
    const page = await openInVsCode(dir.root, RIVAL);
    await open(page, 'crlf.ttl');
    await expectSaved(page, dir, 'crlf.ttl', wanted);

    // CR LF on every line would change the value of the long string.
    await open(page, 'windows.ttl');
    await expectSaved(page, dir, 'windows.ttl', long);
    await page.waitForSelector('.notification-toast:has-text("not formatted")');

    await open(page, 'other.trig');
    await page.waitForSelector('#status\\.editor\\.mode:has-text("other-rdf")');
  },
);
